import type { Dataset } from '../../protocol/dataset.js';
import type { Reading } from '../../protocol/reading.js';
import type { Attributes } from '../query/conditions.js';
import type { Table } from '../table/table.js';
import type { Entry, PortalSettings } from './settings.js';
import type { FileStore, OpenFile, SnapshotStore } from './file-store.js';

export interface PortalOptions {
  readonly files: FileStore;
  /** The path of a `portal.json`, or the paths of data files to serve with no settings. */
  readonly source: { readonly portal: string } | { readonly files: readonly string[] };
  readonly snapshots?: SnapshotStore;
  /** Overrules `max_file_bytes` in the settings. */
  readonly maxFileBytes?: number;
  /** Called as each dataset's reading advances. */
  readonly onReading?: (reading: Reading) => void;
  /** Is told why the settings can no longer be read. The visitors of a portal with accounts then are not. */
  readonly onSettingsFault?: (error: unknown) => void;
}

export interface LoadedDataset {
  /** Complete, with `extra_metas` and `interop_metas`: routes leave out what was not asked for. */
  readonly description: Dataset;
  readonly table: Table;
  /** Those of the user for whom it was opened. */
  readonly attributes?: Attributes;
}

/** A file that a dataset offers: an attachment, an alternative export, or the value of a `file` field. */
export interface Asset {
  readonly id: string;
  readonly kind: 'attachment' | 'alternative_export' | 'file';
  readonly filename: string;
  readonly mimetype: string;
  /** Set for a file on another site. Send the reader there: an address found in data is never fetched. */
  readonly url?: string;
  open(): Promise<OpenFile>;
}

/** The datasets that one caller may read. It is all that a route is given. */
export interface PortalView {
  /** The caller's own, for `#attr`. */
  readonly attributes?: Attributes;
  title(): Promise<string>;
  /** Every dataset that can be read, as the same array until one changes. Rejects only if none can. */
  catalog(): Promise<readonly Dataset[]>;
  /** Rejects with an `ApiError`: `not-found` for an unknown id, `file` if it cannot be read. */
  dataset(id: string): Promise<LoadedDataset>;
  /** Rejects with an `ApiError` of kind `not-found` unless the dataset lists the asset. */
  asset(datasetId: string, kind: Asset['kind'], id: string): Promise<Asset>;
  readings(): readonly Reading[];
}

/** Every dataset, whoever asks. Files are read when first needed, and a failed reading is tried again. */
export interface Portal extends PortalView {
  /** The name of the settings' own file, if there is one. */
  readonly settingsFile: string | undefined;
  /** The latest that could be read. */
  settings(): Promise<PortalSettings>;
  /** The item of the settings that a dataset comes from. For a later sheet or layer, known once its file is read. */
  entryOf(datasetId: string): Entry | undefined;
  /** Has the settings read again. Files whose entries are as they were stay read. */
  refreshSettings(): Promise<void>;
  /** Forgets what was read from files that have changed since. */
  refresh(): Promise<void>;
}
