import type { Field } from '../../protocol/dataset.js';
import { isNumeric } from '../../protocol/fields.js';
import { dictionaryValue } from '../table/dictionary.js';
import { readerOf } from '../table/records.js';
import type { TextColumn } from '../table/table.js';
import { readCsvStyle, type CsvStyle } from './csv-style.js';
import { fileUrl, writeRows, type Chunks, type Export } from './export.js';

type CellWriter = (row: number) => string;

/** The cells of a column with no more distinct values than this are each written once. */
const MAX_CELLS_KEPT = 20_000;

export function writeCsv(job: Export): Chunks {
  const style = readCsvStyle(job.parameters);
  const usesLabels = job.parameters.flag('use_labels_for_header');
  const header = job.fields.map(({ name, label }) => style.text(usesLabels ? label : name));
  const cells = job.fields.map((field) => cellWriter(job, field, style));

  function writeLine(row: number): string {
    let line = cells[0]?.(row) ?? '';
    for (let index = 1; index < cells.length; index++) line += style.separator + cells[index]!(row);
    return style.line(line);
  }

  return (function* () {
    yield style.line(header.join(style.separator));
    yield* writeRows(job.rows, writeLine);
  })();
}

function cellWriter(job: Export, field: Field, style: CsvStyle): CellWriter {
  const column = job.dataset.table.columns.get(field.name)!;
  if (column.kind === 'text') {
    return textWriter(column, field.type === 'file' ? (path) => style.text(fileUrl(job, path)) : style.text);
  }

  // Most separators cannot occur in a number, which spares a test for each cell.
  const quote = /[-+.,\de]/.test(style.separator) ? style.plain : (cell: string) => cell;
  if (column.kind === 'point') {
    const { latitudes, longitudes } = column;
    return (row) => (Number.isNaN(latitudes[row]) ? '' : quote(`${latitudes[row]!},${longitudes[row]!}`));
  }
  if (column.kind === 'number' && isNumeric(field)) {
    const { values } = column;
    return (row) => (Number.isNaN(values[row]) ? '' : quote(String(values[row])));
  }

  const read = readerOf(job, field);
  return (row) => {
    const value = read(row) ?? '';
    return style.plain(typeof value === 'string' ? value : JSON.stringify(value));
  };
}

function textWriter({ codes, dictionary }: TextColumn, write: (value: string) => string): CellWriter {
  const cellOf = (code: number) => (code === 0 ? '' : write(dictionaryValue(dictionary, code)));
  if (dictionary.ends.length > MAX_CELLS_KEPT) return (row) => cellOf(codes[row]!);
  const kept = new Array<string | undefined>(dictionary.ends.length);
  return (row) => (kept[codes[row]!] ??= cellOf(codes[row]!));
}
