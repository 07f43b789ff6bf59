import { fold } from '../../../protocol/fold.js';
import type { ReadingWarning } from '../../../protocol/reading.js';
import { dictionaryValue, findCode } from '../../table/dictionary.js';
import { LINES_LISTED, counted, quote, quoteSome } from '../messages.js';
import type { RawColumn, RawTable } from './raw-table.js';
import { withoutRows } from './recode.js';

type Rows = Pick<RawTable, 'columns' | 'lines'>;

const MOST_FOOTNOTES = 30;
const NOTE =
  /^((data )?sources?|notes?|nb|champ|lecture|المصدر|ملاحظة)\s*:|^[*†©#] ?\p{L}|^© |^\(\d+ rows?( affected)?\)$/u;
const TOTAL = /^((grand |sub-?)?totals?|total general|totaux|ensemble|(ال)?اجمالي|(ال)?مجموع)\s*:?$/;

const textAt = ({ dictionary, codes }: RawColumn, row: number) => dictionaryValue(dictionary, codes[row] ?? 0);

/** Takes out the notes below a table and the repeats of its header. A total stays, with a warning. */
export function withoutNonData(table: Rows, rowsAfterGaps: readonly number[]): Rows & { warnings: ReadingWarning[] } {
  const warnings: ReadingWarning[] = [];
  const warn = (message: string, rows: readonly number[]) =>
    warnings.push({ message, count: rows.length, lines: rows.slice(0, LINES_LISTED).map((row) => table.lines[row]!) });
  const [first, second] = table.columns;
  if (!first || !second) return { ...table, warnings };

  const repeats = repeatedHeaders(table.columns);
  if (repeats.length > 0) warn(`The header is repeated in ${counted(repeats.length, 'row')}, left out.`, repeats);
  const notes = footnotes(table, rowsAfterGaps);
  const texts = notes.map((row) => textAt(first, row));
  if (notes.length > 0) warn(`Left out as notes below the table: ${quoteSome(texts, 3)}.`, notes);

  const lastRow = table.lines.length - notes.length - 1;
  const total = [first, second].map((column) => textAt(column, lastRow)).find((text) => TOTAL.test(fold(text)));
  if (total)
    warn(`The last row, ${quote(total)}, looks like a total. It is kept, so sums count its figures too.`, [lastRow]);

  const dropped = new Set([...repeats, ...notes]);
  if (dropped.size === 0) return { ...table, warnings };
  const columns = table.columns.map((column) => withoutRows(column, dropped));
  return { columns, lines: table.lines.filter((_, row) => !dropped.has(row)), warnings };
}

/** As files joined end to end have. */
function repeatedHeaders(columns: readonly RawColumn[]): number[] {
  const { codes, dictionary, header } = columns[0]!;
  const code = findCode(dictionary, header);
  const rows: number[] = [];
  for (let row = code ? codes.indexOf(code) : -1; row >= 0; row = codes.indexOf(code, row + 1)) {
    if (columns.every((column) => textAt(column, row) === column.header)) rows.push(row);
  }
  return rows;
}

/** The last rows, if they have only a first cell, and either read like notes or are sentences set apart by a gap. */
function footnotes({ columns: [first, ...others], lines }: Rows, rowsAfterGaps: readonly number[]): number[] {
  const rows: number[] = [];
  for (let row = lines.length - 1; row > 0 && others.every(({ codes }) => codes[row] === 0); row--) {
    if (rows.unshift(row) > MOST_FOOTNOTES) return [];
  }
  const onlyGap = rowsAfterGaps.find((row) => row > 0);
  const start = rows.findIndex((row) => {
    const text = fold(textAt(first!, row));
    return NOTE.test(text) || (row === onlyGap && text.split(' ').length >= 3);
  });
  return start < 0 ? [] : rows.slice(start);
}
