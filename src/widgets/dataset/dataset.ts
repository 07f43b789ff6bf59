import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { ApiError } from '../../protocol/errors.js';
import { hasAccounts } from '../../protocol/account.js';
import { publishedFacets } from '../../protocol/fields.js';
import { isView, tabsOf, type Tab } from '../../protocol/pages.js';
import type { Query } from '../../protocol/query.js';
import { OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { renderTabs, tabStyles } from '../../ui/tabs.js';
import { translate } from '../../ui/translations.js';
import { chipStyles } from '../catalog/card.styles.js';
import { columnsStyles } from '../catalog/filter-column.js';
import { messages as catalogMessages } from '../catalog/messages.js';
import { titleOf } from '../catalog/metas.js';
import { TAB_ICONS } from '../catalog/pictograms.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import type { DatasetContext, OpenDataset } from '../context/dataset-context.js';
import { frameAround, pagesOf } from '../context/page-links.js';
import { renderNotFound } from '../portal/not-found.js';
import '../share/share-panel.js';
import { DatasetAddress } from './dataset-address.js';
import { datasetStyles } from './dataset.styles.js';
import { informationStyles, renderInformation } from './information.js';
import { messages } from './messages.js';
import { renderSearchHelp, searchHelpStyles } from './search-help.js';
import { codesOfView } from './view-codes.js';
import { VIEW_TYPES } from './views.js';

function loadTab(tab: Tab): Promise<unknown> | undefined {
  if (tab === 'export') return import('./export-list.js');
  if (tab === 'api') return import('./api-console.js');
  return isView(tab) ? VIEW_TYPES[tab].load() : undefined;
}

/**
 * A dataset's page: its count, search and facets beside the tabs that its data supports, with the codes that share
 * each view. If the context has `urlsync`, the tab and the view's position are kept in the address too.
 * @tag ods-dataset
 * @fires ods-tab-change - The reader opened the tab `detail.tab`.
 * @slot information - Further content at the end of the Information tab.
 * @csspart title - The dataset's title.
 * @csspart filters - The column of filters.
 * @csspart count - The number of records.
 * @csspart tab - One tab.
 * @csspart panel - The content of the open tab.
 * @csspart description - The publisher's description.
 * @csspart metadata - The list of metadata.
 * @csspart share - The codes under a view.
 */
export class OdsDataset extends OdsElement {
  static override styles = [
    OdsElement.styles,
    stateStyles,
    tabStyles,
    columnsStyles,
    chipStyles,
    searchHelpStyles,
    informationStyles,
    datasetStyles,
  ];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;
  /** `information`, `table`, `map`, `analyze`, `images`, `calendar`, `export` or `api`. */
  @property() tab = 'information';

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #address = new DatasetAddress(this, () => this.#consumer.first);
  readonly #opened = new ContextTask(this, this.#consumer, {
    key: ({ query }) => query.without('start'),
    load: (context) => context.open(),
  });
  readonly #count = new ContextTask(this, this.#consumer, {
    key: ({ query }) => query.selection(),
    load: async (context, signal) =>
      tabsOf((await context.open()).dataset).includes('table') ? context.count(signal) : undefined,
  });
  /** The tab whose code has arrived. The one before it stays in view until then. */
  readonly #readyTab = new ContextTask(this, this.#consumer, {
    key: () => this.#selected,
    load: async () => {
      const tab = this.#selected;
      await loadTab(tab);
      return tab;
    },
  });
  readonly #codes = new ContextTask(this, this.#consumer, {
    key: ({ query }) => [query, this.#selected, this.#address.state],
    load: async (context) => {
      const tab = this.#selected;
      return isView(tab) ? codesOfView(this, context, tab, this.#address.state) : undefined;
    },
  });
  #lastSelection: Query | undefined;

  protected override render(): TemplateResult {
    const context = this.#consumer.first;
    const { value: opened, error, retry } = this.#opened;
    if (!context || !opened) {
      const { locale } = this.#text;
      const frame = frameAround(this);
      if (frame && error instanceof ApiError && error.kind === 'not-found')
        return renderNotFound(locale, frame.linkTo, frame.hasAccounts());
      const state = error ? renderError(locale, error, retry) : renderLoading(locale, context?.progress);
      return html`<div class="title"></div>
        <div class=${error ? 'columns bare' : 'columns'}><div class="sheet">${state}</div></div>`;
    }
    const title = html`<bdi>${titleOf(opened.dataset)}</bdi>`;
    const tabs = tabsOf(opened.dataset);
    const hasRecords = tabs.includes('table');
    return html`<div class="heading">
        ${
          frameAround(this)
            ? html`<h1 class="title" part="title">${title}</h1>`
            : html`<h2 class="title" part="title">${title}</h2>`
        }${hasAccounts(opened.dataset) ? html`<ods-follow .context=${context}></ods-follow>` : nothing}
      </div>
      <div class=${hasRecords ? 'columns' : 'columns bare'}>
        ${hasRecords ? this.#renderFilters(context, opened) : nothing}
        <div class="sheet">
          ${this.#renderTabs(tabs)}
          <div id="panel" part="panel" role="tabpanel" aria-labelledby="tab-${this.#selected}">
            ${this.#renderPanel(context, opened)}
          </div>
        </div>
      </div>`;
  }

  protected override updated(): void {
    const dataset = this.#opened.value?.dataset;
    // The page works without them, so a failure to fetch them is passed over.
    if (dataset && hasAccounts(dataset)) import('../community/index.js').catch(() => undefined);
    if (dataset) frameAround(this)?.entitle(titleOf(dataset));
    // A hidden map cannot follow the filters, so it frames the new selection when it is next shown.
    const selection = this.#consumer.first?.query.selection();
    const isOther = selection && this.#lastSelection?.equals(selection) === false;
    this.#lastSelection = selection;
    if (isOther && this.#selected !== 'map' && this.#address.state.location) {
      this.#address.change({ location: undefined });
    }
  }

  /** The tab asked for, unless the dataset turns out not to have it. */
  get #selected(): Tab {
    const dataset = this.#consumer.first?.dataset;
    return (dataset && tabsOf(dataset).find((tab) => tab === this.tab)) ?? 'information';
  }

  #renderFilters(context: DatasetContext, { dataset }: OpenDataset): TemplateResult {
    const count = this.#count.value;
    const hasFacets = publishedFacets(dataset).length > 0;
    return html`<ods-filter-column
      part="filters"
      exportparts="count"
      .context=${context}
      .query=${context.query}
      .count=${count}
      .isFoldable=${hasFacets}
      noun=${this.#text.say('count', { count: count ?? 0 })}
      placeholder=${this.#text.say('search')}
    >
      ${renderSearchHelp(this.#text, dataset.fields)}
      ${hasFacets ? html`<ods-facets .context=${context}></ods-facets>` : nothing}
    </ods-filter-column>`;
  }

  #renderTabs(names: readonly Tab[]): TemplateResult {
    return renderTabs({
      label: this.#text.say('tabs'),
      names,
      selected: this.#selected,
      content: (tab) => html`${icon(TAB_ICONS[tab])}${translate(this.#text.locale, catalogMessages, `tab.${tab}`)}`,
      href: this.#address.hrefOf,
      onSelect: (tab) => {
        if (tab === this.#selected) return;
        this.#address.openTab(tab);
        this.emit('ods-tab-change', { tab });
      },
    });
  }

  #renderPanel(context: DatasetContext, opened: OpenDataset): unknown {
    const { value: tab, error } = this.#readyTab;
    // Browsers remember that a module failed, until the page is loaded again.
    if (error) return renderError(this.#text.locale, error, () => location.reload());
    if (!tab || (tab !== this.#selected && tab === 'information')) return renderLoading(this.#text.locale);
    if (isView(tab)) {
      return html`${VIEW_TYPES[tab].render({ context, state: this.#address.state, onChange: this.#address.change })}
        <ods-share-panel part="share" .codes=${this.#codes.value ?? {}}></ods-share-panel>`;
    }
    if (tab === 'export') {
      return html`<ods-export-list
        .isRemote=${context.source.kind === 'domain'}
        .opened=${opened}
        .count=${this.#count.value}
      ></ods-export-list>`;
    }
    if (tab === 'api') return html`<ods-api-console .opened=${opened} .source=${context.source}></ods-api-console>`;
    const linkTo = pagesOf(this, context.source, opened.dataset);
    return html`${opened.dataset.data_visible === false ? html`<p>${this.#text.say('hidden')}</p>` : nothing}
      ${renderInformation({ context, opened, text: this.#text, linkTo })}<slot name="information"></slot>`;
  }
}
