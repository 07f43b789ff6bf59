import type { Dataset } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import type { Reading } from '../../../protocol/reading.js';
import { fieldAsset, filesNamedIn } from '../../portal/assets.js';
import { noSuchAsset, noSuchDataset } from '../../portal/file-portal.js';
import type { Asset, LoadedDataset, Portal, PortalView } from '../../portal/portal.js';
import type { Attributes } from '../../query/conditions.js';
import { attributesOf, type User } from '../identity/users.js';
import type { PushedRecords } from '../push/pushed-records.js';
import { reachOf, type Reach } from './grants.js';
import { guardedPaths } from './guarded-files.js';
import { subsetOf } from './subsets.js';

/** What all callers' views are cut from. */
export interface Sources {
  readonly files: Portal;
  readonly pushed: PushedRecords;
  /** Adds what the server knows of a dataset to its description. */
  readonly describe: (dataset: Dataset) => Dataset;
  /** Gives an earlier array with the same items if there is one, since the catalog's indexes are kept by array. */
  readonly reuse: (catalog: readonly Dataset[]) => readonly Dataset[];
}

/**
 * The portal as one caller may see it, and the only place where access to data is decided. What is hidden answers
 * just as what does not exist.
 */
export class CallerView implements PortalView {
  readonly attributes: Attributes;
  readonly #sources: Sources;
  readonly #user: User | undefined;

  constructor(sources: Sources, user: User | undefined) {
    this.attributes = attributesOf(user);
    this.#sources = sources;
    this.#user = user;
  }

  title(): Promise<string> {
    return this.#sources.files.title();
  }

  async catalog(): Promise<readonly Dataset[]> {
    const { files, pushed, describe, reuse } = this.#sources;
    const whole = await files.catalog().catch((error: unknown) => {
      throw files.readings().every(({ datasetid }) => this.#reach(datasetid) === 'all') ? error : UNREADABLE;
    });
    const described = whole.map(async (dataset) => {
      const { datasetid: id } = dataset;
      const reach = this.#reach(id);
      if (!reach) return [];
      if (reach === 'all' && !pushed.has(id)) return [describe(dataset)];
      // Its count of records is not the file's.
      return this.dataset(id).then(({ description }) => [description], leaveOut);
    });
    return reuse((await Promise.all(described)).flat());
  }

  async dataset(id: string): Promise<LoadedDataset> {
    const { files, pushed, describe } = this.#sources;
    const entry = files.entryOf(id);
    // Not opened, since the time that it takes would show that it is there.
    if (entry && !this.#reach(id)) throw this.#unknown(id);
    const inFile = await files.dataset(id).catch((error: unknown) => {
      const reach = this.#reach(id);
      if (!reach || (error instanceof ApiError && error.kind === 'not-found')) throw this.#unknown(id);
      // The reason may quote a record.
      throw reach === 'all' ? error : UNREADABLE;
    });
    // Settings that changed meanwhile say nothing about what was read under the old ones.
    if (entry && entry !== files.entryOf(id)) return this.dataset(id);
    const reach = this.#reach(id);
    if (!reach) throw this.#unknown(id);
    const whole = pushed.over(inFile);
    const { table, description } = reach === 'all' ? whole : subsetOf(whole, reach, this.attributes);
    return { table, description: describe(description), attributes: this.attributes };
  }

  async asset(datasetId: string, kind: Asset['kind'], id: string): Promise<Asset> {
    const { files, pushed } = this.#sources;
    const missing = noSuchAsset(datasetId, kind, id);
    // This refuses a hidden dataset. A public one's attachments can be had even while its data cannot be read.
    if (this.#reach(datasetId) !== 'all') await this.dataset(datasetId);
    if (kind === 'alternative_export' && this.#reach(datasetId) !== 'all') throw missing;
    if (kind !== 'file') return files.asset(datasetId, kind, id);

    const { table } = await this.dataset(datasetId);
    const path = filesNamedIn(table).get(id);
    const isGuarded = guardedPaths((await files.settings()).datasets, files.settingsFile);
    if (path === undefined || isGuarded(path)) throw missing;
    const pushedFiles = pushed.filesOf(await files.dataset(datasetId));
    return pushedFiles.holds(path) ? fieldAsset(table, id, pushedFiles)! : files.asset(datasetId, kind, id);
  }

  /** A report counts all the rows, and quotes some. */
  readings(): readonly Reading[] {
    return this.#sources.files.readings().filter(({ datasetid }) => this.#reach(datasetid) === 'all');
  }

  #reach(id: string): Reach {
    return reachOf(this.#sources.files.entryOf(id), this.#user);
  }

  #unknown(id: string): ApiError {
    return noSuchDataset(id, this.readings());
  }
}

const UNREADABLE = new ApiError('file', 'The data cannot be read at present. The server’s log says why.');

function leaveOut(error: unknown): Dataset[] {
  if (error instanceof ApiError) return [];
  throw error;
}
