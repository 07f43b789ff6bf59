import { ApiError } from '../../protocol/errors.js';
import type { RequestParameters } from '../routes/parameters.js';

export const CSV_TYPE = 'text/csv; charset=utf-8';

/** A spreadsheet would run a cell that starts like this. */
export const FORMULA_START = /^[=+\-@\t\r]/;

export interface CsvStyle {
  readonly separator: string;
  readonly quotesAll: boolean;
  /** Writes a cell that can never be a formula, such as a number or coordinates. */
  readonly plain: (value: string) => string;
  readonly text: (value: string) => string;
  /** Ends a row whose cells are already joined. */
  readonly line: (cells: string) => string;
}

export function readCsvStyle(parameters: RequestParameters): CsvStyle {
  const given = parameters.text('csv_separator') ?? ';';
  const separator = given === '\\t' ? '\t' : given;
  if (separator.length !== 1 || separator > '\x7f' || '"\r\n'.includes(separator)) {
    throw new ApiError('bad-request', '"csv_separator" must be one ASCII character, and not a quote or a line break.');
  }

  const special = new RegExp(`["\\r\\n\\x${separator.charCodeAt(0).toString(16).padStart(2, '0')}]`);
  const quotesAll = parameters.flag('quote_all');
  const plain = (value: string) => (quotesAll || special.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  const escaped = (value: string) => plain(FORMULA_START.test(value) ? `'${value}` : value);
  return {
    separator,
    quotesAll,
    plain,
    text: parameters.flag('escape_formulas', true) ? escaped : plain,
    // Readers skip a blank line, which would lose a row whose only cell is empty.
    line: (cells) => `${cells || '""'}\r\n`,
  };
}
