import { MAX_COLUMNS } from '../../../protocol/limits.js';
import { BACKSLASH, CARRIAGE_RETURN, LINE_FEED, QUOTE, endsLine, fromUtf8 } from '../bytes.js';
import { Occurrences } from '../messages.js';
import type { ColumnBuilder } from '../raw/column-builder.js';
import type { RowCursor } from '../raw/grid.js';

const SPACE = 0x20;

/** A row is cut off here, well past the limit on columns, so that a file of separators cannot fill the memory. */
const MOST_CELLS = 1 << 16;

/**
 * Finds the cells of UTF-8 text in place. CSV libraries make a string of every cell, take one kind of line end per
 * file, and let a stray quote swallow the rows after it.
 */
export class CsvCursor implements RowCursor {
  line = 0;
  cellCount = 0;
  /** The rows in which a quote opens a cell and does not close it as it should. */
  readonly strayQuotes = new Occurrences();
  readonly #bytes: Uint8Array;
  readonly #separator: number;
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  /** Per cell, whether it has quotes within its quotes. */
  readonly #isEscaped: boolean[] = [];
  #position = 0;
  #nextLine = 1;

  constructor(bytes: Uint8Array, separator: string, firstLine = 1) {
    this.#bytes = bytes;
    this.#separator = separator.charCodeAt(0);
    while (this.#nextLine < firstLine && this.#position < bytes.length) {
      if (endsLine(bytes, this.#position++)) this.#nextLine++;
    }
  }

  get share(): number {
    return this.#position / this.#bytes.length;
  }

  next(): boolean {
    const bytes = this.#bytes;
    let at = this.#position;
    if (at >= bytes.length) return false;
    this.line = this.#nextLine++;
    this.cellCount = 0;
    do at = this.#readCell(at);
    while (bytes[at++] === this.#separator);
    this.#position = bytes[at - 1] === CARRIAGE_RETURN && bytes[at] === LINE_FEED ? at + 1 : at;
    // The empty cells that a spreadsheet may pad rows with do not count against the limit.
    while (this.cellCount > MAX_COLUMNS && this.text(this.cellCount - 1) === '') this.cellCount--;
    return true;
  }

  text(index: number): string {
    const text = fromUtf8(this.#bytes, this.#starts[index], this.#ends[index]);
    if (!this.#isEscaped[index]) return text;
    const areDoubled = !text.replaceAll('""', '').includes('"');
    return text.replaceAll(areDoubled ? '""' : '\\"', '"');
  }

  copy(index: number, column: ColumnBuilder, row: number): boolean {
    if (this.#isEscaped[index]) return column.set(row, this.text(index));
    return column.setBytes(row, this.#bytes, this.#starts[index]!, this.#ends[index]!);
  }

  /** Notes the cell that starts here, and gives the position of what ends it. */
  #readCell(start: number): number {
    const bytes = this.#bytes;
    const separator = this.#separator;
    let at = this.#skipSpaces(start);
    const end = bytes[at] === QUOTE ? this.#readQuoted(at + 1) : -1;
    if (end >= 0) return end;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === separator || byte === LINE_FEED || byte === CARRIAGE_RETURN) break;
    }
    this.#addCell(start, at, false);
    return at;
  }

  /** Gives -1 if the opening quote turns out to be part of the text. */
  #readQuoted(start: number): number {
    const bytes = this.#bytes;
    let lineEnds = 0;
    let isEscaped = false;
    let at = start;
    for (; at < bytes.length; at++) {
      if (bytes[at] === QUOTE) {
        if (bytes[at + 1] !== QUOTE) break;
        isEscaped = true;
        at++;
      } else if (bytes[at]! <= CARRIAGE_RETURN && endsLine(bytes, at)) lineEnds++;
    }
    if (at < bytes.length && this.#endsCell(at + 1)) {
      this.#nextLine += lineEnds;
    } else {
      this.strayQuotes.add(this.line);
      isEscaped = true;
      at = this.#looseClosingQuote(start);
      if (at < 0) return -1;
    }
    this.#addCell(start, at, isEscaped);
    return this.#skipSpaces(at + 1);
  }

  /** The end of a cell whose inner quotes are not doubled, as in `"The "Ship", Hull"`. It must be on the same line. */
  #looseClosingQuote(start: number): number {
    const bytes = this.#bytes;
    let innerQuotes = 0;
    for (let at = start; at < bytes.length && !endsLine(bytes, at); at++) {
      if (bytes[at] !== QUOTE || bytes[at - 1] === BACKSLASH) continue;
      if (innerQuotes % 2 === 0 && this.#endsCell(at + 1)) return at;
      if (bytes[at - 1] === this.#separator) break;
      innerQuotes++;
    }
    return -1;
  }

  #endsCell(from: number): boolean {
    const byte = this.#bytes[this.#skipSpaces(from)];
    return byte === undefined || byte === this.#separator || byte === LINE_FEED || byte === CARRIAGE_RETURN;
  }

  #skipSpaces(from: number): number {
    let at = from;
    if (this.#separator !== SPACE) while (this.#bytes[at] === SPACE) at++;
    return at;
  }

  #addCell(start: number, end: number, isEscaped: boolean): void {
    if (this.cellCount === MOST_CELLS) return;
    this.#starts[this.cellCount] = start;
    this.#ends[this.cellCount] = end;
    this.#isEscaped[this.cellCount++] = isEscaped;
  }
}
