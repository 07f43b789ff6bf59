import { fold } from '../protocol/fold.js';

/** What found no match, on either side of a join. */
export interface JoinReport {
  /** How many of the table's keys have a shape. */
  readonly matched: number;
  readonly keysWithoutShape: readonly string[];
  readonly shapesWithoutRow: readonly string[];
}

export interface Join {
  /** For each shape, the index of its key in the table, or -1. */
  readonly rows: readonly number[];
  readonly report: JoinReport;
}

/** Spreadsheets drop the zeros that lead a code, and people vary case, accents and spaces. */
function loosely(key: string): string {
  return fold(key.trim()).replace(/^0*(\d+)(\.0+)?$/, '$1');
}

/** Matches shapes with a table's rows: by the very same key, or else by one that is written a little differently. */
export function joinKeys(shapeKeys: readonly string[], tableKeys: readonly string[]): Join {
  const exact = new Map(tableKeys.map((key, index) => [key, index]));
  const taken = new Set(shapeKeys);
  const loose = new Map([...exact].filter(([key]) => !taken.has(key)).map(([key, index]) => [loosely(key), index]));
  const rows = shapeKeys.map((key) => (key === '' ? -1 : (exact.get(key) ?? loose.get(loosely(key)) ?? -1)));
  const used = new Set(rows.map((row) => tableKeys[row]));
  const keysWithoutShape = [...exact.keys()].filter((key) => !used.has(key));
  return {
    rows,
    report: {
      matched: exact.size - keysWithoutShape.length,
      keysWithoutShape,
      shapesWithoutRow: [...new Set(shapeKeys.filter((_, index) => rows[index] === -1))],
    },
  };
}
