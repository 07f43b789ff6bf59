import type { ReadingWarning } from '../../../protocol/reading.js';
import { Occurrences, counted, fileError, quoteSome } from '../messages.js';
import type { ColumnBuilder } from './column-builder.js';
import { findHeader, type Header, type SampleRow } from './header.js';
import { withoutNonData } from './non-data.js';
import type { RawTable, ReadContext } from './raw-table.js';
import { TableBuilder, checkColumnCount } from './table-builder.js';

const SAMPLE_ROWS = 100;

/** Walks through rows of cells, in which nothing marks the header. */
export interface RowCursor {
  /** Moves to the next row, and says whether there is one. */
  next(): boolean;
  readonly line: number;
  readonly cellCount: number;
  /** How much of the whole lies behind, from 0 to 1. */
  readonly share: number;
  text(index: number): string;
  /** Says whether the cell held anything. */
  copy(index: number, column: ColumnBuilder, row: number): boolean;
}

export interface Grid extends Pick<RawTable, 'columns' | 'lines' | 'warnings'> {
  readonly headerLine: number | undefined;
  /** The rows that have fewer cells than the header has labels. */
  readonly shortRows: Occurrences;
}

/** Finds the table in a grid. `open` is called twice: for a look at the first rows, and for all of them. */
export async function readGrid(open: () => RowCursor, { settings, job }: ReadContext): Promise<Grid> {
  const header = readHeader(open(), settings.header_line);
  const lastSkippedLine = Math.max(header.line ?? 0, header.notes.at(-1)?.line ?? 0);
  const width = header.labels.findLastIndex(Boolean) + 1;
  const builder = new TableBuilder(job);
  const [shortRows, longRows] = [new Occurrences(), new Occurrences()];
  const rowsAfterGaps: number[] = [];

  for (const cursor = open(); cursor.next();) {
    if (cursor.line > lastSkippedLine) {
      const filledWidth = copyRow(cursor, builder);
      if (filledWidth > 0) builder.endRow(cursor.line, cursor.share);
      else if (rowsAfterGaps.at(-1) !== builder.rowCount) rowsAfterGaps.push(builder.rowCount);
      if (filledWidth > 0 && cursor.cellCount < width) shortRows.add(cursor.line);
      if (width > 0 && filledWidth > header.labels.length) longRows.add(cursor.line);
    }
    if (cursor.line % 16 === 0 && job.isDueToPause) {
      job.advance('parsing', cursor.share, { rows: builder.rowCount });
      await job.pause();
    }
  }

  const all = await builder.finish(header.labels.slice(0, width), job);
  const used = all.columns.filter((column) => column.header || column.dictionary.text);
  const { columns, lines, warnings } = withoutNonData({ columns: used, lines: all.lines }, rowsAfterGaps);
  if (settings.header_line === undefined && columns.length > 0) warnings.unshift(...headerWarnings(header));
  if (longRows.count > 0) {
    const message =
      `More cells than the header has were found in ${counted(longRows.count, 'row')}, and kept in added columns. ` +
      `A separator in a value without quotes moves the values after it into the wrong columns.`;
    warnings.push(longRows.warning(message));
  }
  return { columns, lines, warnings, headerLine: header.line, shortRows };
}

/** Gives the number of cells up to the last one that is filled. */
function copyRow(cursor: RowCursor, builder: TableBuilder): number {
  let filledWidth = 0;
  for (let index = 0; index < cursor.cellCount; index++) {
    if (cursor.copy(index, builder.column(index), builder.rowCount)) filledWidth = index + 1;
  }
  return filledWidth;
}

function readHeader(cursor: RowCursor, statedLine: number | undefined): Header {
  if (statedLine === 0) return { labels: [], line: undefined, notes: [] };
  const rows: SampleRow[] = [];
  let followsGap = false;
  while (rows.length < SAMPLE_ROWS && cursor.next()) {
    if (cursor.line < (statedLine ?? 0)) continue;
    checkColumnCount(cursor.cellCount);
    const cells = Array.from({ length: cursor.cellCount }, (_, index) => cursor.text(index).trim());
    const isFilled = cells.some(Boolean);
    if (isFilled && statedLine) return { labels: cells, line: cursor.line, notes: [] };
    if (isFilled) rows.push({ line: cursor.line, cells, followsGap });
    followsGap = !isFilled;
  }
  if (statedLine) throw fileError(`"header_line" is ${statedLine}, but nothing is written from that line on.`);
  return findHeader(rows);
}

function headerWarnings({ line, notes }: Header): ReadingWarning[] {
  const warnings: ReadingWarning[] = [];
  if (notes.length > 0) {
    const texts = notes.map(({ cells }) => cells.filter(Boolean).join(' '));
    const message = `Left out as titles, notes or units: ${quoteSome(texts, 3)}. If that is wrong, set "header_line".`;
    warnings.push({ message, count: notes.length, lines: notes.map((note) => note.line) });
  }
  if (line === undefined) {
    const message = 'The first row looks like data, so the columns are numbered. If it is a header, set "header_line".';
    warnings.push({ message });
  }
  return warnings;
}

export interface ValueRow {
  readonly line: number;
  readonly cells: readonly (string | number | undefined)[];
  readonly share: number;
}

/** A cursor over rows that a reader has already taken apart. */
export class ValueCursor implements RowCursor {
  readonly #rows: Iterator<ValueRow, unknown>;
  #cells: ValueRow['cells'] = [];
  line = 0;
  share = 0;

  constructor(rows: Iterator<ValueRow, unknown>) {
    this.#rows = rows;
  }

  get cellCount(): number {
    return this.#cells.length;
  }

  next(): boolean {
    const result = this.#rows.next();
    if (!result.done) ({ line: this.line, share: this.share, cells: this.#cells } = result.value);
    return !result.done;
  }

  text(index: number): string {
    return String(this.#cells[index] ?? '');
  }

  copy(index: number, column: ColumnBuilder, row: number): boolean {
    return column.set(row, this.#cells[index] ?? '');
  }
}
