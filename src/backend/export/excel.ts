import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isNumeric } from '../../protocol/fields.js';
import type { Rows } from '../query/rows.js';
import { DAY, EXCEL_EPOCH, midnight } from '../table/calendar.js';
import { zoneOf } from '../table/coded-numbers.js';
import { columnOf } from '../table/schema.js';
import { headerOf, isWholeDay, textReader } from './cells.js';
import { FORMULA_START } from './csv-style.js';
import { writeRows, type Chunks, type Export } from './export.js';
import { SPREADSHEET_NAMESPACE, STYLE, workbookEntries } from './workbook.js';
import { XML_DECLARATION, escapeXml } from './xml.js';
import { writeZip } from './zip.js';

// Excel's own limits.
const MAX_SHEET_ROWS = 1_048_575;
const MAX_SHEET_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;

/** One less than a cell holds, so that a cut can move to spare a surrogate pair. */
const PIECE_LENGTH = MAX_CELL_LENGTH - 1;

/** The dates that a cell can hold. */
const FIRST_DAY = midnight(1900, 3, 1);
const END_OF_DAYS = midnight(10_000);

interface SheetColumn {
  readonly header: string;
  /** What follows the reference in a row's `<c>` element, or '' for an empty cell. */
  readonly cell: (row: number) => string;
}

/** Rows beyond a sheet's limit go on further sheets, and text beyond a cell's in further columns. */
export function writeExcel(job: Export, sheetRows = MAX_SHEET_ROWS): Chunks {
  const columns = job.fields.flatMap((field) => sheetColumns(job, field));
  if (columns.length > MAX_SHEET_COLUMNS) {
    throw new ApiError('bad-request', `Excel holds at most ${MAX_SHEET_COLUMNS} columns. Choose fewer with "fields".`);
  }
  const sheets = Array.from({ length: Math.ceil(job.rows.length / sheetRows) || 1 }, (_, index) =>
    writeSheet(columns, job.rows.subarray(index * sheetRows, (index + 1) * sheetRows)),
  );
  return writeZip(workbookEntries(job.dataset.description.datasetid, sheets));
}

function* writeSheet(columns: readonly SheetColumn[], rows: Rows): Generator<string> {
  const letters = columns.map((_, index) => columnLetters(index));
  let line = 0;
  function writeLine(cellOf: (column: SheetColumn) => string): string {
    let xml = `<row r="${++line}">`;
    columns.forEach((column, index) => {
      const cell = cellOf(column);
      if (cell) xml += `<c r="${letters[index]!}${line}"${cell}</c>`;
    });
    return `${xml}</row>`;
  }

  yield `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">`;
  yield '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';
  yield `<cols><col min="1" max="${columns.length || 1}" width="20" customWidth="1"/></cols><sheetData>`;
  yield writeLine(({ header }) => textCell(header, STYLE.header));
  yield* writeRows(rows, (row) => writeLine(({ cell }) => cell(row)));
  yield '</sheetData></worksheet>';
}

/** A, B, … Z, AA, AB… */
function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

function sheetColumns(job: Export, field: Field): SheetColumn[] {
  const header = headerOf(job, field);
  const readText = textReader(job, field);
  if (isNumeric(field) || field.type === 'datetime' || isWholeDay(field)) {
    return [{ header, cell: numberCells(job, field, readText) }];
  }
  if (field.type === 'boolean') {
    return [{ header, cell: (row) => readText(row) && ` t="b"><v>${Number(readText(row) === 'true')}</v>` }];
  }

  const mayBeLong = field.type === 'text' || field.type === 'geo_shape';
  const longest = mayBeLong ? job.rows.reduce((length, row) => Math.max(length, readText(row).length), 0) : 0;
  if (longest <= MAX_CELL_LENGTH) return [{ header, cell: (row) => textCell(readText(row)) }];
  return Array.from({ length: Math.ceil(longest / PIECE_LENGTH) }, (_, piece) => ({
    header: piece === 0 ? header : `${header} (${piece + 1})`,
    cell: (row) => textCell(pieceOf(readText(row), piece)),
  }));
}

function pieceOf(text: string, piece: number): string {
  const cutAt = (at: number) => (/[\udc00-\udfff]/.test(text.charAt(at)) ? at + 1 : at);
  return text.slice(cutAt(piece * PIECE_LENGTH), cutAt((piece + 1) * PIECE_LENGTH));
}

/** A cell has no time zone, so it takes the wall time. A date that Excel cannot hold stays text. */
function numberCells(job: Export, field: Field, readText: (row: number) => string): SheetColumn['cell'] {
  const { values } = columnOf(job.dataset.table, field, 'number');
  if (isNumeric(field)) return (row) => (Number.isNaN(values[row]) ? '' : `><v>${values[row]!}</v>`);
  const zone = zoneOf(field, job.zone);
  const style = field.type === 'date' ? STYLE.date : STYLE.datetime;
  return (row) => {
    const wallTime = zone.wallTime(values[row]!);
    const fits = wallTime >= FIRST_DAY && wallTime < END_OF_DAYS;
    return fits ? ` s="${style}"><v>${(wallTime - EXCEL_EPOCH) / DAY}</v>` : textCell(readText(row));
  };
}

function textCell(text: string, style = FORMULA_START.test(text) ? STYLE.quoted : 0): string {
  if (text === '') return '';
  // Excel writes a control character as _x0001_, so text that looks like that has its underscore written so too.
  const encoded = text.replace(
    /[^\t\n\r -\uffff]|_(?=x[\da-f]{4}_)/gi,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
  return `${style ? ` s="${style}"` : ''} t="inlineStr"><is><t${space}>${escapeXml(encoded)}</t></is>`;
}
