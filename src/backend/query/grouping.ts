import type { Codes } from '../table/table.js';
import type { Rows } from './rows.js';

/** Rows shared out among groups numbered from 0. A row with several values may be listed once for each. */
export interface Grouping {
  readonly rows: Rows;
  /** The group of each item of `rows`. */
  readonly groups: Codes;
  readonly size: number;
}

export function oneGroup(rows: Rows): Grouping {
  return { rows, groups: new Uint32Array(rows.length), size: 1 };
}

export function countGroups({ groups, size }: Grouping): Uint32Array {
  const counts = new Uint32Array(size);
  for (let index = 0; index < groups.length; index++) counts[groups[index]!]!++;
  return counts;
}

/** Sorts the rows by group, and gives those of any one. */
export function bucketsOf(grouping: Grouping): (group: number) => Uint32Array {
  const { rows, groups, size } = grouping;
  const counts = countGroups(grouping);
  // Each cursor starts where its group's rows do, and so stops where they end.
  const cursors = new Uint32Array(size);
  for (let group = 1; group < size; group++) cursors[group] = cursors[group - 1]! + counts[group - 1]!;
  const sorted = new Uint32Array(rows.length);
  for (let index = 0; index < rows.length; index++) sorted[cursors[groups[index]!]!++] = rows[index]!;
  return (group) => sorted.subarray(cursors[group]! - counts[group]!, cursors[group]);
}

export function groupByKey(rows: Rows, keyOf: (row: number) => string): { grouping: Grouping; firstRows: number[] } {
  const groupOf = new Map<string, number>();
  const firstRows: number[] = [];
  const groups = rows.map((row) => {
    const key = keyOf(row);
    if (!groupOf.has(key)) groupOf.set(key, firstRows.push(row) - 1);
    return groupOf.get(key)!;
  });
  return { grouping: { rows, groups, size: firstRows.length }, firstRows };
}
