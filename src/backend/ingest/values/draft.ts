import type { Annotation, FieldType } from '../../../protocol/dataset.js';
import type { ReadingWarning } from '../../../protocol/reading.js';
import { dictionaryValue } from '../../table/dictionary.js';
import type { Column } from '../../table/table.js';
import { Occurrences } from '../messages.js';
import type { NamedColumn } from '../names.js';
import type { RawColumn } from '../raw/raw-table.js';

/** What a column's texts turned out to be. */
export interface Typed {
  readonly type: FieldType;
  readonly column: Column;
  /** What the way of writing tells, such as a unit. */
  readonly annotations?: readonly Annotation[];
  /** Its times were written with no offset, and no time zone was stated. */
  readonly isZoneless?: boolean;
}

/** A column on its way to having a type. */
export class Draft {
  readonly raw: RawColumn;
  readonly name: string;
  readonly label: string;
  readonly listed: NamedColumn['listed'];
  /** The header as plain lower-case words, for telling what the column is about. */
  readonly words: string;
  /** By code, the number of rows. */
  readonly counts: Uint32Array;
  readonly filledRows: number;
  readonly warnings: ReadingWarning[] = [];
  readonly #lines: Uint32Array;

  constructor({ raw, name, label, words, listed }: NamedColumn, lines: Uint32Array) {
    this.raw = raw;
    this.name = name;
    this.label = label;
    this.words = words;
    this.listed = listed;
    this.#lines = lines;
    this.counts = new Uint32Array(raw.dictionary.ends.length);
    for (let row = 0; row < raw.codes.length; row++) this.counts[raw.codes[row]!]!++;
    this.filledRows = raw.codes.length - this.counts[0]!;
  }

  text(code: number): string {
    return dictionaryValue(this.raw.dictionary, code);
  }

  /** Per row, the value of its code. */
  spread(byCode: Float64Array): Float64Array {
    const { codes } = this.raw;
    const values = new Float64Array(codes.length);
    for (let row = 0; row < codes.length; row++) values[row] = byCode[codes[row]!]!;
    return values;
  }

  /** Warns about the column, or about the rows that have one of these codes. */
  warn(message: string, codes?: Iterable<number>): void {
    if (!codes) return void this.warnings.push({ message, field: this.name });
    const wanted = new Set(codes);
    const rows = new Occurrences();
    this.raw.codes.forEach((code, row) => wanted.has(code) && rows.add(this.#lines[row]!));
    this.warnings.push({ ...rows.warning(message), field: this.name });
  }
}
