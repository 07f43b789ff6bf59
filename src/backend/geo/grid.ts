import type { Grouping } from '../analyze/grouping.js';
import { keepRange, type Rows } from '../query/rows.js';
import { memo } from '../table/memo.js';
import type { PointColumn } from '../table/table.js';
import { mercatorX, mercatorYs } from './mercator.js';

/** Points gathered in the squares of a grid that is fixed to the world, whatever the view. */
export interface Grid {
  /** The rows that have a point, by cell. Only cells with points are numbered. */
  readonly grouping: Grouping;
  /** The cell at a column and a line of the grid, or -1. */
  cellAt(column: number, line: number): number;
  /** By cell. */
  readonly columns: readonly number[];
  readonly lines: readonly number[];
}

const hasGaps = memo(({ latitudes }: PointColumn) => latitudes.includes(NaN));

/** `side` is that of a cell, the world's being 1. */
export function gridPoints(points: PointColumn, candidates: Rows, side: number): Grid {
  const rows = hasGaps(points) ? keepRange(candidates, points.latitudes, -Infinity, Infinity) : candidates;
  const { longitudes } = points;
  const ys = mercatorYs(points);
  const scale = 1 / side;
  const cells = new CellTable();
  const groups = new Uint32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    groups[index] = cells.add((mercatorX(longitudes[row]!) * scale) | 0, (ys[row]! * scale) | 0);
  }
  const { columns, lines } = cells;
  return { grouping: { rows, groups, size: columns.length }, columns, lines, cellAt: (x, y) => cells.find(x, y) };
}

/** An open-addressed table of cells. A slot holds a column, a line and the cell's number plus one. */
class CellTable {
  readonly columns: number[] = [];
  readonly lines: number[] = [];
  #slots = new Int32Array(3 * 4096);
  #shift = 32 - 12;

  find(column: number, line: number): number {
    return this.#slots[this.#slotOf(column, line) + 2]! - 1;
  }

  add(column: number, line: number): number {
    const cell = this.find(column, line);
    return cell >= 0 ? cell : this.#insert(column, line);
  }

  #slotOf(column: number, line: number): number {
    const slots = this.#slots;
    let at = 3 * ((Math.imul(column, 0x9e3779b1) + Math.imul(line, 0x6a09e667)) >>> this.#shift);
    while ((slots[at] !== column || slots[at + 1] !== line) && slots[at + 2] !== 0) at = (at + 3) % slots.length;
    return at;
  }

  #insert(column: number, line: number): number {
    const cell = this.columns.push(column) - 1;
    this.lines.push(line);
    const isCrowded = 4 * 3 * cell > this.#slots.length;
    if (isCrowded) {
      this.#slots = new Int32Array(2 * this.#slots.length);
      this.#shift--;
    }
    for (let placed = isCrowded ? 0 : cell; placed <= cell; placed++) {
      const at = this.#slotOf(this.columns[placed]!, this.lines[placed]!);
      this.#slots[at] = this.columns[placed]!;
      this.#slots[at + 1] = this.lines[placed]!;
      this.#slots[at + 2] = placed + 1;
    }
    return cell;
  }
}
