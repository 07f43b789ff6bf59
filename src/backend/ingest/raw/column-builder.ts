import { grown } from '../../table/arrays.js';
import type { Job } from '../job.js';
import type { RawColumn } from './raw-table.js';
import { ValuePool } from './value-pool.js';

const encoder = new TextEncoder();
const scratch = new Uint8Array(1 << 16);

/** Gathers a column's cells straight from UTF-8 bytes, with no string or object for each. */
export class ColumnBuilder {
  #codes = new Uint32Array(16);
  readonly #values = new ValuePool();
  #trueNumbers: RawColumn['trueNumbers'];

  /** Sets a row's cell, less the spaces around it, and says whether anything was left. */
  setBytes(row: number, bytes: Uint8Array, from: number, to: number): boolean {
    let start = from;
    let end = to;
    while (start < end && (bytes[start]! <= 0x20 || isNoBreakSpace(bytes, start))) {
      start += bytes[start]! > 0x20 ? 2 : 1;
    }
    while (start < end && (bytes[end - 1]! <= 0x20 || isNoBreakSpace(bytes, end - 2))) {
      end -= bytes[end - 1]! > 0x20 ? 2 : 1;
    }
    if (start >= end) return false;
    if (row >= this.#codes.length) this.#codes = grown(this.#codes, row + 1);
    this.#codes[row] = this.#values.codeOf(bytes, start, end);
    return true;
  }

  set(row: number, value: string | number): boolean {
    if (typeof value === 'number') {
      this.#trueNumbers = Number.isInteger(value) ? (this.#trueNumbers ?? 'whole') : 'decimal';
    }
    const text = String(value);
    if (text.length * 3 <= scratch.length) {
      return this.setBytes(row, scratch, 0, encoder.encodeInto(text, scratch).written);
    }
    const bytes = encoder.encode(text);
    return this.setBytes(row, bytes, 0, bytes.length);
  }

  /** Makes room at once for so many times the rows so far, which is quicker than doubling again and again. */
  reserve(rowCount: number, times: number): void {
    this.#codes = grown(this.#codes, Math.ceil(rowCount * times));
    // Only values that are nearly all distinct will go on growing with the rows.
    if (this.#values.size >= rowCount * 0.9) this.#values.admitRepeats(times);
  }

  async finish(header: string, rowCount: number, job: Job): Promise<RawColumn> {
    const codes = (this.#codes.length < rowCount ? grown(this.#codes, rowCount) : this.#codes).subarray(0, rowCount);
    const newCodes = await this.#values.mergeRepeats(job);
    if (newCodes) renumber(codes, newCodes);
    return { header, codes, dictionary: this.#values.dictionary(), trueNumbers: this.#trueNumbers };
  }
}

function renumber(codes: Uint32Array, newCodes: Uint32Array): void {
  for (let row = 0; row < codes.length; row++) codes[row] = newCodes[codes[row]!]!;
}

function isNoBreakSpace(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xc2 && bytes[at + 1] === 0xa0;
}
