import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Dataset } from '../../protocol/dataset.js';
import { datasetPath, tabsOf } from '../../protocol/pages.js';
import { OdsElement } from '../../ui/element.js';
import { formatDate } from '../../ui/format.js';
import { icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { plainText } from '../../ui/sanitize.js';
import { renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import type { AnyContext } from '../context/declarations.js';
import { pagesOf, type PageLinker } from '../context/page-links.js';
import { cardStyles, chipStyles } from './card.styles.js';
import { messages } from './messages.js';
import { textsOf, titleOf } from './metas.js';
import { TAB_ICONS, themePictogram } from './pictograms.js';

const MOST_KEYWORDS = 6;

/**
 * Presents one dataset: its theme, title, description, publisher, licence and keywords, with links to its views.
 * @tag ods-catalog-card
 * @csspart card - The box around everything.
 * @csspart pictogram - The theme's pictogram.
 * @csspart title - The heading.
 * @csspart keyword - One keyword.
 * @csspart view - The link to one view.
 */
export class OdsCatalogCard extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, chipStyles, cardStyles];

  /** The name of a dataset context, or of the catalog context that `item` is from. The nearest by default. */
  @property() context: ContextReference;
  /** A dataset as a catalog search gives it. By default, that of the context. */
  @property({ attribute: false }) item?: Dataset;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);
  readonly #described = new ContextTask(this, this.#consumer, {
    key: () => this.item?.datasetid,
    load: async (context) => (context.type === 'dataset' && !this.item ? (await context.open()).dataset : undefined),
  });

  protected override render(): TemplateResult {
    const context = this.#consumer.first;
    const dataset = this.item ?? this.#described.value;
    const { error, retry } = this.#described;
    if (context && dataset) return this.#renderCard(dataset, context);
    const { locale } = this.#text;
    return html`<article part="card">${error ? renderError(locale, error, retry) : renderLoading(locale)}</article>`;
  }

  #renderCard(dataset: Dataset, context: AnyContext) {
    const { metas } = dataset;
    const linkTo = pagesOf(this, context.source, dataset);
    const title = html`<bdi>${titleOf(dataset)}</bdi>`;
    const description = plainText(textsOf(metas.description).join(' '));
    const facts = (['publisher', 'license'] as const).filter((name) => textsOf(metas[name]).length > 0);
    const themes = textsOf(metas.theme);
    return html`<article part="card">
      <header>
        <span class="pictogram" part="pictogram">${icon(themePictogram(themes))}</span>
        <div>
          <h3 part="title">${linkTo ? html`<a href=${linkTo(datasetPath(dataset.datasetid))}>${title}</a>` : title}</h3>
          <p><bdi>${this.#summary(dataset)}</bdi></p>
        </div>
      </header>
      ${description ? html`<p class="description" dir="auto">${description}</p>` : nothing}
      <dl>
        ${facts.map(
          (name) =>
            html`<dt>${this.#text.say(name)}</dt>
              <dd><bdi>${textsOf(metas[name]).join(', ')}</bdi></dd>`,
        )}
      </dl>
      ${this.#renderKeywords(textsOf(metas.keyword).slice(0, MOST_KEYWORDS), context)}
      ${linkTo ? this.#renderViews(dataset, linkTo) : html`<span></span>`}
    </article>`;
  }

  #summary({ metas }: Dataset): string {
    const [modified] = textsOf(metas.modified);
    const parts = [
      typeof metas.records_count === 'number' && this.#text.say('records', { count: metas.records_count }),
      modified && this.#text.say('modifiedOn', { date: formatDate(modified.slice(0, 10), this.#text.locale) }),
    ];
    return parts.filter(Boolean).join(' · ');
  }

  #renderKeywords(keywords: readonly string[], context: AnyContext) {
    const renderKeyword = (keyword: string) =>
      context.type === 'catalog'
        ? html`<button
            class="chip"
            part="keyword"
            aria-label=${this.#text.say('filterBy', { keyword })}
            aria-pressed=${context.query.getAll('refine.keyword').includes(keyword)}
            @click=${() => context.toggleRefine('keyword', keyword)}
          >
            <bdi>${keyword}</bdi>
          </button>`
        : html`<bdi class="chip" part="keyword">${keyword}</bdi>`;
    if (keywords.length === 0) return nothing;
    return html`<ul class="chips" aria-label=${this.#text.say('keywords')}>
      ${keywords.map((keyword) => html`<li>${renderKeyword(keyword)}</li>`)}
    </ul>`;
  }

  #renderViews(dataset: Dataset, linkTo: PageLinker) {
    const all = tabsOf(dataset);
    const links = (all.length > 1 ? all.slice(1) : all).map((tab) => {
      const view = this.#text.say(`tab.${tab}`);
      return html`<a
        class="button quiet"
        part="view"
        href=${linkTo(datasetPath(dataset.datasetid, tab))}
        aria-label=${this.#text.say('viewOf', { view, title: titleOf(dataset) })}
        >${icon(TAB_ICONS[tab])}${view}</a
      >`;
    });
    return html`<div class="views">${links}</div>`;
  }
}
