import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { CatalogFormat } from '../../client/calls.js';
import type { DatasetsResult } from '../../protocol/responses.js';
import { list, numeric } from '../../ui/attributes.js';
import { clamp } from '../../ui/clamp.js';
import { OdsElement } from '../../ui/element.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { icon } from '../../ui/icon.js';
import { DOWNLOAD } from '../../ui/icons.js';
import { Localize } from '../../ui/localize.js';
import { renderBusy, renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import type { CatalogContext } from '../context/catalog-context.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { columnsStyles } from './filter-column.js';
import { messages } from './messages.js';
import { renderSortControl, sortOf, sortStyles } from './sort-control.js';

const PAGE_SIZE = 20;
const DEFAULT_FACETS = ['features', 'theme', 'publisher', 'keyword', 'modified', 'license', 'language'];
const FORMATS: readonly CatalogFormat[] = ['xls', 'csv', 'ttl', 'rdf', 'rss'];

const styles = css`
  .sort {
    margin-block-end: 0.9em;
  }

  .results {
    position: relative;
    min-block-size: 16em;
    outline: none;
    scroll-margin: 1em;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 25em), 1fr));
    gap: 1em;
  }

  .cards > li {
    display: grid;
  }

  .results > .state {
    min-block-size: 16em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
  }

  ods-pagination-block {
    margin-block-start: 1em;
  }

  .downloads {
    margin-block: 1.2em;
    padding-block-start: 1em;
    border-block-start: 1px solid var(--_border);
  }

  .downloads h2 {
    margin: 0 0 0.3em;
    font-size: 1em;
    font-weight: 600;
  }
`;

/**
 * A portal's datasets as cards, with their count, sort orders, search, filters, downloads and pages.
 * @tag ods-catalog
 * @csspart filters - The column of filters.
 * @csspart count - The number of datasets.
 * @csspart sort - The sort buttons.
 * @csspart card - One dataset's card.
 * @csspart downloads - The catalog's downloads.
 */
export class OdsCatalog extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, columnsStyles, sortStyles, styles];

  /** The name of a catalog context. The nearest by default. */
  @property() context: ContextReference;
  /** The metadata to filter by, in order. By default view, theme, publisher, keyword, date, licence and language. */
  @property({ converter: list }) facets: readonly string[] = [];
  /** How many datasets a page has. */
  @property({ attribute: 'per-page', converter: numeric(PAGE_SIZE) }) perPage = PAGE_SIZE;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'catalog' });
  readonly #results = new ContextTask(this, this.#consumer, {
    key: ({ query }) => [query, this.#pageSize],
    load: (context, signal) => {
      const { query } = context;
      const sorted = query.with('sort', sortOf(query));
      return context.search({ query: sorted, start: query.start, rows: this.#pageSize, signal });
    },
  });

  constructor() {
    super();
    new FocusKeeper(this);
  }

  protected override render(): TemplateResult {
    const context = this.#consumer.first;
    if (!context) return renderError(this.#text.locale, this.#consumer.fault);
    const { value: results, isLoading } = this.#results;
    return html`<div class="columns">
      <ods-filter-column
        part="filters"
        exportparts="count"
        .context=${context}
        .query=${context.query}
        .count=${results?.nhits}
        noun=${this.#text.say('count', { count: results?.nhits ?? 0 })}
        placeholder=${this.#text.say('search')}
      >
        ${renderSortControl(this.#text, context.query, (sort) => (context.query = context.query.with('sort', sort)))}
        ${this.#results.error ? nothing : this.#renderFacets(context)} ${results && this.#renderDownloads(context)}
      </ods-filter-column>
      <div class="results" id="results" tabindex="-1" aria-busy=${isLoading}>
        <h2 class="visually-hidden">${this.#text.say('datasets')}</h2>
        ${renderBusy(isLoading && results !== undefined)} ${this.#renderResults(context, results)}
        <ods-pagination-block .context=${context} per-page=${this.#pageSize}></ods-pagination-block>
      </div>
    </div>`;
  }

  get #pageSize(): number {
    return clamp(Math.floor(this.perPage), 1, 100);
  }

  #renderFacets(context: CatalogContext) {
    const names = this.facets.length > 0 ? this.facets : DEFAULT_FACETS;
    const configOf = (name: string) => ({
      name,
      hideIfEmpty: true,
      ...(name === 'features' ? { hideCategoryIf: "category.name == 'timeserie'" } : { valueSearch: 'auto' }),
    });
    return html`<ods-facets
      .context=${context}
      .facetsConfig=${guard([names], () => names.map(configOf))}
    ></ods-facets>`;
  }

  #renderResults(context: CatalogContext, results: DatasetsResult | undefined) {
    const { locale } = this.#text;
    if (this.#results.error) return renderError(locale, this.#results.error, this.#results.retry);
    if (!results) return renderLoading(locale);
    if (results.datasets.length === 0) return this.#renderNone(context, results);
    return html`<ul class="cards">
      ${repeat(
        results.datasets,
        ({ datasetid }) => datasetid,
        (item) =>
          html`<li><ods-catalog-card exportparts="card" .context=${context} .item=${item}></ods-catalog-card></li>`,
      )}
    </ul>`;
  }

  #renderNone(context: CatalogContext, { nhits }: DatasetsResult) {
    if (nhits > 0) {
      return html`<div class="state" part="empty">
        <p><strong>${this.#text.say('pastEnd')}</strong></p>
        <button class="button" @click=${() => (context.query = context.query.without('start'))}>
          ${this.#text.say('firstPage')}
        </button>
      </div>`;
    }
    return context.query.filters.length > 0
      ? renderEmpty(this.#text.say('noMatch'), this.#text.say('noMatchAdvice'))
      : renderEmpty(this.#text.say('noDatasets'));
  }

  #renderDownloads(context: CatalogContext) {
    return html`<div class="downloads" part="downloads">
      <h2>${this.#text.say('download')}</h2>
      <ul>
        ${FORMATS.map(
          (format) =>
            html`<li>
              <a class="button quiet" href=${context.getDownloadURL(format) ?? nothing}
                >${icon(DOWNLOAD)}${this.#text.say(`format.${format}`)}</a
              >
            </li>`,
        )}
      </ul>
    </div>`;
  }
}
