import { html, nothing, type TemplateResult } from 'lit';
import type { Field } from '../../protocol/dataset.js';
import { isNumeric, isSortable, labelOf, valueIn } from '../../protocol/fields.js';
import type { DataRecord } from '../../protocol/responses.js';
import type { SortDirection } from '../../protocol/sort.js';
import { renderValue } from '../../ui/field-value.js';
import { formatNumber, formatValue } from '../../ui/format.js';
import { icon } from '../../ui/icon.js';
import type { TableContent } from './load-table.js';

const ARROWS = {
  ascending: 'M12 19V5M6 11l6-6 6 6',
  descending: 'M12 5v14M6 13l6 6 6-6',
  none: 'M8 9l4-4 4 4M8 15l4 4 4-4',
};

/** Texts longer than this may be cut short, so they get a hint with the rest. */
const LONG_TEXT = 28;

const alignmentOf = (field: Field) => (isNumeric(field) ? 'figure' : field.type === 'text' ? 'text' : 'plain');

export function renderHeading(field: Field, direction: SortDirection | undefined, onSort: () => void): TemplateResult {
  const label = html`<bdi>${labelOf(field)}</bdi>`;
  const arrow = icon(ARROWS[direction ?? 'none']);
  return html`<th
    scope="col"
    part="heading"
    class=${alignmentOf(field)}
    aria-sort=${direction ?? nothing}
    title=${field.description || nothing}
  >
    ${isSortable(field) ? html`<button @click=${onSort}>${label}${arrow}</button>` : html`<span>${label}</span>`}
  </th>`;
}

export interface Row {
  readonly index: number;
  /** Absent while its page loads. */
  readonly record: DataRecord | undefined;
  /** Whether it is the one row that Tab stops at. */
  readonly isActive: boolean;
  readonly openLabel: string;
}

export function renderRow(
  { index, record, isActive, openLabel }: Row,
  { columns, api }: TableContent,
  locale: string,
): TemplateResult {
  const options = { locale, fileUrl: (id: string) => api.fileUrl(id), skipped: !isActive };
  const renderCell = (field: Field) => {
    const value = record && valueIn(record.fields, field);
    const text = formatValue(value, field, locale);
    const hint = text.length > LONG_TEXT ? text.slice(0, 500) : nothing;
    return html`<td part="cell" class=${alignmentOf(field)} title=${hint}>
      <bdi>${renderValue(value, field, options)}</bdi>
    </td>`;
  };
  return html`<tr part="row" class=${record ? 'record' : 'awaited'} aria-rowindex=${index + 2} data-index=${index}>
    <th scope="row">
      <button tabindex=${isActive ? 0 : -1} aria-label=${openLabel}>${formatNumber(index + 1, locale)}</button>
    </th>
    ${columns.map(renderCell)}
  </tr>`;
}
