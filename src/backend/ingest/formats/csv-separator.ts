import type { ReadingWarning } from '../../../protocol/reading.js';
import { dictionaryValue } from '../../table/dictionary.js';
import { quote } from '../messages.js';
import type { RawColumn } from '../raw/raw-table.js';
import { plainDigits } from '../values/digits.js';
import { CsvCursor } from './csv-cursor.js';

/** In order of preference: values hold commas far more often than tabs. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 200;
const SAMPLE_BYTES = 1 << 22;

/** Stands for the separator of a file with one column. It never occurs in UTF-8. */
export const NO_SEPARATOR = '\xff';

/** The separator that splits the most rows alike. */
export function guessSeparator(text: Uint8Array, firstLine: number): string {
  const sample = text.subarray(0, SAMPLE_BYTES);
  if (isColumnOfNumbers(new CsvCursor(sample, NO_SEPARATOR, firstLine))) return NO_SEPARATOR;
  const scores = SEPARATORS.map((separator) => scoreOf(new CsvCursor(sample, separator, firstLine)));
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)]! : NO_SEPARATOR;
}

function scoreOf(cursor: CsvCursor): number {
  const widths: number[] = [];
  while (widths.length < SAMPLE_ROWS && cursor.next()) {
    if (cursor.cellCount > 1 || cursor.text(0).trim()) widths.push(cursor.cellCount);
  }
  const split = widths.filter((width) => width > 1);
  const countOf = (width: number) => split.filter((other) => other === width).length;
  const [usual] = [...new Set(split)].sort((a, b) => countOf(b) - countOf(a));
  if (usual === undefined) return 0;

  // The rows before the first of the usual width may be titles, and count for nothing. A ragged row counts for less.
  const fitting = (width: number) => (width === usual ? 1 : width > 1 ? 0.75 : 0);
  const fit = widths.reduce((sum, width) => sum + fitting(width), 0);
  const table = widths.slice(widths.indexOf(usual));
  const agreement = table.reduce((sum, width) => sum + fitting(width), 0) / table.length;
  const isByChance = widths[0] === 1 && (split.length < 2 || agreement < 0.5 || split.length < widths.length / 5);
  if (isByChance) return 0;
  return (fit * agreement ** 3) / (1 + cursor.strayQuotes.count / widths.length);
}

/** One header over numbers with decimal commas would otherwise be split into two columns under a title. */
function isColumnOfNumbers(cursor: CsvCursor): boolean {
  if (!cursor.next() || /[\t;|,]/.test(cursor.text(0))) return false;
  for (let rows = 0; rows < SAMPLE_ROWS && cursor.next(); rows++) {
    if (!/^(-?[\d .]+(,\d+)?|-?\d{1,3}(,\d{3})+(\.\d+)?|)$/.test(plainDigits(cursor.text(0).trim()))) return false;
  }
  return true;
}

/** Warns of a lone column whose header and rows all hold a mark that may have been meant to separate them. */
export function unsplitWarnings({ header, dictionary }: RawColumn): ReadingWarning[] {
  const length = Math.min(dictionary.ends.length - 1, SAMPLE_ROWS);
  const texts = Array.from({ length }, (_, index) => dictionaryValue(dictionary, index + 1));
  const isInAll = (mark: string) => length > 0 && [header, ...texts].every((text) => text.includes(mark));
  const areFigures = texts.every((text) => /^[-\d.]+( [-\d.]+){2,}$/.test(text));
  const mark = [...SEPARATORS, '^', '~', '؛', '،', '  ', ...(areFigures ? [' '] : [])].find(isInAll);
  if (!mark) return [];
  const advice = /^[ ^~]$/.test(mark) ? `set "separator" to ${quote(mark)}` : 'save the file again as CSV';
  return [{ message: `The file was read as one column. If ${quote(mark)} separates its values, ${advice}.` }];
}
