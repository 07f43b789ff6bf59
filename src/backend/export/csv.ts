import type { Field } from '../../protocol/dataset.js';
import { isNumeric } from '../../protocol/fields.js';
import { ByteBuffer } from './byte-buffer.js';
import { headerOf, textReader } from './cells.js';
import { readCsvStyle, type CsvStyle } from './csv-style.js';
import { CHUNK_LENGTH, type Chunks, type Export } from './export.js';

type CellWriter = (row: number) => void;

/** The cells of a column with no more distinct values than this are each quoted once. */
const MAX_CELLS_KEPT = 20_000;

const COMMA = 0x2c;

export function writeCsv(job: Export): Chunks {
  const style = readCsvStyle(job.parameters);
  const output = new ByteBuffer();
  const cells = job.fields.map((field) => cellWriter(job, field, style, output));
  const separator = style.separator.charCodeAt(0);
  output.text(style.line(job.fields.map((field) => style.text(headerOf(job, field))).join(style.separator)));

  function writeLine(row: number): void {
    const start = output.length;
    for (let index = 0; index < cells.length; index++) {
      if (index > 0) output.byte(separator);
      cells[index]!(row);
    }
    output.text(output.length > start ? '\r\n' : style.line(''));
  }

  return (function* () {
    for (let index = 0; index < job.rows.length; index++) {
      writeLine(job.rows[index]!);
      if (output.length >= CHUNK_LENGTH) yield output.take();
    }
    yield output.take();
  })();
}

function cellWriter(job: Export, field: Field, style: CsvStyle, output: ByteBuffer): CellWriter {
  const column = job.dataset.table.columns.get(field.name)!;
  const read = textReader(job, field);
  if (column.kind === 'text') {
    const { codes, dictionary } = column;
    if (dictionary.ends.length > MAX_CELLS_KEPT) return (row) => output.text(style.text(read(row)));
    const kept = new Array<string | undefined>(dictionary.ends.length);
    return (row) => output.text((kept[codes[row]!] ??= style.text(read(row))));
  }

  // Numbers need quotes only under an odd separator.
  const areNumbersPlain = !style.quotesAll && !/[-+.\de]/.test(style.separator);
  if (column.kind === 'number' && isNumeric(field) && areNumbersPlain) {
    const { values } = column;
    return (row) => {
      if (!Number.isNaN(values[row])) output.number(values[row]!);
    };
  }
  if (column.kind === 'point' && areNumbersPlain) {
    const { latitudes, longitudes } = column;
    const quote = style.separator === ',' ? '"' : '';
    return (row) => {
      if (Number.isNaN(latitudes[row])) return;
      output.text(quote);
      output.number(latitudes[row]!);
      output.byte(COMMA);
      output.number(longitudes[row]!);
      output.text(quote);
    };
  }
  return (row) => output.text(style.plain(read(row)));
}
