import type { Rows } from '../query/rows.js';

/** Rows shared out among groups numbered from 0. A row with several values may be listed once for each. */
export interface Grouping {
  readonly rows: Rows;
  /** The group of each item of `rows`. */
  readonly groups: Uint32Array;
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

/** Keeps the items for which `isKept` holds 1 rather than 0. */
export function keepGroups({ rows, groups, size }: Grouping, isKept: Uint8Array): Grouping {
  const keptRows = new Uint32Array(rows.length);
  const keptGroups = new Uint32Array(rows.length);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    keptRows[count] = rows[index]!;
    keptGroups[count] = groups[index]!;
    count += isKept[index]!;
  }
  return { rows: keptRows.subarray(0, count), groups: keptGroups.subarray(0, count), size };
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
