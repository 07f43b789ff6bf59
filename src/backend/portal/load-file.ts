import { version as release } from '../../../package.json';
import { ApiError, messageOf } from '../../protocol/errors.js';
import { viewOf, type Bytes } from '../ingest/bytes.js';
import type { Job } from '../ingest/job.js';
import { fileError } from '../ingest/messages.js';
import type { ReadSettings } from '../ingest/settings.js';
import { gather } from '../ingest/streams.js';
import type { ReadTable } from '../ingest/type-table.js';
import { hashInteger } from '../table/hash.js';
import { discard, type OpenData } from './companions.js';
import type { OpenFile, SnapshotStore } from './file-store.js';
import { fetchIndexes, restoreIndexes, storeIndexesSoon } from './stored-indexes.js';

/** Raise this when a table's layout changes. Each release drops the snapshots too, as it may read files better. */
const SNAPSHOT_VERSION = 1;

interface Snapshot {
  /** All that the tables depend on. */
  readonly basis: string;
  readonly tables: readonly ReadTable[];
}

interface Content {
  readonly bytes: Bytes;
  readonly companions: ReadonlyMap<string, Bytes>;
}

export interface LoadedFile {
  readonly tables: readonly ReadTable[];
  /** Differs whenever the content does. */
  readonly version: string;
}

export interface Loading {
  readonly path: string;
  readonly settings: ReadSettings;
  readonly job: Job;
  readonly snapshots: SnapshotStore | undefined;
}

/** The tables in a file: from a snapshot if there is one of this very file and settings, or else by reading it. */
export async function loadFile(file: OpenData, { path, settings, job, snapshots }: Loading): Promise<LoadedFile> {
  const { version } = file;
  const store = version === undefined ? undefined : snapshots;
  const key = JSON.stringify([path, settings.layer, settings.sheet]);
  const basis = JSON.stringify([SNAPSHOT_VERSION, release, version, settings, job.maxBytes]);
  const indexes = store ? fetchIndexes({ store, key, basis }) : [];
  const kept = (await store?.get(key).catch(() => undefined)) as Partial<Snapshot> | null | undefined;
  if (store && version !== undefined && kept?.basis === basis && kept.tables) {
    discard(file);
    restoreIndexes(kept.tables.map(tableOf), await indexes);
    return { tables: kept.tables, version };
  }

  const [content, { readFile }] = await Promise.all([readContent(file, job), import('../ingest/read-file.js')]);
  const tables = await readFile(content.bytes, { settings, job, companions: content.companions });
  store?.set(key, { basis, tables } satisfies Snapshot).catch(() => undefined);
  if (store) storeIndexesSoon({ store, key, basis }, tables.map(tableOf));
  return { tables, version: version ?? (await digestOfContent(content, job)) };
}

const tableOf = ({ table }: ReadTable) => table;

/** Uses the file up. Where its store gives no version, the content itself has to be compared. */
export async function versionOf(file: OpenData, job: Job): Promise<string> {
  if (file.version === undefined) return digestOfContent(await readContent(file, job), job);
  discard(file);
  return file.version;
}

async function readContent(file: OpenData, job: Job): Promise<Content> {
  try {
    const bytes = await readBytes(file, job);
    const companions = new Map<string, Bytes>();
    for (const [extension, companion] of file.companions ?? [])
      companions.set(extension, await readBytes(companion, job));
    return { bytes, companions };
  } finally {
    discard(file);
  }
}

export async function readBytes(file: OpenFile, job: Job): Promise<Bytes> {
  const onGrowth = (bytes: number) => {
    job.checkSize(bytes);
    job.advance('fetching', file.size ? bytes / file.size : undefined, { bytes });
  };
  try {
    job.checkSize(file.size ?? 0);
    return await gather(file.body, job, onGrowth, file.size);
  } catch (error) {
    discard(file);
    throw error instanceof ApiError ? error : fileError(`It stopped arriving (${messageOf(error)}). Try again.`, error);
  }
}

async function digestOfContent({ bytes, companions }: Content, job: Job): Promise<string> {
  const digests: string[] = [];
  for (const part of [bytes, ...companions.values()]) digests.push(await digestOf(part, job));
  return digests.join(' ');
}

async function digestOf(bytes: Bytes, job: Job): Promise<string> {
  const view = viewOf(bytes);
  const words = bytes.length >>> 2;
  let hash = 0;
  await job.inSlices(words, (start, end) => {
    let running = hash;
    for (let word = start; word < end; word++) running = hashInteger(running, view.getInt32(word * 4));
    hash = running;
  });
  return `${bytes.length} ${bytes.subarray(words * 4).reduce(hashInteger, hash)}`;
}
