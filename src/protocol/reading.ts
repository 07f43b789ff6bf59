/** Only our own backend answers this path. It never waits for a file. */
export const READING_PATH = 'api/standalone/1.0/reading/';

export interface ReadingWarning {
  readonly message: string;
  /** The name of the field concerned. */
  readonly field?: string;
  /** The first few lines of the file (or positions of records, in a format without lines) concerned, from 1. */
  readonly lines?: readonly number[];
  /** How many lines are concerned in all. */
  readonly count?: number;
}

/** What was found and assumed while reading a file. */
export interface ReadingReport {
  readonly format: string;
  readonly encoding?: string;
  readonly separator?: string;
  readonly headerLine?: number;
  /** Which part of a workbook, or of a file with several layers, this is. */
  readonly sheet?: string;
  readonly layer?: string;
  /** The coordinate system that positions were converted from. */
  readonly crs?: string;
  readonly rows: number;
  /** The rows that are in the table but left off the map, because their position is unusable. */
  readonly unplaced?: number;
  readonly fields: readonly { readonly name: string; readonly label: string; readonly type: string }[];
  readonly warnings: readonly ReadingWarning[];
}

export interface ReadingProgress {
  readonly rows: number;
  /** How much of the file has arrived. */
  readonly bytes?: number;
  /** From 0 to 1, when the size of the file is known. */
  readonly fraction?: number;
}

/** How far the backend has come with one dataset. */
export type Reading = { readonly datasetid: string; readonly file: string } & (
  | { readonly state: 'waiting' }
  | { readonly state: 'reading'; readonly progress: ReadingProgress }
  | { readonly state: 'ready'; readonly report: ReadingReport }
  | { readonly state: 'failed'; readonly error: string }
);
