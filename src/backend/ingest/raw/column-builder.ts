import { grown } from '../../table/arrays.js';
import type { Dictionary } from '../../table/dictionary.js';
import { fromUtf8 } from '../bytes.js';
import type { RawColumn } from './raw-table.js';

const encoder = new TextEncoder();
const scratch = new Uint8Array(1 << 16);

/** Gathers a column's cells straight from UTF-8 bytes, with no string or object for each. */
export class ColumnBuilder {
  #codes = new Uint32Array(16);
  /** The distinct values end to end, and by code where each ends. */
  #pool = new Uint8Array(64);
  #ends = new Uint32Array(16);
  #valueCount = 0;
  /** An open-addressed table of pairs: a value's hash, then its code. */
  #slots = new Int32Array(32);
  #trueNumbers: RawColumn['trueNumbers'];

  /** Sets a row's cell, less the spaces around it, and says whether anything was left. */
  setBytes(row: number, bytes: Uint8Array, from: number, to: number): boolean {
    let start = from;
    let end = to;
    while (start < end && (bytes[start]! <= 0x20 || isNoBreakSpace(bytes, start)))
      start += bytes[start]! > 0x20 ? 2 : 1;
    while (start < end && (bytes[end - 1]! <= 0x20 || isNoBreakSpace(bytes, end - 2)))
      end -= bytes[end - 1]! > 0x20 ? 2 : 1;
    if (start >= end) return false;
    if (row >= this.#codes.length) this.#codes = grown(this.#codes, row + 1);
    this.#codes[row] = this.#codeOf(bytes, start, end);
    return true;
  }

  set(row: number, value: string | number): boolean {
    if (typeof value === 'number')
      this.#trueNumbers = Number.isInteger(value) ? (this.#trueNumbers ?? 'whole') : 'decimal';
    const text = String(value);
    if (text.length * 3 <= scratch.length)
      return this.setBytes(row, scratch, 0, encoder.encodeInto(text, scratch).written);
    const bytes = encoder.encode(text);
    return this.setBytes(row, bytes, 0, bytes.length);
  }

  /** Makes room at once for so many times the rows so far, which is quicker than doubling again and again. */
  reserve(rowCount: number, times: number): void {
    this.#codes = grown(this.#codes, Math.ceil(rowCount * times));
    // Only values that are nearly all distinct will go on growing with the rows.
    if (this.#valueCount < rowCount * 0.9) return;
    const values = Math.ceil(this.#valueCount * times);
    this.#pool = grown(this.#pool, Math.ceil(this.#ends[this.#valueCount]! * times));
    this.#ends = grown(this.#ends, values);
    this.#slots = rehashed(this.#slots, Math.max(this.#slots.length, 2 ** Math.ceil(Math.log2(values * 3))));
  }

  finish(header: string, rowCount: number): RawColumn {
    const codes = this.#codes.length < rowCount ? grown(this.#codes, rowCount) : this.#codes;
    const dictionary = this.#dictionary();
    return { header, codes: codes.subarray(0, rowCount), dictionary, trueNumbers: this.#trueNumbers };
  }

  #codeOf(bytes: Uint8Array, start: number, end: number): number {
    // FNV-1a, with its high bits folded into the low ones that pick the slot.
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
    hash ^= hash >>> 15;

    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.#holds(slots[slot + 1]!, bytes, start, end)) return slots[slot + 1]!;
    }
    const code = this.#append(bytes, start, end);
    slots[slot] = hash;
    slots[slot + 1] = code;
    if (code * 3 > slots.length) this.#slots = rehashed(slots, slots.length * 2);
    return code;
  }

  #holds(code: number, bytes: Uint8Array, start: number, end: number): boolean {
    const pool = this.#pool;
    let pooled = this.#ends[code - 1]!;
    if (this.#ends[code]! - pooled !== end - start) return false;
    for (let at = start; at < end; at++) if (pool[pooled++] !== bytes[at]) return false;
    return true;
  }

  #append(bytes: Uint8Array, start: number, end: number): number {
    const code = ++this.#valueCount;
    let size = this.#ends[code - 1]!;
    if (size + end - start > this.#pool.length) this.#pool = grown(this.#pool, size + end - start);
    if (code === this.#ends.length) this.#ends = grown(this.#ends, code + 1);
    const pool = this.#pool;
    for (let at = start; at < end; at++) pool[size++] = bytes[at]!;
    this.#ends[code] = size;
    return code;
  }

  #dictionary(): Dictionary {
    const pool = this.#pool;
    const ends = this.#ends.slice(0, this.#valueCount + 1);
    const size = ends[this.#valueCount]!;
    const text = fromUtf8(pool, 0, size);
    if (text.length === size) return { text, ends };
    // The ends count bytes, and must count UTF-16 units: one for each leading byte, two beyond the basic plane.
    for (let code = 1, at = 0, units = 0; code < ends.length; code++) {
      for (; at < ends[code]!; at++) if (pool[at]! >> 6 !== 0b10) units += pool[at]! >= 0xf0 ? 2 : 1;
      ends[code] = units;
    }
    return { text, ends };
  }
}

function isNoBreakSpace(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xc2 && bytes[at + 1] === 0xa0;
}

function rehashed(slots: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  const mask = larger.length - 1;
  for (let old = 0; old < slots.length; old += 2) {
    if (slots[old + 1] === 0) continue;
    let slot = (slots[old]! << 1) & mask;
    while (larger[slot + 1] !== 0) slot = (slot + 2) & mask;
    larger[slot] = slots[old]!;
    larger[slot + 1] = slots[old + 1]!;
  }
  return larger;
}
