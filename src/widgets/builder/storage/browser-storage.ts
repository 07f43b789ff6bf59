import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { MapStorage, StoredMap } from './storage.js';

interface Schema extends DBSchema {
  maps: { key: string; value: StoredMap };
  files: { key: string; value: Blob };
}

type Change = IDBPTransaction<Schema, ['maps', 'files'], 'readwrite'>;

/** Keeps maps in IndexedDB. Each change is one transaction, so tabs cannot slip in between a check and a write. */
export class BrowserStorage implements MapStorage {
  readonly #name: string;

  constructor(name = 'open-data-widgets-maps') {
    this.#name = name;
  }

  list(): Promise<StoredMap[]> {
    return this.#use((database) => database.getAll('maps'));
  }

  read(id: string): Promise<StoredMap | undefined> {
    return this.#use((database) => database.get('maps', id));
  }

  readFile(key: string): Promise<Blob | undefined> {
    return this.#use((database) => database.get('files', key));
  }

  write(map: StoredMap, files: ReadonlyMap<string, Blob>): Promise<boolean> {
    return this.#change(async (change) => {
      const [maps, shelf] = [change.objectStore('maps'), change.objectStore('files')];
      const before = await maps.get(map.id);
      if (before && before.revision !== map.revision - 1) return false;
      for (const [key, blob] of files) if ((await shelf.count(key)) === 0) await shelf.put(blob, key);
      await maps.put(map);
      if (before?.files.some((key) => !map.files.includes(key))) await dropUnusedFiles(change);
      return true;
    });
  }

  remove(id: string): Promise<void> {
    return this.#change(async (change) => {
      await change.objectStore('maps').delete(id);
      await dropUnusedFiles(change);
    });
  }

  #change<Result>(work: (change: Change) => Promise<Result>): Promise<Result> {
    return this.#use(async (database) => {
      const change = database.transaction(['maps', 'files'], 'readwrite');
      const [result] = await Promise.all([work(change), change.done]);
      return result;
    });
  }

  /** No connection is held, so clearing the site's data or upgrading the database in another tab breaks nothing. */
  async #use<Result>(work: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
    const database = await openDB<Schema>(this.#name, 1, {
      upgrade(fresh) {
        fresh.createObjectStore('maps', { keyPath: 'id' });
        fresh.createObjectStore('files');
      },
    });
    try {
      return await work(database);
    } finally {
      database.close();
    }
  }
}

async function dropUnusedFiles(change: Change): Promise<void> {
  const used = new Set((await change.objectStore('maps').getAll()).flatMap(({ files }) => files));
  const shelf = change.objectStore('files');
  for (const key of await shelf.getAllKeys()) if (!used.has(key)) await shelf.delete(key);
}
