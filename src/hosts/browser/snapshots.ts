import type { SnapshotStore } from '../../backend/portal/file-store.js';
import { fromBlobs, toBlobs } from './blob-values.js';
import type { FileSource } from './source-paths.js';

// All that is kept here can be made again from the files, so a failure, or the loss of it, only costs time.
const DATABASE = 'open-data-widgets-snapshots';
const STORE = 'snapshots';

let opening: Promise<IDBDatabase> | undefined;

/** `keepAlive` stops the browser from ending the worker while a snapshot is being written. */
export function storedSnapshots({ location }: FileSource, keepAlive: (work: Promise<unknown>) => void): SnapshotStore {
  return {
    async get(key) {
      const stored = await transact('readonly', (store) => store.get([location, key]));
      return fromBlobs(stored).catch(() => undefined);
    },
    async set(key, snapshot) {
      const writing = transact('readwrite', (store) => store.put(toBlobs(snapshot), [location, key]));
      keepAlive(writing);
      await writing;
    },
  };
}

async function transact(mode: IDBTransactionMode, use: (store: IDBObjectStore) => IDBRequest): Promise<unknown> {
  try {
    const transaction = (await (opening ??= open())).transaction(STORE, mode);
    const request = use(transaction.objectStore(STORE));
    await new Promise((resolve) => (transaction.oncomplete = transaction.onabort = resolve));
    return request.result as unknown;
  } catch {
    opening = undefined;
    return undefined;
  }
}

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => reject(request.error ?? new Error('The database cannot be opened.'));
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  });
}
