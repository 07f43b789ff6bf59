import { grown } from './arrays.js';
import type { Dictionary } from './dictionary.js';

const IS_SEPARATOR = Uint8Array.from({ length: 0x80 }, (_, unit) =>
  Number(!/[a-z\d]/i.test(String.fromCharCode(unit))),
);

/** The tokens of all the values end to end, and by code where each value's tokens end. */
export function tokenise(
  { text, ends }: Dictionary,
  table: TokenTable,
): { tokens: Uint32Array; valueEnds: Uint32Array } {
  const valueEnds = new Uint32Array(ends.length);
  let tokens: Uint32Array = new Uint32Array(ends.length);
  let count = 0;
  for (let code = 1; code < ends.length; code++) {
    const end = ends[code]!;
    for (let at = ends[code - 1]!; at < end; at++) {
      const start = at;
      let hash = 0;
      for (; at < end; at++) {
        const unit = text.charCodeAt(at);
        if (unit < 0x80 && IS_SEPARATOR[unit]) break;
        hash = Math.imul(hash ^ unit, 0x9e3779b1);
      }
      if (at === start) continue;
      if (count === tokens.length) tokens = grown(tokens);
      tokens[count++] = table.tokenOf(start, at, hash >>> 0);
    }
    valueEnds[code] = count;
  }
  return { tokens: tokens.subarray(0, count), valueEnds };
}

/** Numbers the distinct stretches of one text from 1, without cutting them out of it. */
export class TokenTable {
  size = 0;
  readonly #text: string;
  #slots = new Uint32Array(1024);
  #starts: Uint32Array = new Uint32Array(256);
  #lengths: Uint32Array = new Uint32Array(256);
  #hashes: Uint32Array = new Uint32Array(256);

  constructor(text: string) {
    this.#text = text;
  }

  textOf(token: number): string {
    return this.#text.slice(this.#starts[token], this.#starts[token]! + this.#lengths[token]!);
  }

  tokenOf(start: number, end: number, hash: number): number {
    const slots = this.#slots;
    let slot = this.#firstSlot(hash);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const token = slots[slot]!;
      if (this.#hashes[token] === hash && this.#isSpelled(token, start, end)) return token;
    }
    const token = ++this.size;
    slots[slot] = token;
    this.#starts[token] = start;
    this.#lengths[token] = end - start;
    this.#hashes[token] = hash;
    if (token + 1 === this.#starts.length) this.#grow();
    return token;
  }

  /** The high bits of a multiplicative hash are the well mixed ones. */
  #firstSlot(hash: number): number {
    return hash >>> (Math.clz32(this.#slots.length) + 1);
  }

  #isSpelled(token: number, start: number, end: number): boolean {
    if (this.#lengths[token] !== end - start) return false;
    const text = this.#text;
    const shift = this.#starts[token]! - start;
    for (let at = start; at < end; at++) if (text.charCodeAt(at) !== text.charCodeAt(at + shift)) return false;
    return true;
  }

  #grow(): void {
    this.#starts = grown(this.#starts);
    this.#lengths = grown(this.#lengths);
    this.#hashes = grown(this.#hashes);
    const slots = (this.#slots = new Uint32Array(this.#slots.length * 2));
    for (let token = 1; token <= this.size; token++) {
      let slot = this.#firstSlot(this.#hashes[token]!);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = token;
    }
  }
}
