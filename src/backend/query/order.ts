import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { findField, isSortable } from '../../protocol/fields.js';
import { sortDirection, type SortKey } from '../../protocol/sort.js';
import { dictionaryValue } from '../table/dictionary.js';
import { columnOf, requireField } from '../table/schema.js';
import type { Table, TextColumn } from '../table/table.js';
import { ranksOf } from './collation.js';
import { keepRange, type Rows } from './rows.js';
import { top, type Compare } from './top.js';

/** Ranking more distinct texts than this takes longer than comparing them for each page that is asked for. */
const MAX_RANKED_VALUES = 50_000;

const MIN_SAMPLE_STRIDE = 4;

export const ASCENDING = 1;
export const DESCENDING = -1;
export type Direction = typeof ASCENDING | typeof DESCENDING;

/** Compares rows. One that goes by a number can also drop, in a plain scan, the rows that come after a given one. */
export type Order = Compare & { readonly keepUpTo?: (rows: Rows, last: number) => Rows };

/** The first `count` rows in order. Rows that compare equal stay in file order. */
export function orderRows(rows: Rows, orders: readonly Order[], count: number): Rows {
  if (orders.length === 0 || count === 0) return rows.subarray(0, count);
  const compare = thenByPosition(orders);
  const { keepUpTo } = orders[0]!;
  const stride = Math.floor(Math.sqrt(rows.length / count));
  if (!keepUpTo || stride < MIN_SAMPLE_STRIDE) return top(rows, count, compare);

  // No row that comes after the best of a sample can be among the best of all.
  const sample = new Uint32Array(count * stride).map((_, index) => rows[index * stride]!);
  return top(keepUpTo(rows, top(sample, count, compare)[count - 1]!), count, compare);
}

function thenByPosition(orders: readonly Compare[]): Compare {
  return orders.reduceRight<Compare>(
    (next, order) => (a, b) => order(a, b) || next(a, b),
    (a, b) => a - b,
  );
}

/** Missing values come last in either direction. */
export function byNumber(values: Float64Array, direction: Direction): Order {
  const compare: Compare = (a, b) => {
    const first = values[a]!;
    const second = values[b]!;
    if (first < second) return -direction;
    if (first > second) return direction;
    return +Number.isNaN(first) - +Number.isNaN(second);
  };
  const keepUpTo = (rows: Rows, last: number) => {
    const limit = values[last]!;
    if (Number.isNaN(limit)) return rows;
    return direction === ASCENDING
      ? keepRange(rows, values, -Infinity, limit)
      : keepRange(rows, values, limit, Infinity);
  };
  return Object.assign(compare, { keepUpTo });
}

export function bySortKey(table: Table, { name, reversed }: SortKey, collator: Intl.Collator): Order {
  // The records of a file all have the same timestamp.
  if (name === 'record_timestamp' && !findField(table, name)) return () => 0;
  const field = requireSortable(table, name);
  const direction = sortDirection(field, reversed) === 'ascending' ? ASCENDING : DESCENDING;
  const column = columnOf(table, field, 'text', 'number');
  return column.kind === 'number' ? byNumber(column.values, direction) : byText(column, direction, collator);
}

function requireSortable(table: Table, name: string): Field {
  const field = requireField(table, name);
  if (isSortable(field)) return field;
  throw new ApiError('bad-request', `Records cannot be sorted by "${name}", which is of type ${field.type}.`);
}

function byText({ codes, dictionary }: TextColumn, direction: Direction, collator: Intl.Collator): Compare {
  if (dictionary.ends.length <= MAX_RANKED_VALUES) {
    const byRank = byNumber(ranksOf(dictionary, collator), direction);
    return (a, b) => byRank(codes[a]!, codes[b]!);
  }
  const { compare } = collator;
  return (a, b) => {
    const first = codes[a]!;
    const second = codes[b]!;
    if (first === second || first === 0 || second === 0) return +(first === 0) - +(second === 0);
    return direction * compare(dictionaryValue(dictionary, first), dictionaryValue(dictionary, second));
  };
}
