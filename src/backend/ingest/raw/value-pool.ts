import { grown } from '../../table/arrays.js';
import type { Dictionary } from '../../table/dictionary.js';
import { fromUtf8 } from '../bytes.js';
import type { Job } from '../job.js';

const FNV_START = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const FIRST_SLOTS = 32;

/** With so many tallies for each value, about one value in eight shares its own by chance. */
const TALLIES_PER_VALUE = 8;

/** Numbers the distinct values of a column from 1, and keeps them end to end as UTF-8. */
export class ValuePool {
  size = 0;
  #bytes = new Uint8Array(64);
  /** By code, where the value ends. */
  #ends = new Uint32Array(16);
  /** An open-addressed table of pairs: a value's hash, then its code. */
  #slots = new Int32Array(FIRST_SLOTS);
  #filledSlots = 0;
  /** By code, while repeats are let in. */
  #hashes: Uint32Array | undefined;

  codeOf(bytes: Uint8Array, start: number, end: number): number {
    if (!this.#hashes) return this.#lookUp(bytes, start, end);
    const code = this.#append(bytes, start, end);
    if (code === this.#hashes.length) this.#hashes = grown(this.#hashes);
    this.#hashes[code] = hashOf(bytes, start, end);
    return code;
  }

  /**
   * For values that hardly ever repeat. Looking each up in a table of millions would wait on memory every time, so they
   * are let in unchecked until `mergeRepeats`. Room is made for so many times the values so far.
   */
  admitRepeats(times: number): void {
    this.#bytes = grown(this.#bytes, Math.ceil(this.#ends[this.size]! * times));
    const ends = (this.#ends = grown(this.#ends, Math.ceil(this.size * times)));
    this.#hashes = new Uint32Array(ends.length);
    for (let code = 1; code <= this.size; code++) {
      this.#hashes[code] = hashOf(this.#bytes, ends[code - 1]!, ends[code]!);
    }
  }

  /** Gives the new code of each old one, if repeats were let in. */
  async mergeRepeats(job: Job): Promise<Uint32Array | undefined> {
    if (!this.#hashes) return undefined;
    const mayRepeat = findSharedHashes(this.#hashes.subarray(0, this.size + 1));
    const oldEnds = this.#ends.slice(0, this.size + 1);
    const newCodes = new Uint32Array(oldEnds.length);
    this.#hashes = undefined;
    this.#slots = new Int32Array(FIRST_SLOTS);
    this.size = this.#filledSlots = 0;
    // The pool is refilled from itself. No value moves forwards, so none is overwritten before it is read.
    await job.inSlices(oldEnds.length - 1, (first, last) => {
      for (let code = first + 1; code <= last; code++) {
        const start = oldEnds[code - 1]!;
        const end = oldEnds[code]!;
        newCodes[code] = mayRepeat[code]
          ? this.#lookUp(this.#bytes, start, end)
          : this.#append(this.#bytes, start, end);
      }
    });
    return newCodes;
  }

  dictionary(): Dictionary {
    const bytes = this.#bytes;
    const ends = this.#ends.slice(0, this.size + 1);
    const text = fromUtf8(bytes, 0, ends[this.size]);
    if (text.length === ends[this.size]) return { text, ends };
    // The ends count bytes, and must count UTF-16 units: one for each leading byte, two beyond the basic plane.
    for (let code = 1, at = 0, units = 0; code < ends.length; code++) {
      for (; at < ends[code]!; at++) if (bytes[at]! >> 6 !== 0b10) units += bytes[at]! >= 0xf0 ? 2 : 1;
      ends[code] = units;
    }
    return { text, ends };
  }

  #lookUp(bytes: Uint8Array, start: number, end: number): number {
    const hash = hashOf(bytes, start, end);
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.#holds(slots[slot + 1]!, bytes, start, end)) return slots[slot + 1]!;
    }
    const code = this.#append(bytes, start, end);
    slots[slot] = hash;
    slots[slot + 1] = code;
    if (++this.#filledSlots * 3 > slots.length) this.#slots = rehashed(slots);
    return code;
  }

  #holds(code: number, bytes: Uint8Array, start: number, end: number): boolean {
    const pool = this.#bytes;
    let pooled = this.#ends[code - 1]!;
    if (this.#ends[code]! - pooled !== end - start) return false;
    for (let at = start; at < end; at++) if (pool[pooled++] !== bytes[at]) return false;
    return true;
  }

  #append(bytes: Uint8Array, start: number, end: number): number {
    const code = ++this.size;
    let filled = this.#ends[code - 1]!;
    if (filled + end - start > this.#bytes.length) this.#bytes = grown(this.#bytes, filled + end - start);
    if (code === this.#ends.length) this.#ends = grown(this.#ends);
    const pool = this.#bytes;
    for (let at = start; at < end; at++) pool[filled++] = bytes[at]!;
    this.#ends[code] = filled;
    return code;
  }
}

/** FNV-1a, with its high bits folded into the low ones that pick a slot. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = FNV_START;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, FNV_PRIME);
  return hash ^ (hash >>> 15);
}

/** Per hash, 0 if it is surely unlike all the others. These loops never branch, so their waits on memory overlap. */
function findSharedHashes(hashes: Uint32Array): Uint8Array {
  const bits = Math.ceil(Math.log2(hashes.length * TALLIES_PER_VALUE));
  const tallies = new Uint8ClampedArray(2 ** bits);
  const shift = 32 - bits;
  const isShared = new Uint8Array(hashes.length);
  for (let at = 0; at < hashes.length; at++) tallies[hashes[at]! >>> shift]!++;
  for (let at = 0; at < hashes.length; at++) isShared[at] = tallies[hashes[at]! >>> shift]! - 1;
  return isShared;
}

function rehashed(slots: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * slots.length);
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
