import type { Dataset } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import type { Reading } from '../../protocol/reading.js';
import { baseName, idOfFile } from '../ingest/file-names.js';
import { Job } from '../ingest/job.js';
import { quote, suggestion } from '../ingest/messages.js';
import { claim, slug } from '../ingest/names.js';
import { fieldAsset, listedAsset } from './assets.js';
import { DataFile, type Surroundings } from './data-file.js';
import type { FileStore } from './file-store.js';
import { readBytes } from './load-file.js';
import { mapFew } from './map-few.js';
import type { Asset, LoadedDataset, Portal, PortalOptions } from './portal.js';
import { besideSettings, needsAccounts, type Entry, type PortalSettings } from './settings.js';

export interface Contents {
  readonly settings: PortalSettings;
  readonly dataFiles: readonly DataFile[];
}

export class FilePortal implements Portal {
  readonly settingsFile: string | undefined;
  readonly #options: PortalOptions;
  /** Takes paths as the settings write them. */
  readonly #files: FileStore;
  #opening: Promise<Contents> | undefined;
  /** The latest that could be read. */
  #contents: Contents | undefined;
  #catalog: readonly Dataset[] = [];

  constructor(options: PortalOptions) {
    const { source, files } = options;
    this.settingsFile = 'portal' in source ? baseName(source.portal) : undefined;
    this.#options = options;
    this.#files = 'portal' in source ? { open: (path) => files.open(besideSettings(source.portal, path)) } : files;
    if ('files' in source) this.#adopt({ datasets: source.files.map((file) => ({ file })) });
  }

  contents(): Promise<Contents> {
    return (this.#opening ??= this.#open().catch((error: unknown) => {
      this.#opening = undefined;
      const { onSettingsFault } = this.#options;
      if (!this.#contents || !onSettingsFault) throw error;
      onSettingsFault(error);
      // The fault may quote the entry of a restricted dataset.
      const isSecret = needsAccounts(this.#contents.settings);
      throw isSecret ? new ApiError('file', 'The portal’s settings cannot be read. The server’s log says why.') : error;
    }));
  }

  async settings(): Promise<PortalSettings> {
    const contents = await this.contents().catch((error: unknown) => {
      if (this.#contents) return this.#contents;
      throw error;
    });
    return contents.settings;
  }

  entryOf(datasetId: string): Entry | undefined {
    const dataFiles = this.#contents?.dataFiles ?? [];
    const holds = ({ readings }: DataFile) => readings.some(({ datasetid }) => datasetid === datasetId);
    return (dataFiles.find(({ id }) => id === datasetId) ?? dataFiles.find(holds))?.entry;
  }

  async title(): Promise<string> {
    return (await this.contents()).settings.title ?? 'Open data';
  }

  async catalog(): Promise<readonly Dataset[]> {
    const { dataFiles } = await this.contents();
    const failures: unknown[] = [];
    const described = await mapFew(dataFiles, async (file) => {
      if (file.stated) return [file.stated];
      const datasets = await file.load().catch((error: unknown) => void failures.push(error));
      return datasets?.map(({ description }) => description) ?? [];
    });
    const catalog = described.flat();
    if (catalog.length === 0 && failures.length > 0) throw failures[0];
    const isSame =
      catalog.length === this.#catalog.length && catalog.every((dataset, index) => dataset === this.#catalog[index]);
    return isSame ? this.#catalog : (this.#catalog = catalog);
  }

  async dataset(id: string): Promise<LoadedDataset> {
    const file = await this.#fileOf(id);
    return (await file.load()).find(({ description }) => description.datasetid === id) ?? this.#failToFind(id);
  }

  async asset(datasetId: string, kind: Asset['kind'], id: string): Promise<Asset> {
    const { entry } = await this.#fileOf(datasetId);
    const asset =
      kind === 'file'
        ? fieldAsset((await this.dataset(datasetId)).table, id, this.#files)
        : listedAsset(entry[`${kind}s`], kind, id, this.#files);
    if (!asset) throw noSuchAsset(datasetId, kind, id);
    return asset;
  }

  readings(): readonly Reading[] {
    return this.#contents?.dataFiles.flatMap((file) => file.readings) ?? [];
  }

  async refreshSettings(): Promise<void> {
    this.#opening = undefined;
    await this.contents();
  }

  async refresh(): Promise<void> {
    if (!this.#opening) return;
    this.#opening = undefined;
    await mapFew((await this.contents()).dataFiles, (file) => file.forgetIfChanged());
  }

  async #open(): Promise<Contents> {
    const { source, files } = this.#options;
    if ('files' in source) return this.#contents!;
    const [bytes, { parseSettings }] = await Promise.all([
      files.open(source.portal).then((file) => readBytes(file, new Job())),
      import('./parse-settings.js'),
    ]);
    return this.#adopt(await parseSettings(bytes, source.portal));
  }

  /** Keeps what was read for each entry that is as it was. */
  #adopt(settings: PortalSettings): Contents {
    const { snapshots, onReading, maxFileBytes = settings.max_file_bytes } = this.#options;
    const ids = () => this.#contents!.dataFiles.map(({ id }) => id);
    const surroundings: Surroundings = { files: this.#files, snapshots, onReading, maxFileBytes, ids };
    const isLimitSame = settings.max_file_bytes === this.#contents?.settings.max_file_bytes;
    const earlier = new Map(isLimitSame ? this.#contents?.dataFiles.map((file) => [file.id, file]) : []);

    const taken = new Set(['search', ...settings.datasets.flatMap(({ datasetid }) => datasetid ?? [])]);
    const dataFiles = settings.datasets.map((entry) => {
      const id = entry.datasetid ?? claim(guessId(entry), taken, '-');
      const kept = earlier.get(id);
      return kept && JSON.stringify(kept.entry) === JSON.stringify(entry)
        ? kept
        : new DataFile(id, entry, surroundings);
    });
    return (this.#contents = { settings, dataFiles });
  }

  async #fileOf(id: string): Promise<DataFile> {
    const { dataFiles } = await this.contents();
    const listed = dataFiles.find((file) => file.id === id);
    if (listed) return listed;
    for (const file of dataFiles.filter((other) => other.mayHold(id))) {
      const datasets = await file.load().catch(() => []);
      if (datasets.some(({ description }) => description.datasetid === id)) return file;
    }
    return this.#failToFind(id);
  }

  #failToFind(id: string): never {
    throw noSuchDataset(id, this.readings());
  }
}

export function noSuchDataset(id: string, known: readonly Reading[]): ApiError {
  const ids = known.map(({ datasetid }) => datasetid);
  return new ApiError('not-found', `There is no dataset ${quote(id)}.${suggestion(id, ids)}`);
}

export function noSuchAsset(datasetId: string, kind: Asset['kind'], id: string): ApiError {
  return new ApiError('not-found', `${quote(datasetId)} has no ${kind.replace('_', ' ')} ${quote(id)}.`);
}

function guessId({ file, layer = '', sheet = '' }: Entry): string {
  return [idOfFile(file), slug(`${layer} ${sheet}`, '-')].filter(Boolean).join('-');
}
