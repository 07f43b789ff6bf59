import { sequence } from '../table/arrays.js';
import { memo } from '../table/memo.js';
import type { Codes, Table } from '../table/table.js';

/** Row numbers, ascending unless said otherwise. Sets are shared, so none is ever changed. */
export type Rows = Uint32Array;

export const NO_ROWS: Rows = new Uint32Array(0);

export const allRows = memo(({ rowCount }: Table): Rows => sequence(rowCount));

// The loops below write every row and advance only past those kept: a branch there would often be mispredicted.

let scratch = new Uint32Array(0);

/** A buffer to gather rows in, valid until the next call. Fresh memory would cost more than the scan itself. */
export function workspace(length: number): Uint32Array {
  if (scratch.length < length) scratch = new Uint32Array(length);
  return scratch;
}

/** The first `count` rows of the workspace, which were picked from `rows`. */
export function gathered(rows: Rows, count: number): Rows {
  return count === rows.length ? rows : scratch.slice(0, count);
}

/** `test` must not select rows itself. */
export function keepRows(rows: Rows, test: (row: number) => boolean): Rows {
  const kept = workspace(rows.length);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    if (test(rows[index]!)) kept[count++] = rows[index]!;
  }
  return gathered(rows, count);
}

/** Keeps the rows whose code is not 0 in `wanted`. */
export function keepCodes(rows: Rows, codes: Codes, wanted: Uint8Array): Rows {
  const kept = workspace(rows.length);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    kept[count] = row;
    count += (wanted[codes[row]!]! + 0xff) >> 8;
  }
  return gathered(rows, count);
}

/** Both ends are included, and a missing value is in no range. */
export function keepRange(rows: Rows, values: Float64Array, min: number, max: number): Rows {
  const kept = workspace(rows.length);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const value = values[row]!;
    kept[count] = row;
    count += +(value >= min) & +(value <= max);
  }
  return gathered(rows, count);
}

export function union(first: Rows, second: Rows): Rows {
  if (first.length === 0) return second;
  if (second.length === 0) return first;
  const merged = workspace(first.length + second.length);
  let count = 0;
  let inFirst = 0;
  let inSecond = 0;
  while (inFirst < first.length && inSecond < second.length) {
    const a = first[inFirst]!;
    const b = second[inSecond]!;
    merged[count++] = Math.min(a, b);
    inFirst += +(a <= b);
    inSecond += +(b <= a);
  }
  const rest = inFirst < first.length ? first.subarray(inFirst) : second.subarray(inSecond);
  merged.set(rest, count);
  return merged.slice(0, count + rest.length);
}

/** `dropped` must be a subset of `rows`. */
export function without(rows: Rows, dropped: Rows): Rows {
  if (dropped.length === 0) return rows;
  const kept = workspace(rows.length);
  let count = 0;
  let index = 0;
  for (let next = 0; next < dropped.length; index++) {
    const isDropped = +(rows[index] === dropped[next]);
    kept[count] = rows[index]!;
    count += 1 - isDropped;
    next += isDropped;
  }
  kept.set(rows.subarray(index), count);
  return kept.slice(0, rows.length - dropped.length);
}
