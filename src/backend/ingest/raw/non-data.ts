import { fold } from '../../../protocol/fold.js';
import type { ReadingWarning } from '../../../protocol/reading.js';
import { codeAt, dictionaryValue, findCode } from '../../table/dictionary.js';
import { LINES_LISTED, counted, quote, quoteSome } from '../messages.js';
import type { RawColumn, RawTable } from './raw-table.js';
import { withoutRows } from './recode.js';

type Rows = Pick<RawTable, 'columns' | 'lines'>;

const MOST_FOOTNOTES = 30;
const NOTE =
  /^((data )?sources?|notes?|nb|champ|lecture|quelle|fuente|fonte|bron|المصدر|ملاحظة)\s*:|^[*†©#] ?\p{L}|^© |^[-_=]{4,}$|^\(\d+ rows?( affected)?\)$/u;
/** The first cell of a note whose text is in the second. */
const NOTE_KEY = /^(sources?|notes?|المصدر) ?:?$/i;
const TOTAL_WORD =
  '(grand |sub-?|sous-)?tota(ls?|le|ux|al)( general)?|ensemble|insgesamt|gesamt|summe|razem|итого|всего|合计|合計|(ال)?[اإ]جمالي|(ال)?مجموع( الكلي| العام)?';
const TOTAL = new RegExp(`^(${TOTAL_WORD})\\s*:?$|\\S (sub)?total$`, 'i');
/** "Total France" is a total at the foot of a table. Elsewhere it is as likely a company. */
const LAST_TOTAL = new RegExp(`^(${TOTAL_WORD})( |$)`, 'i');
const MENTIONS_TOTAL = /tota|ensemble|gesamt|summe|razem|итого|всего|合|جمالي|مجموع/gi;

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
  const texts = notes.map((row) => `${textAt(first, row)} ${textAt(second, row)}`.trim());
  if (notes.length > 0) warn(`Left out as notes below the table: ${quoteSome(texts, 3)}.`, notes);

  const lastRow = table.lines.length - notes.length - 1;
  const totals = totalRows([first, second], lastRow);
  const rows = [...totals.keys()].sort((a, b) => a - b);
  const [totalRow, otherTotalRow] = rows;
  if (totalRow !== undefined) {
    const label = quote(totals.get(totalRow)!);
    const message =
      otherTotalRow === undefined
        ? `${totalRow === lastRow ? 'The last' : 'One'} row, ${label}, looks like a total. It is kept, so sums count its figures too.`
        : `${counted(totals.size, 'row')}, such as ${label}, look like totals. They are kept, so sums count their figures too.`;
    warn(message, rows);
  }

  const dropped = new Set([...repeats, ...notes]);
  if (dropped.size === 0) return { ...table, warnings };
  const columns = table.columns.map((column) => withoutRows(column, dropped));
  return { columns, lines: table.lines.filter((_, row) => !dropped.has(row)), warnings };
}

/** The label of each row that has one such as "Total". */
function totalRows(columns: readonly RawColumn[], lastRow: number): Map<number, string> {
  const totals = new Map<number, string>();
  for (const column of columns) {
    const { dictionary, codes } = column;
    const mentions = Array.from(dictionary.text.matchAll(MENTIONS_TOTAL), ({ index }) => codeAt(dictionary, index));
    const labels = new Set(mentions.filter((code) => TOTAL.test(fold(dictionaryValue(dictionary, code)))));
    if (labels.size > 0) codes.forEach((code, row) => labels.has(code) && totals.set(row, textAt(column, row)));
    if (LAST_TOTAL.test(fold(textAt(column, lastRow)))) totals.set(lastRow, textAt(column, lastRow));
  }
  return totals;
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
  const isKey = (row: number) => NOTE_KEY.test(textAt(first!, row));
  const isLone = (row: number) => others.every(({ codes }, index) => codes[row] === 0 || (index === 0 && isKey(row)));
  for (let row = lines.length - 1; row > 0 && isLone(row); row--) {
    if (rows.unshift(row) > MOST_FOOTNOTES) return [];
  }
  const onlyGap = rowsAfterGaps.find((row) => row > 0);
  const start = rows.findIndex((row) => {
    const text = fold(textAt(first!, row));
    return NOTE.test(text) || (isKey(row) && row === onlyGap) || (row === onlyGap && text.split(' ').length >= 3);
  });
  return start < 0 ? [] : rows.slice(start);
}
