import { head } from '../bytes.js';
import { counted } from '../messages.js';
import { readGrid } from '../raw/grid.js';
import type { RawTable, ReadContext } from '../raw/raw-table.js';
import { CsvCursor } from './csv-cursor.js';
import { NO_SEPARATOR, guessSeparator, unsplitWarnings } from './csv-separator.js';

/** Excel's way of naming the separator, on a line before the table. */
const SEPARATOR_LINE = /^"?sep=([\t -~])"?[,;\t ]*[\r\n]/i;

export async function readCsv(text: Uint8Array, context: ReadContext): Promise<RawTable> {
  const { settings } = context;
  const announced = SEPARATOR_LINE.exec(head(text, 2100))?.[1];
  const firstLine = announced ? 2 : 1;
  const separator = settings.separator ?? announced ?? guessSeparator(text, settings.header_line || firstLine);

  let cursor!: CsvCursor;
  const grid = await readGrid(() => (cursor = new CsvCursor(text, separator, firstLine)), context);
  const { columns, lines, headerLine } = grid;
  const warnings = [...grid.warnings];
  const { strayQuotes } = cursor;
  if (strayQuotes.count > 0) {
    const message =
      `A quote is out of place or never closed in ${counted(strayQuotes.count, 'cell')}, and is kept as text. ` +
      `The file may be damaged: check these rows.`;
    warnings.push(strayQuotes.warning(message));
  }
  // Notes below the table are short too, but are no longer among its rows.
  const shortLines = grid.shortRows.lines.filter((line) => lines.includes(line));
  if (shortLines.length > 0) {
    const count = grid.shortRows.count - (grid.shortRows.lines.length - shortLines.length);
    const message = `Fewer cells than the header has were found in ${counted(count, 'row')}. Their last columns are empty.`;
    warnings.push({ message, count, lines: shortLines });
  }
  if (columns.length === 1 && !settings.separator) warnings.push(...unsplitWarnings(columns[0]!));
  const source = { format: 'csv', separator: separator === NO_SEPARATOR ? undefined : separator, headerLine };
  return { source, columns, lines, warnings };
}
