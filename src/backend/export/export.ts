import type { Dataset, Field } from '../../protocol/dataset.js';
import { datePrecision } from '../../protocol/fields.js';
import type { Geometry } from '../../protocol/geometry.js';
import { defaultPlaceFields, geometryAt, geometryTypeAt } from '../geo/places.js';
import type { Rows } from '../query/rows.js';
import type { RequestParameters } from '../routes/parameters.js';
import { dictionaryValue } from '../table/dictionary.js';
import { fileId } from '../table/file-value.js';
import { readerOf, type RecordView } from '../table/records.js';
import { columnOf } from '../table/schema.js';
import type { TimeZone } from '../table/time-zone.js';
import { datasetApiUrl } from './links.js';

/** The records to write out. */
export interface Export extends RecordView {
  /** In the order in which to write them. */
  readonly rows: Rows;
  /** For the settings of one format, such as `csv_separator`. */
  readonly parameters: RequestParameters;
  /** The portal's address, ending in a slash. */
  readonly baseUrl: string;
}

/** The datasets to write out. */
export interface CatalogExport {
  /** That of the portal. */
  readonly title: string;
  readonly datasets: readonly Dataset[];
  readonly zone: TimeZone;
  readonly parameters: RequestParameters;
  readonly baseUrl: string;
}

/** Pieces of a file. They are asked for only as fast as the reader takes them, which bounds the memory used. */
export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Throws at once if the request is wrong, while a status can still be sent, and then writes lazily. */
export type Writer<Job = Export> = (job: Job) => Chunks;

/** About how many characters to hand over at a time. */
export const CHUNK_LENGTH = 64 * 1024;

/** Writes each row, joined by `between`, in chunks of a useful size. */
export function* writeRows(rows: Rows, write: (row: number) => string, between = ''): Generator<string> {
  let chunk = '';
  for (let index = 0; index < rows.length; index++) {
    chunk += index > 0 ? between + write(rows[index]!) : write(rows[index]!);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Gives a row's shape, or else its point, whichever fields were asked for. */
export function geometryReader(view: RecordView): (row: number) => Geometry | undefined {
  const { table } = view.dataset;
  const readers = defaultPlaceFields(table).map((field) => {
    const column = columnOf(table, field, 'point', 'shape');
    if (column.kind === 'shape') return readerOf(view, field) as (row: number) => Geometry | undefined;
    return (row: number) => (geometryTypeAt(column, row) ? geometryAt(column, row) : undefined);
  });
  return (row) => readers[0]?.(row) ?? readers[1]?.(row);
}

/** The fields that go beside the geometry: all but the shape that it is. */
export function attributeFields({ dataset, fields }: RecordView): Field[] {
  const shape = dataset.table.fields.find(({ type }) => type === 'geo_shape');
  return fields.filter((field) => field !== shape);
}

/** Gives a value as flat formats write it: `lat,lon`, a shape's GeoJSON, a file's address. A missing one is ''. */
export function textReader(job: Export, field: Field): (row: number) => string {
  if (field.type === 'file') {
    const { codes, dictionary } = columnOf(job.dataset.table, field, 'text');
    return (row) => (codes[row] === 0 ? '' : fileUrl(job, dictionaryValue(dictionary, codes[row]!)));
  }
  const read = readerOf(job, field);
  return (row) => {
    const value = read(row) ?? '';
    if (typeof value !== 'object') return String(value);
    return Array.isArray(value) ? value.join() : JSON.stringify(value);
  };
}

/** Names a record by the field that titles its popup, or else by its first text. */
export function titleReader(job: Export): (row: number) => string {
  const chosen = job.dataset.description.extra_metas?.visualization?.map_tooltip_title;
  const { fields } = job;
  const field =
    fields.find(({ name }) => name === chosen) ??
    fields.find(({ name }) => name === 'name' || name === 'title') ??
    fields.find(({ type }) => type === 'text');
  return field ? textReader(job, field) : () => '';
}

export function headerOf({ parameters }: Export, { name, label }: Field): string {
  return parameters.flag('use_labels_for_header') ? label : name;
}

/** A date that is known only to its year or month must not gain a day. */
export function isWholeDay(field: Field): boolean {
  return field.type === 'date' && datePrecision(field) !== 'year' && datePrecision(field) !== 'month';
}

function fileUrl({ baseUrl, dataset }: Export, path: string): string {
  if (/^https?:\/\//i.test(path)) return path;
  return `${datasetApiUrl(baseUrl, dataset.description.datasetid)}files/${fileId(path)}/`;
}
