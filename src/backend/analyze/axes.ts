import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { findField, isSortable, isTemporal } from '../../protocol/fields.js';
import { zoneOf } from '../table/coded-numbers.js';
import { columnOf, requireField } from '../table/schema.js';
import type { Table } from '../table/table.js';
import type { TimeZone } from '../table/time-zone.js';
import { DATE_PARTS, partsBetween, type DatePart, type Period, type Precision } from './date-parts.js';
import { datePartDimension, fieldDimension, type Dimension, type Label } from './dimension.js';

/** One field of `x`. */
export interface Axis {
  readonly name: string;
  /** A date has a level for each of its parts, and any other field just one. */
  readonly levels: readonly { readonly part?: DatePart; readonly dimension: Dimension }[];
  /** What stands for a group in `x`, given its label at each level. */
  present(labels: readonly Label[]): unknown;
}

export interface DateOptions {
  readonly zone: TimeZone;
  readonly precision: Precision | undefined;
  readonly periodic: Period | undefined;
}

/** Reads names such as `city`, `day` and `day.year`. The parts of one date make one axis. */
export function parseAxes(table: Table, names: readonly string[], options: DateOptions): Axis[] {
  const partsByField = new Map<Field, DatePart[]>();
  for (const name of names) {
    const { field, parts } = parseName(table, name, options);
    partsByField.set(field, [...(partsByField.get(field) ?? []), ...parts]);
  }
  return [...partsByField].map(([field, parts]) =>
    isTemporal(field) ? dateAxis(table, field, parts, options.zone) : fieldAxis(table, field),
  );
}

export function fieldAxis(table: Table, field: Field): Axis {
  if (!isSortable(field)) {
    throw new ApiError('bad-request', `Records cannot be grouped by "${field.name}", which is of type ${field.type}.`);
  }
  const dimension = fieldDimension(columnOf(table, field, 'text', 'number'), field);
  return { name: field.name, levels: [{ dimension }], present: ([label]) => label };
}

function parseName(table: Table, name: string, options: DateOptions): { field: Field; parts: DatePart[] } {
  const dot = findField(table, name) ? -1 : name.lastIndexOf('.');
  const field = requireField(table, dot < 0 ? name : name.slice(0, dot));
  if (dot < 0) {
    return { field, parts: isTemporal(field) ? partsBetween(field, options.periodic, options.precision) : [] };
  }

  if (!isTemporal(field)) throw new ApiError('bad-request', `"${field.name}" holds no dates, so it has no parts.`);
  const part = DATE_PARTS.find((known) => known === name.slice(dot + 1));
  if (part) return { field, parts: [part] };
  throw new ApiError('bad-request', `"${name}" is not a part of a date. The parts are ${DATE_PARTS.join(', ')}.`);
}

function dateAxis(table: Table, field: Field, asked: readonly DatePart[], zone: TimeZone): Axis {
  const column = columnOf(table, field, 'number');
  const parts = DATE_PARTS.filter((part) => asked.includes(part));
  const dimensionOf = (part: DatePart) => datePartDimension(column, zoneOf(field, zone), part, parts.includes('week'));
  return {
    name: field.name,
    levels: parts.map((part) => ({ part, dimension: dimensionOf(part) })),
    present: (labels) => Object.fromEntries(parts.map((part, level) => [part, labels[level]])),
  };
}
