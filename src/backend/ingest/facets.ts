import type { Annotation } from '../../protocol/dataset.js';
import { hasAnnotation } from '../../protocol/fields.js';
import type { NumberColumn, TextColumn } from '../table/table.js';
import type { ReadColumn } from './places/add-places.js';

const MOST_FACETS = 8;
const LONGEST_MEAN_VALUE = 60;

/** A list longer than this helps only if each of its values gathers many rows. */
const SHORT_LIST = 60;
const LONGEST_LIST = 500;

/** The columns that are worth filtering by: short lists of values that recur, years, and the first date. */
export function guessFacets(columns: readonly ReadColumn[]): ReadColumn[] {
  const date = columns.find(
    ({ type, column }) => type.startsWith('date') && column.kind === 'number' && varies(column),
  );
  const lists = columns
    .map((column) => ({ column, size: listSize(column) }))
    .filter(({ size }) => size > 1)
    .sort((a, b) => a.size - b.size);
  return [...(date ? [date] : []), ...lists.map(({ column }) => column)].slice(0, MOST_FACETS);
}

/** Where a row has one value, a second tick can only mean "or". The only whole numbers are years, looked for in order. */
export function facetAnnotations(column: ReadColumn): Annotation[] {
  if (column.type.startsWith('date') || hasAnnotation(column, 'multivalued')) return [{ name: 'facet' }];
  const order: Annotation[] = column.type === 'int' ? [{ name: 'facetsort', args: ['-num'] }] : [];
  return [{ name: 'facet' }, { name: 'disjunctive' }, ...order];
}

function varies({ values }: NumberColumn): boolean {
  const first = values.find((value) => !Number.isNaN(value));
  return values.some((value) => value !== first && !Number.isNaN(value));
}

/** The number of values that the facet would list, or 0 if it would not help. */
function listSize(read: ReadColumn): number {
  const { type, column, label } = read;
  if (column.kind === 'text') return textListSize(column, hasAnnotation(read, 'multivalued'));
  if (column.kind !== 'number' || type !== 'int' || !/year|ann[eé]e|سنة|عام/i.test(label)) return 0;
  if (column.values.some((value) => value < 1000 || value > 2200)) return 0;
  const years = new Set(column.values).size;
  return recur(years, column.values.length) ? years : 0;
}

function textListSize({ codes, dictionary: { text, ends } }: TextColumn, isList: boolean): number {
  const size = ends.length - 1;
  if (text.length > size * LONGEST_MEAN_VALUE || text.startsWith('http')) return 0;
  if (size > LONGEST_LIST) return 0;
  let filled = 0;
  for (let row = 0; row < codes.length; row++) if (codes[row] !== 0) filled++;
  return filled >= codes.length / 10 && (isList || recur(size, filled)) ? size : 0;
}

function recur(values: number, rows: number): boolean {
  return values <= rows * (values <= 10 ? 0.75 : values <= SHORT_LIST ? 0.5 : 0.1);
}
