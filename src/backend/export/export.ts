import type { Dataset } from '../../protocol/dataset.js';
import type { Rows } from '../query/rows.js';
import type { RequestParameters } from '../routes/parameters.js';
import type { RecordView } from '../table/records.js';
import type { TimeZone } from '../table/time-zone.js';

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
