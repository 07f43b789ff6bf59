import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { findField } from '../../protocol/fields.js';
import type { Column, Table } from './table.js';

const MAX_NAMES_LISTED = 20;

export function unknownFieldMessage({ fields }: Pick<Table, 'fields'>, name: string): string {
  const names = fields.slice(0, MAX_NAMES_LISTED).map((field) => field.name);
  const rest = fields.length > names.length ? ` and ${fields.length - names.length} more` : '';
  return `There is no field "${name}". The fields are ${names.join(', ')}${rest}.`;
}

export function requireField(table: Pick<Table, 'fields'>, name: string): Field {
  const field = findField(table, name);
  if (field) return field;
  throw new ApiError('bad-request', unknownFieldMessage(table, name));
}

/** The column of a field whose type the caller has checked. */
export function columnOf<Kind extends Column['kind']>(
  table: Table,
  field: Field,
  ...kinds: Kind[]
): Extract<Column, { kind: Kind }> {
  const column = table.columns.get(field.name);
  if (column && (kinds as string[]).includes(column.kind)) return column as Extract<Column, { kind: Kind }>;
  throw new TypeError(`The field "${field.name}" has no ${kinds.join(' or ')} column.`);
}

export const isTextual = ({ type }: Field): boolean => type === 'text' || type === 'boolean' || type === 'file';
