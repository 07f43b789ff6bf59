import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Dataset } from '../../../protocol/dataset.js';
import { define, OdsElement } from '../../../ui/element.js';
import { FocusKeeper } from '../../../ui/focus-keeper.js';
import { Localize } from '../../../ui/localize.js';
import { renderBusy, renderEmpty, renderError, renderLoading } from '../../../ui/states.js';
import { textsOf, titleOf } from '../../catalog/metas.js';
import type { CatalogContext } from '../../context/catalog-context.js';
import { ContextConsumer } from '../../context/context-consumer.js';
import { ContextTask } from '../../context/context-task.js';
import '../../facets/index.js';
import '../../search/index.js';
import { formStyles } from '../controls/form.styles.js';
import { checkbox, select } from '../controls/inputs.js';
import { editorMessages } from '../editor/messages.js';
import { descriptionOf } from '../editor/naming.js';
import { hasGeometry } from '../model/survey.js';
import { browseStyles } from './browse.styles.js';
import { FoldingFilters } from './folding-filters.js';

export const ONLY_GEOGRAPHIC = { 'refine.features': 'geo' };

const PAGE = 20;
const SORTS = ['relevance', 'modified', 'explore.popularity_score', 'title'] as const;
const FACETS = ['theme', 'publisher', 'keyword'].map((name) => ({ name, valueSearch: 'auto' }));

/** A catalog's datasets, searched and filtered, each with Filter data and Select. */
class DatasetList extends OdsElement {
  static override styles = [formStyles, browseStyles];

  @property({ attribute: false }) context!: CatalogContext;
  /** Whether datasets without geometry can be asked for. */
  @property({ attribute: false }) allowsTables = false;
  @property({ attribute: false }) choose!: (dataset: Dataset, isFiltered: boolean) => void;

  @state() private rows = PAGE;

  readonly #text = new Localize(this, editorMessages);
  readonly #filters = new FoldingFilters(this);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'catalog' });
  readonly #search = new ContextTask(this, this.#consumer, {
    key: ({ query }) => [query, this.rows],
    load: (context, signal) => context.search({ rows: this.rows, signal }),
  });

  constructor() {
    super();
    new FocusKeeper(this);
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const { context } = this;
    const { value, error, isLoading } = this.#search;
    const tables = checkbox({
      label: text.say('withTables'),
      value: context.query.get('refine.features') === undefined,
      change: (isOn) => (context.query = context.query.with('refine.features', isOn ? undefined : 'geo')),
    });
    const facets = html`<ods-facets .context=${context} .facetsConfig=${FACETS}></ods-facets>`;
    return html`<div class="browse">
      <p class="count" role="status">${value && text.say('datasets', { count: value.nhits })}</p>
      <div class="search line">
        <ods-text-search class="grow" .context=${context} placeholder=${text.say('findDataset')}></ods-text-search>
        ${select({
          label: text.say('sort'),
          value: context.query.sort ?? 'relevance',
          options: SORTS.map((sort) => ({ value: sort, label: text.say(`sort.${sort}`) })),
          change: (sort) => (context.query = context.query.with('sort', sort === 'relevance' ? undefined : sort)),
        })}
      </div>
      <div class="results" tabindex="-1" aria-busy=${isLoading}>${this.#renderResults()}</div>
      ${error ? nothing : this.#filters.render(text.say('filters'), [this.allowsTables ? tables : nothing, facets])}
    </div>`;
  }

  #renderResults(): TemplateResult {
    const text = this.#text;
    const { value, error, isLoading, retry } = this.#search;
    if (error) return renderError(text.locale, error, retry);
    if (!value) return renderLoading(text.locale);
    if (value.nhits === 0) return renderEmpty(text.say('noDatasets'), text.say('noDatasetsAdvice'));
    const more = html`<button class="button" @click=${() => (this.rows += PAGE)}>${text.say('more')}</button>`;
    return html`${renderBusy(isLoading)}
      <ul>
        ${repeat(
          value.datasets,
          ({ datasetid }) => datasetid,
          (dataset) => this.#renderDataset(dataset),
        )}
      </ul>
      ${value.nhits > value.datasets.length ? more : nothing}`;
  }

  #renderDataset(dataset: Dataset): TemplateResult {
    const text = this.#text;
    const name = titleOf(dataset);
    const { publisher, records_count: count } = dataset.metas;
    const facts = [
      ...textsOf(publisher),
      typeof count === 'number' && text.say('records', { count }),
      !hasGeometry(dataset) && text.say('isTable'),
    ];
    return html`<li class="entry">
      <div class="grow">
        <h3><bdi>${name}</bdi></h3>
        <p><bdi>${descriptionOf(dataset)}</bdi></p>
        <small><bdi>${facts.filter(Boolean).join(' · ')}</bdi></small>
      </div>
      <div class="line">
        <button class="button" aria-label=${text.say('filterOf', { name })} @click=${() => this.choose(dataset, true)}>
          ${text.say('filter')}
        </button>
        <button
          class="button primary"
          aria-label=${text.say('selectOf', { name })}
          @click=${() => this.choose(dataset, false)}
        >
          ${text.say('select')}
        </button>
      </div>
    </li>`;
  }
}

define('ods-dataset-list', DatasetList);
