import type { Dataset } from '../../protocol/dataset.js';
import { ApiError, messageOf } from '../../protocol/errors.js';
import type { Reading, ReadingReport } from '../../protocol/reading.js';
import { Job } from '../ingest/job.js';
import { counted, fileError } from '../ingest/messages.js';
import { claim, slug } from '../ingest/names.js';
import type { ReadSettings } from '../ingest/settings.js';
import type { ReadTable } from '../ingest/type-table.js';
import { discard, openData, type OpenData } from './companions.js';
import { foundDescription, statedDescription } from './describe.js';
import type { FileStore } from './file-store.js';
import { loadFile, versionOf } from './load-file.js';
import type { LoadedDataset, PortalOptions } from './portal.js';
import type { Entry } from './settings.js';

const PROGRESS_MILLISECONDS = 100;

export interface Surroundings extends Pick<PortalOptions, 'snapshots' | 'maxFileBytes' | 'onReading'> {
  readonly files: FileStore;
  /** The ids of all entries, which the later sheets of a workbook must keep clear of. */
  readonly ids: () => Iterable<string>;
}

export interface ReadDataset extends LoadedDataset {
  readonly read: ReadTable;
}

/** One entry of the settings, with what has been read from its file: a dataset, or one for each sheet or layer. */
export class DataFile {
  readonly id: string;
  readonly entry: Entry;
  /** Set if the entry alone can describe its dataset. */
  readonly stated: Dataset | undefined;
  /** The other files that were read with the entry's own. */
  companionPaths: readonly string[] = [];
  readonly #surroundings: Surroundings;
  #readings: readonly Reading[];
  #loading: Promise<readonly ReadDataset[]> | undefined;
  /** That of the file, once it has been read. */
  #version: string | undefined;
  #failure: { readonly version: string | undefined; readonly error: Error } | undefined;

  constructor(id: string, entry: Entry, surroundings: Surroundings) {
    this.id = id;
    this.entry = entry;
    this.stated = statedDescription(entry, id);
    this.#surroundings = surroundings;
    this.#readings = [{ datasetid: id, file: entry.file, state: 'waiting' }];
  }

  get readings(): readonly Reading[] {
    return this.#readings;
  }

  /** Whether reading the file could turn up a dataset of this id. */
  mayHold(id: string): boolean {
    return !this.stated && id.startsWith(`${this.id}-`);
  }

  load(): Promise<readonly ReadDataset[]> {
    return (this.#loading ??= this.#read().catch((error: unknown) => {
      this.#loading = undefined;
      this.#announce([{ datasetid: this.id, file: this.entry.file, state: 'failed', error: messageOf(error) }]);
      throw error;
    }));
  }

  async forgetIfChanged(): Promise<void> {
    const version = this.#version;
    if (version === undefined) return;
    const current = await this.#open()
      .then((file) => versionOf(file, new Job(this.#surroundings.maxFileBytes)))
      .catch(() => undefined);
    if (current === version || this.#version !== version) return;
    this.#loading = this.#version = undefined;
    this.#readings = [{ datasetid: this.id, file: this.entry.file, state: 'waiting' }];
  }

  async #read(): Promise<readonly ReadDataset[]> {
    const { entry } = this;
    const job = this.#startJob();
    const file = await this.#open();
    if (file.version !== undefined && file.version === this.#failure?.version) {
      discard(file);
      throw this.#failure.error;
    }
    const loading = { path: entry.file, settings: readSettingsOf(entry), job, snapshots: this.#surroundings.snapshots };
    const { tables, version } = await loadFile(file, loading).catch((cause: unknown) => {
      const error = fileError(`${entry.file}: ${messageOf(cause)}`, cause);
      // The same bytes would fail the same way, and a large file is slow to fail.
      if (isFaultOfFile(cause)) this.#failure = { version: file.version, error };
      throw error;
    });

    const datasets = this.#datasetsOf(this.stated ? tables.slice(0, 1) : tables, file.modified);
    this.#version = version;
    this.companionPaths = [...(file.companions?.values() ?? [])].map(({ path }) => path);
    this.#announce(
      datasets.map(({ description, read }) => ({
        datasetid: description.datasetid,
        file: entry.file,
        state: 'ready',
        report: this.#reportOf(read),
      })),
    );
    return datasets;
  }

  #open(): Promise<OpenData> {
    const { data, file } = this.entry;
    if (data === undefined) return openData(this.#surroundings.files, file);
    return Promise.resolve({ body: new Blob([typeof data === 'string' ? data : JSON.stringify(data)]).stream() });
  }

  #startJob(): Job {
    const reading = { datasetid: this.id, file: this.entry.file, state: 'reading' } as const;
    let announcedAt = Date.now();
    this.#announce([{ ...reading, progress: { rows: 0 } }]);
    return new Job(this.#surroundings.maxFileBytes, (progress) => {
      this.#readings = [{ ...reading, progress }];
      if (Date.now() - announcedAt < PROGRESS_MILLISECONDS) return;
      announcedAt = Date.now();
      this.#announce(this.#readings);
    });
  }

  /** The first table has the entry's own id, so that it keeps its address when a sheet is added. */
  #datasetsOf(tables: readonly ReadTable[], modified: Date | undefined): ReadDataset[] {
    const taken = new Set(tables.length > 1 ? this.#surroundings.ids() : []);
    return tables.map((read, index) => {
      const name = [read.report.layer, read.report.sheet].filter(Boolean).join(' ');
      const datasetid = index === 0 ? this.id : claim(`${this.id}-${slug(name, '-') || index + 1}`, taken, '-');
      const part = tables.length > 1 ? name : undefined;
      return {
        read,
        table: read.table,
        description: foundDescription(this.entry, read, { datasetid, modified, part }),
      };
    });
  }

  #reportOf({ report }: ReadTable): ReadingReport {
    const stated = this.stated?.metas.records_count ?? report.rows;
    if (stated === report.rows) return report;
    const message = `"records_count" is ${stated}, and the catalog says so, but the file has ${counted(report.rows, 'row')}.`;
    return { ...report, warnings: [...report.warnings, { message }] };
  }

  #announce(readings: readonly Reading[]): void {
    this.#readings = readings;
    for (const reading of readings) this.#surroundings.onReading?.(reading);
  }
}

/** A failure with a cause beneath it, such as a broken connection, may not happen again. */
function isFaultOfFile(error: unknown): boolean {
  return error instanceof ApiError && error.cause === undefined;
}

function readSettingsOf(entry: Entry): ReadSettings {
  const { sheet, layer, encoding, separator, header_line, missing, crs, coordinates, fields, metas } = entry;
  const { decimal_separator, date_order, point_order, guessesFacets } = entry;
  const conventions = { decimal_separator, date_order, point_order, timezone: metas?.timezone };
  return {
    sheet,
    layer,
    encoding,
    separator,
    header_line,
    missing,
    crs,
    coordinates,
    fields,
    guessesFacets,
    ...conventions,
  };
}
