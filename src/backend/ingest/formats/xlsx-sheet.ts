import { fromUtf8 } from '../bytes.js';
import type { ValueRow } from '../raw/grid.js';
import { checkColumnCount } from '../raw/table-builder.js';
import { numberCell, type NumberFormat } from './xlsx-numbers.js';
import { streamXml, type Attributes, type XmlListener } from './xml-stream.js';

/** What the cells of every sheet refer to. */
export interface Shared {
  readonly strings: readonly string[];
  /** By style. */
  readonly formats: readonly NumberFormat[];
  readonly epoch: 1900 | 1904;
}

type Cell = ValueRow['cells'][number];

const MERGES_BYTES = 1 << 20;

/** Gathers the text of a string or a value, without the reading aids that Japanese text has. */
export class CellText implements XmlListener {
  #text = '';
  #isInText = false;
  #isInAid = false;

  open(tag: string): void {
    if (tag === 'rPh') this.#isInAid = true;
    this.#isInText = (tag === 't' || tag === 'v') && !this.#isInAid;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.#isInAid = false;
    this.#isInText = false;
  }

  text(text: string): void {
    if (this.#isInText) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text.includes('_x')
      ? text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      : text;
  }
}

/** The rows of a sheet, with an empty one for each gap. `onUncalculated` hears of formulas saved without a result. */
export function* sheetRows(
  xml: Uint8Array,
  shared: Shared,
  onUncalculated: (line: number) => void,
): Generator<ValueRow, void> {
  const merges = verticalMerges(xml);
  const content = new CellText();
  const rows: { line: number; cells: Cell[] }[] = [];
  let row = { line: 0, cells: [] as Cell[] };
  let previous = row;
  let column = -1;
  let cell: Attributes = {};
  let hasFormula = false;

  const listener: XmlListener = {
    text: (text) => content.text(text),
    open(tag, attributes) {
      content.open(tag);
      if (tag === 'row') {
        [previous, row, column] = [row, { line: Number(attributes().r ?? row.line + 1), cells: [] }, -1];
        if (row.line > previous.line + 1) rows.push({ line: row.line - 1, cells: [] });
      } else if (tag === 'c') {
        cell = attributes();
        column = cell.r ? columnIndex(cell.r) : column + 1;
        hasFormula = false;
      } else if (tag === 'f') hasFormula = true;
    },
    close(tag) {
      content.close(tag);
      if (tag === 'c') {
        const text = content.take();
        if (text !== '') checkColumnCount(column + 1);
        if (text !== '') row.cells[column] = valueOf(text, cell, shared);
        else if (hasFormula && cell.t !== 'str') onUncalculated(row.line);
      } else if (tag === 'row') {
        const isFilled = row.cells.length > 0;
        for (const merge of merges.get(previous.line) ?? []) {
          if (merge.lastLine < row.line) continue;
          if (isFilled) row.cells[merge.column] ??= previous.cells[merge.column];
          merges.set(row.line, [...(merges.get(row.line) ?? []), merge]);
        }
        rows.push(row);
      }
    },
  };
  for (const share of streamXml(xml, listener)) for (const next of rows.splice(0)) yield { ...next, share };
}

function valueOf(text: string, { t: type = 'n', s: style = '0' }: Attributes, shared: Shared): Cell {
  if (type === 's') return shared.strings[Number(text)];
  if (type === 'b') return String(text === '1' || text === 'true');
  return type === 'n' ? numberCell(text, shared.formats[Number(style)], shared.epoch) : text;
}

function columnIndex(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 0x41; at++) column = column * 26 + (reference.charCodeAt(at) & 0x1f);
  return column - 1;
}

/** By first line, the cells merged downwards: their value holds for each row. They are listed after the rows. */
function verticalMerges(xml: Uint8Array): Map<number, { column: number; lastLine: number }[]> {
  const merges = new Map<number, { column: number; lastLine: number }[]>();
  const tail = fromUtf8(xml, Math.max(0, xml.length - MERGES_BYTES));
  for (const [, letters = '', first, last] of tail.matchAll(/mergeCell ref="([A-Z]+)(\d+):\1(\d+)"/g)) {
    merges.set(Number(first), [
      ...(merges.get(Number(first)) ?? []),
      { column: columnIndex(letters), lastLine: Number(last) },
    ]);
  }
  return merges;
}
