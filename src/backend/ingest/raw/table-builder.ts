import { DEFAULT_MAX_FILE_BYTES, MAX_COLUMNS } from '../../../protocol/limits.js';
import { grown } from '../../table/arrays.js';
import type { Job } from '../job.js';
import { counted, fileError } from '../messages.js';
import { ColumnBuilder } from './column-builder.js';
import type { RawColumn } from './raw-table.js';

/** An empty cell takes memory though it may take no room in the file, so the file's limit bounds the cells too. */
const CELLS_PER_BYTE = 0.4;

/** From so many rows, the size of the whole table can be foreseen. */
const ROWS_TO_JUDGE_BY = 30_000;

export function checkColumnCount(count: number): void {
  if (count <= MAX_COLUMNS) return;
  throw fileError(
    `It has more than the limit of ${counted(MAX_COLUMNS, 'column')}. Remove some, or turn them into rows.`,
  );
}

/** Gathers a table row by row, within the limits. */
export class TableBuilder {
  rowCount = 0;
  readonly #columns: ColumnBuilder[] = [];
  readonly #maxCells: number;
  #lines = new Uint32Array(16);

  constructor(job: Job) {
    this.#maxCells = Math.max(job.maxBytes, DEFAULT_MAX_FILE_BYTES) * CELLS_PER_BYTE;
  }

  column(index: number): ColumnBuilder {
    while (index >= this.#columns.length) {
      checkColumnCount(index + 1);
      this.#checkCells(index + 1);
      this.#columns.push(new ColumnBuilder());
    }
    return this.#columns[index]!;
  }

  /** `share` is how much of the file the rows so far took, if that is known. */
  endRow(line: number, share = 1): void {
    if (this.rowCount === ROWS_TO_JUDGE_BY && share < 0.5) {
      const times = Math.min(1.05 / share, this.#maxCells / (this.rowCount * this.#columns.length));
      for (const column of this.#columns) column.reserve(this.rowCount, times);
    }
    if (this.rowCount === this.#lines.length) this.#lines = grown(this.#lines, this.rowCount + 1);
    this.#lines[this.rowCount++] = line;
    this.#checkCells(this.#columns.length);
  }

  async finish(headers: readonly string[], job: Job): Promise<{ columns: RawColumn[]; lines: Uint32Array }> {
    if (headers.length > 0) this.column(headers.length - 1);
    const columns: RawColumn[] = [];
    // Each builder is let go as soon as it is done with, to keep the peak of memory low.
    for (let builder = this.#columns.shift(); builder; builder = this.#columns.shift()) {
      columns.push(await builder.finish(headers[columns.length] ?? '', this.rowCount, job));
      if (job.isDueToPause) await job.pause();
    }
    job.advance('parsing', undefined, { rows: this.rowCount });
    return { columns, lines: this.#lines.subarray(0, this.rowCount) };
  }

  #checkCells(columnCount: number): void {
    if (this.rowCount * columnCount <= this.#maxCells) return;
    throw fileError(
      `It has more than the limit of ${counted(this.#maxCells, 'cell')}. Split it, or raise "max_file_bytes".`,
    );
  }
}
