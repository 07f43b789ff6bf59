import { mercatorX } from './mercator.js';
import type { TreeNode } from './point-tree.js';

/** Squares that are fixed to the world, whatever the view. Only those that hold points get a number, from 0. */
export class Grid {
  /** That of a cell, the world's being 1. */
  readonly side: number;
  /** By cell. */
  readonly columns: number[] = [];
  readonly lines: number[] = [];

  readonly #scale: number;
  /** An open-addressed table. A slot holds a column, a line and the cell's number plus one. */
  #slots = new Int32Array(3 * 4096);
  #shift = 32 - 12;

  constructor(side: number) {
    this.side = side;
    this.#scale = 1 / side;
  }

  get size(): number {
    return this.columns.length;
  }

  /** The cell at a column and a line, or -1. */
  find(column: number, line: number): number {
    return this.#slots[this.#slotOf(column, line) + 2]! - 1;
  }

  /** The cell of a longitude and a Mercator y. */
  add(longitude: number, y: number): number {
    const column = this.#stepOf(mercatorX(longitude));
    const line = this.#stepOf(y);
    const cell = this.find(column, line);
    return cell >= 0 ? cell : this.#insert(column, line);
  }

  /** Whether all the points of a node are in one cell. */
  holds({ bounds, top, bottom }: TreeNode): boolean {
    const isInOneColumn = this.#stepOf(mercatorX(bounds[0])) === this.#stepOf(mercatorX(bounds[2]));
    return isInOneColumn && this.#stepOf(top) === this.#stepOf(bottom);
  }

  #stepOf(coordinate: number): number {
    return (coordinate * this.#scale) | 0;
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
