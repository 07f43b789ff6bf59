import type { Geometry } from '../../protocol/geometry.js';
import { defaultPlaceFields, geometryAt, geometryTypeAt } from '../geo/places.js';
import type { Rows } from '../query/rows.js';
import type { RequestParameters } from '../routes/parameters.js';
import { fileId } from '../table/file-value.js';
import { readerOf, type RecordView } from '../table/records.js';
import { columnOf } from '../table/schema.js';

/** The records to write out. */
export interface Export extends RecordView {
  /** In the order in which to write them. */
  readonly rows: Rows;
  /** For the settings of one format, such as `csv_separator`. */
  readonly parameters: RequestParameters;
  /** The portal's address, ending in a slash. */
  readonly baseUrl: string;
}

/** Pieces of a file. They are asked for only as fast as the reader takes them, which bounds the memory used. */
export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Throws at once if the request is wrong, while a status can still be sent, and then writes lazily. */
export type Writer = (job: Export) => Chunks;

/** About how many characters to hand over at a time. */
const CHUNK_LENGTH = 64 * 1024;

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

/** Where the value of a `file` field can be fetched. */
export function fileUrl({ baseUrl, dataset }: Export, path: string): string {
  if (/^https?:\/\//i.test(path)) return path;
  return `${baseUrl}api/datasets/1.0/${encodeURIComponent(dataset.description.datasetid)}/files/${fileId(path)}/`;
}
