import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isNumeric } from '../../protocol/fields.js';
import type { Rows } from '../query/rows.js';
import { isWholeDay, textReader } from './cells.js';
import type { Export } from './export.js';

// The dBASE III table that holds a Shapefile's values, in UTF-8.

const MAX_FIELDS = 255;
const MAX_NAME_BYTES = 10;
export const MAX_VALUE_BYTES = 254;

const BLOCK_BYTES = 32;
const SPACE = 0x20;
const END_OF_HEADER = 0x0d;
const END_OF_FILE = 0x1a;

const encoder = new TextEncoder();

export interface DbfColumn {
  readonly field: Field;
  readonly name: string;
  /** Characters, a number, a date or a logical value. */
  readonly type: 'C' | 'N' | 'D' | 'L';
  readonly width: number;
  readonly decimals: number;
  /** How many values are too long, and will be cut. */
  readonly cut: number;
  readonly read: (row: number) => string;
}

/** Names and sizes the columns, which takes a pass over the values. */
export function dbfColumns(job: Export, fields: readonly Field[]): DbfColumn[] {
  if (fields.length > MAX_FIELDS) {
    throw new ApiError('bad-request', `A Shapefile holds at most ${MAX_FIELDS} fields. Choose fewer with "fields".`);
  }
  const names = shortNames(fields.map(({ name }) => name));
  return fields.map((field, index) => ({
    field,
    name: names[index]!,
    ...measure(field, job.rows, textReader(job, field)),
  }));
}

/** Names that fit keep their spelling; the rest are cut, and numbered if they then clash. Case makes no difference. */
function shortNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const claim = (name: string) => !taken.has(name.toLowerCase()) && Boolean(taken.add(name.toLowerCase()));
  const isKept = names.map((name) => fitted(name, MAX_NAME_BYTES) === name && claim(name));
  return names.map((name, index) => {
    if (isKept[index]) return name;
    for (let attempt = 1; ; attempt++) {
      const suffix = attempt > 1 ? `_${attempt}` : '';
      const short = fitted(name, MAX_NAME_BYTES - suffix.length) + suffix;
      if (claim(short)) return short;
    }
  });
}

/** As many whole characters as fit in some bytes. */
function fitted(text: string, bytes: number): string {
  return text.slice(0, encoder.encodeInto(text, new Uint8Array(bytes)).read);
}

function measure(field: Field, rows: Rows, readText: DbfColumn['read']): Omit<DbfColumn, 'field' | 'name'> {
  if (field.type === 'boolean') {
    return { type: 'L', width: 1, decimals: 0, cut: 0, read: (row) => readText(row).charAt(0).toUpperCase() };
  }
  if (isWholeDay(field) && rows.every((row) => /^(\d{4}-|$)/.test(readText(row)))) {
    return { type: 'D', width: 8, decimals: 0, cut: 0, read: (row) => readText(row).replaceAll('-', '') || '00000000' };
  }

  const room = new Uint8Array(MAX_VALUE_BYTES);
  let [width, decimals, cut] = [1, Number(field.type === 'double'), 0];
  for (const row of rows) {
    const text = readText(row);
    const { read, written } = encoder.encodeInto(text, room);
    width = Math.max(width, written);
    if (read < text.length) cut++;
    if (field.type === 'double') decimals = Math.max(decimals, decimalsOf(text));
  }
  if (!isNumeric(field)) return { type: 'C', width, decimals, cut, read: readText };
  width = Math.max(width, decimals + 2);
  return { type: 'N', width, decimals, cut, read: (row) => readText(row).padStart(width) };
}

function decimalsOf(number: string): number {
  const [, fraction = '', exponent = 0] = /^-?\d*(?:\.(\d+))?(?:e(.*))?$/.exec(number) ?? [];
  return Math.min(30, fraction.length - Number(exponent));
}

export function* writeDbf(columns: readonly DbfColumn[], rows: Rows): Generator<Uint8Array> {
  const recordBytes = columns.reduce((sum, { width }) => sum + width, 1);
  yield header(columns, rows.length, recordBytes);
  for (const row of rows) {
    const record = new Uint8Array(recordBytes).fill(SPACE);
    let at = 1;
    for (const { read, width } of columns) encoder.encodeInto(read(row), record.subarray(at, (at += width)));
    yield record;
  }
  yield Uint8Array.of(END_OF_FILE);
}

function header(columns: readonly DbfColumn[], count: number, recordBytes: number): Uint8Array {
  const bytes = new Uint8Array(BLOCK_BYTES * (1 + columns.length) + 1);
  const view = new DataView(bytes.buffer);
  const today = new Date();
  bytes.set([3, today.getUTCFullYear() - 1900, today.getUTCMonth() + 1, today.getUTCDate()]);
  view.setUint32(4, count, true);
  view.setUint16(8, bytes.length, true);
  view.setUint16(10, recordBytes, true);
  columns.forEach(({ name, type, width, decimals }, index) => {
    const block = bytes.subarray(BLOCK_BYTES * (1 + index));
    encoder.encodeInto(name, block);
    block[11] = type.charCodeAt(0);
    block.set([width, decimals], 16);
  });
  bytes[bytes.length - 1] = END_OF_HEADER;
  return bytes;
}
