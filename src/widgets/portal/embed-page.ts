import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Dataset } from '../../protocol/dataset.js';
import { datasetPath, isView, tabsOf, type View, type ViewState } from '../../protocol/pages.js';
import { isOn } from '../../ui/attributes.js';
import { define, OdsElement } from '../../ui/element.js';
import { Localize } from '../../ui/localize.js';
import { renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { textsOf, titleOf } from '../catalog/metas.js';
import { ContextConsumer } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { frameAround } from '../context/page-links.js';
import { readViewState, withKeys } from '../context/view-state.js';
import { VIEW_TYPES } from '../dataset/views.js';
import { messages } from './messages.js';

const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    block-size: 100dvh;
    background: var(--_surface);
  }

  header {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 1em;
    align-items: center;
    padding: 0.6em 0.9em;
  }

  header div {
    flex: 1 1 14em;
  }

  h1 {
    margin: 0;
    font-size: 1.15em;
  }

  header p {
    margin: 0;
    color: var(--_muted);
    font-size: 0.9em;
  }

  ods-filter-summary {
    padding-inline: 0.9em;
  }

  .view,
  :host > .state {
    flex: 1;
    overflow: auto;
    height: auto;
    min-height: 0;
  }

  .view:not(ods-table, ods-map) {
    padding: 0.6em;
  }
`;

/** One view of a dataset, filling the window: what a share link or an iframe shows. */
class EmbedPage extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  @property() view = '';

  @state() private viewState: ViewState = readViewState(location.search);

  readonly #options = new URLSearchParams(location.search);
  readonly #hasCard = isOn(this.#options.get('datasetcard') ?? '');
  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => undefined, { type: 'dataset' });
  readonly #dataset = new ContextTask(this, this.#consumer, {
    key: () => this.view,
    load: async (context) => {
      const [{ dataset }] = await Promise.all([
        context.open(),
        isView(this.view) && VIEW_TYPES[this.view].load(),
        this.#hasCard && import('../search/index.js'),
      ]);
      frameAround(this)?.entitle(titleOf(dataset));
      return dataset;
    },
  });

  protected override render(): TemplateResult {
    const { view } = this;
    const context = this.#consumer.first;
    const { value: dataset, error, retry } = this.#dataset;
    if (error) return renderError(this.#text.locale, error, retry);
    if (!context || !dataset) return renderLoading(this.#text.locale, context?.progress);
    if (!isView(view) || !tabsOf(dataset).includes(view)) {
      return html`${this.#renderCard(context, dataset)}${renderEmpty(this.#text.say('noSuchView'))}`;
    }
    const embedded = {
      isStatic: isOn(this.#options.get('static')),
      scrollWheelZoom: isOn(this.#options.get('scrollWheelZoom') ?? ''),
    };
    const onChange = (changed: ViewState) => (this.viewState = { ...this.viewState, ...changed });
    return html`${
      this.#hasCard
        ? this.#renderCard(context, dataset, view)
        : html`<h1 class="visually-hidden">${titleOf(dataset)}</h1>`
    }
    ${VIEW_TYPES[view].render({ context, state: this.viewState, onChange, embedded })}`;
  }

  #renderCard({ query }: DatasetContext, dataset: Dataset, view?: View): TemplateResult {
    const href = frameAround(this)?.linkTo(
      datasetPath(dataset.datasetid, view),
      withKeys(query.toString(), this.viewState),
    );
    const credits = [dataset.metas.publisher, dataset.metas.license].flatMap(textsOf).join(' · ');
    return html`<header>
        <div>
          <h1><bdi>${titleOf(dataset)}</bdi></h1>
          <p><bdi>${credits}</bdi></p>
        </div>
        <a class="button" href=${href ?? nothing} target=${window.parent === window ? nothing : '_blank'}>
          ${this.#text.say('explore')}
        </a>
      </header>
      ${query.filters.length > 0 && view ? html`<ods-filter-summary></ods-filter-summary>` : nothing}`;
  }
}

define('ods-embed-page', EmbedPage);
