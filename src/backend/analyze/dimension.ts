import type { Field } from '../../protocol/dataset.js';
import type { Grouping } from '../query/grouping.js';
import { HOUR, MINUTE, startOfDay } from '../table/calendar.js';
import { codedDays, codedNumbers } from '../table/coded-numbers.js';
import { textFacetIndex, type FacetTree } from '../table/facet-index.js';
import type { NumberColumn, TextColumn } from '../table/table.js';
import type { TimeZone } from '../table/time-zone.js';
import { partOfDay, type DatePart } from './date-parts.js';

export type Label = string | number | boolean;

/** One thing to group by. Its values are numbered from 1, and 0 is a missing one. */
export interface Dimension {
  /** One more than the largest number of a value. */
  readonly size: number;
  codeOf(row: number): number;
  /** For multivalued text: the values that each code stands for. Otherwise a code is itself the value. */
  readonly tree?: FacetTree;
  labelOf(value: number): Label;
}

/** Pairs of a group and a value are looked up in an array if there can be no more than this, and else in a map. */
const MAX_DENSE_PAIRS = 1 << 22;

export function fieldDimension(column: TextColumn | NumberColumn, field: Field): Dimension {
  if (column.kind === 'number') {
    const { codes, values } = codedNumbers(column);
    return { size: values.length, codeOf: (row) => codes[row]!, labelOf: (code) => values[code]! };
  }
  const { codes, codeCount, tree, pathOf } = textFacetIndex(column, field, '');
  const labelOf = field.type === 'boolean' ? (node: number) => pathOf(node) === 'true' : pathOf;
  return { size: tree?.parents.length ?? codeCount, codeOf: (row) => codes[row]!, tree, labelOf };
}

export function datePartDimension(column: NumberColumn, zone: TimeZone, part: DatePart, inWeeks: boolean): Dimension {
  if (part === 'hour' || part === 'minute') {
    const [unit, count] = part === 'hour' ? [HOUR, 24] : [MINUTE, 60];
    const codeOf = (row: number) => {
      const wallTime = zone.wallTime(column.values[row]!);
      return (Math.floor((wallTime - startOfDay(wallTime)) / unit) % count) + 1 || 0;
    };
    return { size: count + 1, codeOf, labelOf: (code) => code - 1 };
  }

  const { codes, values: days } = codedDays(column, zone);
  const parts = days.map((day) => partOfDay(day, part, inWeeks));
  const labels = [NaN, ...new Set(parts.subarray(1))];
  const numberOf = new Map(labels.map((label, index) => [label, index]));
  const codeOfDay = Uint32Array.from(parts, (label) => numberOf.get(label)!);
  return { size: labels.length, codeOf: (row) => codeOfDay[codes[row]!]!, labelOf: (code) => labels[code]! };
}

export interface Subdivision {
  readonly grouping: Grouping;
  /** By new group, the group that it is a part of and its value in the dimension. */
  readonly parents: readonly number[];
  readonly values: readonly number[];
}

/** Splits each group by a dimension. A row that has no value in it is dropped, unless `keepsMissing`. */
export function subdivide({ rows, groups, size }: Grouping, dimension: Dimension, keepsMissing = false): Subdivision {
  const { tree } = dimension;
  const parents: number[] = [];
  const values: number[] = [];
  const dense = size * dimension.size <= MAX_DENSE_PAIRS ? new Uint32Array(size * dimension.size) : undefined;
  const sparse = new Map<number, number>();

  const capacity = tree ? countValues(rows, dimension, tree) + (keepsMissing ? rows.length : 0) : rows.length;
  const newRows = new Uint32Array(capacity);
  const newGroups = new Uint32Array(capacity);
  let length = 0;

  function place(index: number, value: number): void {
    const pair = groups[index]! * dimension.size + value;
    let number = dense ? dense[pair] : sparse.get(pair);
    if (!number) {
      number = values.push(value);
      parents.push(groups[index]!);
      if (dense) dense[pair] = number;
      else sparse.set(pair, number);
    }
    newRows[length] = rows[index]!;
    newGroups[length++] = number - 1;
  }

  for (let index = 0; index < rows.length; index++) {
    const code = dimension.codeOf(rows[index]!);
    if (code === 0 || (tree && tree.ends[code - 1] === tree.ends[code])) {
      if (keepsMissing) place(index, 0);
    } else if (!tree) place(index, code);
    else for (let at = tree.ends[code - 1]!; at < tree.ends[code]!; at++) place(index, tree.nodes[at]!);
  }
  const grouping = { rows: newRows.subarray(0, length), groups: newGroups.subarray(0, length), size: values.length };
  return { grouping, parents, values };
}

function countValues(rows: Uint32Array, dimension: Dimension, { ends }: FacetTree): number {
  return rows.reduce((count, row) => {
    const code = dimension.codeOf(row);
    return code === 0 ? count : count + ends[code]! - ends[code - 1]!;
  }, 0);
}
