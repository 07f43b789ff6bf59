import { css, html, type TemplateResult } from 'lit';
import type { Field } from '../protocol/dataset.js';
import { labelOf, valueIn } from '../protocol/fields.js';
import type { DataRecord } from '../protocol/responses.js';
import { renderValue, type ValueOptions } from './field-value.js';

export const recordSummaryStyles = css`
  .summary {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0.5em 1.25em;
    margin: 0;
    overflow-wrap: break-word;
  }

  .summary dt {
    color: var(--_muted);
  }

  .summary dd {
    margin: 0;
  }

  .summary dd bdi {
    white-space: pre-line;
  }
`;

/** The labels and values of those of the fields that a record has a value for. */
export function renderRecordSummary(
  record: DataRecord,
  fields: readonly Field[],
  options: ValueOptions,
): TemplateResult {
  const renderField = (field: Field) =>
    html`<dt><bdi>${labelOf(field)}</bdi></dt>
      <dd><bdi>${renderValue(valueIn(record.fields, field), field, options)}</bdi></dd>`;
  return html`<dl class="summary">
    ${fields.filter((field) => valueIn(record.fields, field) !== undefined).map(renderField)}
  </dl>`;
}
