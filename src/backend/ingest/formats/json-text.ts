import { BACKSLASH, QUOTE, fromUtf8, lineAt } from '../bytes.js';
import { fileError, quote } from '../messages.js';

/** Where a value lies in the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where the value of each key of an object lies. */
export type Members = ReadonlyMap<string, Span>;

const byteOf = (character: string) => character.charCodeAt(0);
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [byteOf('['), byteOf(']'), byteOf('{'), byteOf('}')];
const [COMMA, COLON, SPACE] = [byteOf(','), byteOf(':'), byteOf(' ')];

const MAY_HAVE_ODD_NUMBER = /(?:^|[:,[])\s*-?(?:\d{16,}|NaN|Infinity)\s*(?:[,\]}]|$)/;
const STRING_OR_ODD_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(-?\d{16,}|NaN|-?Infinity)(?![\d.eE])/g;

/**
 * Finds the values in JSON text without parsing them, so that records can be parsed one at a time. Parsing the whole
 * would block the thread, hold an object for every row, and name no line when it fails.
 */
export class JsonText {
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get length(): number {
    return this.#bytes.length;
  }

  kindOf({ start }: Span): 'list' | 'object' | 'scalar' {
    const byte = this.#bytes[start];
    return byte === OPEN_LIST ? 'list' : byte === OPEN_OBJECT ? 'object' : 'scalar';
  }

  /** The values at the top: one for JSON, many for JSON Lines. */
  *values(): Generator<Span, void> {
    for (let start = this.#skipSpaces(0); start < this.length;) {
      const end = this.#endOfValue(start);
      yield { start, end };
      start = this.#skipSpaces(end);
    }
  }

  *items(list: Span): Generator<Span, void> {
    for (let start = this.#skipSpaces(list.start + 1); start < list.end - 1;) {
      const end = this.#endOfValue(start);
      yield { start, end };
      start = this.#afterComma(end, list);
    }
  }

  members(object: Span): Map<string, Span> {
    const members = new Map<string, Span>();
    for (let at = this.#skipSpaces(object.start + 1); at < object.end - 1;) {
      if (this.#bytes[at] !== QUOTE) this.#fail(at);
      const key = { start: at, end: this.#endOfValue(at) };
      const colon = this.#skipSpaces(key.end);
      if (this.#bytes[colon] !== COLON) this.#fail(colon);
      const start = this.#skipSpaces(colon + 1);
      const end = this.#endOfValue(start);
      members.set(this.parse(key) as string, { start, end });
      at = this.#afterComma(end, object);
    }
    return members;
  }

  /** Integers too long for a double become strings, so that no digit is lost. So do Python's NaN and Infinity. */
  parse(span: Span | undefined): unknown {
    if (!span) return undefined;
    const text = fromUtf8(this.#bytes, span.start, span.end);
    const inQuotes = (match: string, digits?: string) => (digits ? `"${digits}"` : match);
    try {
      return JSON.parse(MAY_HAVE_ODD_NUMBER.test(text) ? text.replace(STRING_OR_ODD_NUMBER, inQuotes) : text);
    } catch {
      return this.#fail(this.#faultIn(span));
    }
  }

  /** Browsers word their errors differently, and some give no position, so the fault is found by going further in. */
  #faultIn(span: Span, depth = 0): number {
    const kind = depth < 50 ? this.kindOf(span) : 'scalar';
    for (const inner of kind === 'list' ? this.items(span) : kind === 'object' ? this.members(span).values() : []) {
      try {
        JSON.parse(fromUtf8(this.#bytes, inner.start, inner.end));
      } catch {
        return this.#faultIn(inner, depth + 1);
      }
    }
    return kind === 'scalar' ? span.start : this.#bytes.lastIndexOf(COMMA, span.end - 1);
  }

  #afterComma(from: number, within: Span): number {
    const at = this.#skipSpaces(from);
    if (at === within.end - 1) return at;
    if (this.#bytes[at] !== COMMA) this.#fail(at);
    return this.#skipSpaces(at + 1);
  }

  #skipSpaces(from: number): number {
    let at = from;
    while (at < this.length && this.#bytes[at]! <= SPACE) at++;
    return at;
  }

  #endOfValue(start: number): number {
    const bytes = this.#bytes;
    let depth = 0;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === QUOTE) {
        for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
        if (depth === 0 && at < bytes.length) return at + 1;
      } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
      else if (depth > 0) {
        if ((byte === CLOSE_LIST || byte === CLOSE_OBJECT) && --depth === 0) return at + 1;
      } else if (byte === COMMA || byte === CLOSE_LIST || byte === CLOSE_OBJECT || byte <= SPACE) {
        return at > start ? at : this.#fail(at);
      }
    }
    const line = lineAt(bytes, start);
    throw fileError(
      `The JSON that starts on line ${line} never ends. The file may be cut short, or lack a bracket or a quote.`,
    );
  }

  #fail(at: number): never {
    const [found = ''] = fromUtf8(this.#bytes, at, at + 30).split(/[\r\n]/);
    throw fileError(`It is not valid JSON at line ${lineAt(this.#bytes, at)}, near ${quote(found)}.`);
  }
}
