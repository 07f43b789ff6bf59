import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field } from '../../protocol/dataset.js';
import { labelOf, namesWithoutShapes, valueIn } from '../../protocol/fields.js';
import { Query } from '../../protocol/query.js';
import type { DataRecord } from '../../protocol/responses.js';
import { OdsElement } from '../../ui/element.js';
import { formatValue } from '../../ui/format.js';
import { Localize } from '../../ui/localize.js';
import { renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { typeLabel } from '../../ui/type-label.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { messages } from './messages.js';

/** Enough records for most fields to have a value in one of them. */
const SAMPLED_RECORDS = 5;
const LONGEST_SAMPLE = 80;

const styles = css`
  :host {
    container-type: inline-size;
  }

  table {
    inline-size: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  th,
  td {
    padding-block: 0.5em;
    padding-inline: 0 1em;
    text-align: start;
    vertical-align: baseline;
    overflow-wrap: anywhere;
  }

  thead th {
    color: var(--_muted);
    font-size: 0.87em;
    font-weight: 500;
  }

  thead th:nth-child(3) {
    inline-size: 16%;
  }

  tbody tr {
    border-block-start: 1px solid var(--_border);
  }

  tbody th {
    font-weight: 500;
  }

  th p {
    margin: 0;
    color: var(--_muted);
    font-size: 0.9em;
    font-weight: 400;
  }

  code {
    font-family: ui-monospace, Menlo, Consolas, monospace;
    font-size: 0.87em;
  }

  @container (width < 32em) {
    thead {
      display: none;
    }

    tbody tr {
      display: flex;
      flex-wrap: wrap;
      padding-block: 0.5em;
    }

    tbody :is(th, td) {
      padding-block: 0.05em;
    }

    tbody th,
    td:last-child {
      inline-size: 100%;
    }

    td:nth-child(n + 3) {
      color: var(--_muted);
    }
  }
`;

/**
 * Lists a dataset's fields: the label, description, name and type of each, with a sample value.
 * @tag ods-dataset-schema
 * @csspart field - The row of one field.
 */
export class OdsDatasetSchema extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #opened = new ContextTask(this, this.#consumer, { key: () => null, load: (context) => context.open() });
  /** The fields are worth showing before their samples arrive, and even if those never do. */
  readonly #samples = new ContextTask(this, this.#consumer, {
    key: () => null,
    load: async (context, signal) => {
      const { api, dataset, query } = await context.open(Query.empty);

      return (await api.search({ query, rows: SAMPLED_RECORDS, fields: namesWithoutShapes(dataset), signal })).records;
    },
  });

  protected override render(): TemplateResult {
    const { value: opened, error, retry } = this.#opened;
    if (error) return renderError(this.#text.locale, error, retry);
    if (!opened) return renderLoading(this.#text.locale, this.#consumer.first?.progress);
    const { fields } = opened.dataset;
    if (fields.length === 0) return renderEmpty(this.#text.say('noFields'));
    const headings = (['field', 'name', 'type', 'sample'] as const).map(
      (column) => html`<th scope="col">${this.#text.say(`schema.${column}`)}</th>`,
    );
    return html`<table aria-label=${this.#text.say('schema')}>
      <thead>
        <tr>
          ${headings}
        </tr>
      </thead>
      <tbody>
        ${fields.map((field) => this.#renderField(field, this.#samples.value ?? []))}
      </tbody>
    </table>`;
  }

  #renderField(field: Field, records: readonly DataRecord[]): TemplateResult {
    const value = records.map(({ fields }) => valueIn(fields, field)).find((other) => other !== undefined);
    const sample = formatValue(value, field, this.#text.locale);
    return html`<tr part="field">
      <th scope="row">
        <bdi>${labelOf(field)}</bdi>
        ${field.description ? html`<p><bdi>${field.description}</bdi></p>` : nothing}
      </th>
      <td><code>${field.name}</code></td>
      <td>${typeLabel(field.type, this.#text.locale)}</td>
      <td><bdi>${sample.length > LONGEST_SAMPLE ? `${sample.slice(0, LONGEST_SAMPLE)}…` : sample}</bdi></td>
    </tr>`;
  }
}
