import { hasAnnotation } from '../../protocol/fields.js';
import { sequence } from './arrays.js';
import { finishHash, hashGeometry, hashInteger, hashNumber, hashText, hexDigest } from './hash.js';
import { memo } from './memo.js';
import type { Column, Table, TextColumn } from './table.js';

const ID_DIGITS = 40;
const ID_FORM = /^[0-9a-f]{40}$/;

/**
 * A record's id comes from its fields annotated `id`, or else from all of them, so it outlives changes to other rows.
 * Rows with the same key are told apart by their order.
 */
export function recordId(table: Table, row: number): string {
  const columns = keyColumns(table);
  const repeat = repeatsOf(table)?.[row] ?? 0;
  return hexDigest(ID_DIGITS, (seed) => {
    const hash = hashKey(columns, row, seed);
    // The first digits are those of `keyHashes`, which is how an id is found again.
    return seed === 0 ? hash : hashInteger(hash, repeat);
  });
}

export function findRecord(table: Table, id: string): number | undefined {
  if (!ID_FORM.test(id)) return undefined;
  const hashes = keyHashes(table);
  const wanted = Number.parseInt(id.slice(0, 8), 16) | 0;
  for (let row = hashes.indexOf(wanted); row >= 0; row = hashes.indexOf(wanted, row + 1)) {
    if (recordId(table, row) === id) return row;
  }
  return undefined;
}

const keyColumns = memo(({ fields, columns }: Table): Column[] => {
  const keys = fields.filter((field) => hasAnnotation(field, 'id'));
  return (keys.length > 0 ? keys : fields).map(({ name }) => columns.get(name)!);
});

function hashCode({ dictionary: { text, ends } }: TextColumn, code: number, seed: number): number {
  return code === 0 ? seed : hashText(seed, text, ends[code - 1], ends[code]);
}

function hashCell(hash: number, column: Column, row: number, seed: number): number {
  switch (column.kind) {
    case 'text':
      return hashInteger(hash, hashCode(column, column.codes[row]!, seed));
    case 'number':
      return hashNumber(hash, column.values[row]!);
    case 'point':
      return hashNumber(hashNumber(hash, column.latitudes[row]!), column.longitudes[row]!);
    case 'shape':
      return hashGeometry(hash, column.geometries[row] ?? null);
  }
}

function hashKey(columns: readonly Column[], row: number, seed: number): number {
  let hash = seed;
  for (const column of columns) hash = hashCell(hash, column, row, seed);
  return hash;
}

const keyHashes = memo((table: Table) => hashKeys(keyColumns(table), sequence(table.rowCount)));

function rowsWhere(rowCount: number, test: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(rowCount);
  let count = 0;
  for (let row = 0; row < rowCount; row++) if (test(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

/** The finished `hashKey` of some rows from the seed 0, a column at a time so that a repeated text is read once. */
function hashKeys(columns: readonly Column[], rows: Uint32Array): Int32Array {
  const hashes = new Int32Array(rows.length);
  for (const column of columns) {
    if (column.kind === 'text' && column.dictionary.ends.length < rows.length) addTextHashes(hashes, column, rows);
    else for (let at = 0; at < rows.length; at++) hashes[at] = hashCell(hashes[at]!, column, rows[at]!, 0);
  }
  for (let at = 0; at < rows.length; at++) hashes[at] = finishHash(hashes[at]!);
  return hashes;
}

function addTextHashes(hashes: Int32Array, column: TextColumn, rows: Uint32Array): void {
  const { codes, dictionary } = column;
  const byCode = new Int32Array(dictionary.ends.length);
  for (let code = 0; code < byCode.length; code++) byCode[code] = hashCode(column, code, 0);
  for (let at = 0; at < rows.length; at++) hashes[at] = hashInteger(hashes[at]!, byCode[codes[rows[at]!]!]!);
}

/** Per row, how many earlier rows have the same key. Absent when every key is unique. */
export type Repeats = Uint32Array | undefined;

const knownRepeats = new WeakMap<Table, Repeats>();
export const repeatsOf = memo(countRepeats, knownRepeats);

export function restoreRepeats(table: Table, repeats: Repeats): void {
  knownRepeats.set(table, repeats);
}

function countRepeats(table: Table): Repeats {
  const columns = keyColumns(table);
  const rows = possibleRepeats(columns, table.rowCount);
  const hashes = hashKeys(columns, rows);
  const isSameKey = (a: number, b: number) =>
    hashes[a] === hashes[b] && hashKey(columns, rows[a]!, 1) === hashKey(columns, rows[b]!, 1);

  // An open-addressed table of the place in `rows` where each key was last seen, plus one.
  const slots = new Uint32Array(2 ** Math.ceil(Math.log2(2 * rows.length + 1)));
  const mask = slots.length - 1;
  let repeats: Repeats;
  for (let at = 0; at < rows.length; at++) {
    let slot = hashes[at]! & mask;
    while (slots[slot] !== 0 && !isSameKey(slots[slot]! - 1, at)) slot = (slot + 1) & mask;
    if (slots[slot] !== 0) {
      repeats ??= new Uint32Array(table.rowCount);
      repeats[rows[at]!] = repeats[rows[slots[slot]! - 1]!]! + 1;
    }
    slots[slot] = at + 1;
  }
  return repeats;
}

/** A row whose value in the most varied text is its own has no twin, and most tables have few others. */
function possibleRepeats(columns: readonly Column[], rowCount: number): Uint32Array {
  const texts = columns.filter((column) => column.kind === 'text');
  const [varied] = texts.sort((a, b) => b.dictionary.ends.length - a.dictionary.ends.length);
  if (!varied) return sequence(rowCount);
  const { codes, dictionary } = varied;
  const isSeen = new Uint8Array(dictionary.ends.length);
  const isShared = new Uint8Array(dictionary.ends.length);
  for (let row = 0; row < codes.length; row++) {
    isShared[codes[row]!] = isSeen[codes[row]!]!;
    isSeen[codes[row]!] = 1;
  }
  return rowsWhere(rowCount, (row) => isShared[codes[row]!] === 1);
}
