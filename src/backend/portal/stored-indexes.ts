import type { Table } from '../table/table.js';
import { largeWordIndexes, restoreWordIndexes, type WordIndexes } from '../table/word-index.js';
import type { SnapshotStore } from './file-store.js';

// A large word index takes as long to build as its table takes to load from a snapshot, so it is stored beside it.

/** Raise this when the layout of a word index changes. */
const INDEXES_VERSION = 1;

interface StoredIndexes {
  readonly version: number;
  /** That of the tables' snapshot. */
  readonly basis: string;
  readonly byTable: readonly WordIndexes[];
}

export interface SnapshotPlace {
  readonly store: SnapshotStore;
  readonly key: string;
  readonly basis: string;
}

/** Waits until the first answer is out, since that may not need them. */
export function storeIndexesSoon({ store, key, basis }: SnapshotPlace, tables: readonly Table[]): void {
  const write = async () => {
    const stored: StoredIndexes = { version: INDEXES_VERSION, basis, byTable: tables.map(largeWordIndexes) };
    if (stored.byTable.some(({ size }) => size > 0)) await store.set(`${key} words`, stored);
  };
  setTimeout(() => void write().catch(() => undefined));
}

export async function restoreIndexes({ store, key, basis }: SnapshotPlace, tables: readonly Table[]): Promise<void> {
  const stored = (await store.get(`${key} words`).catch(() => undefined)) as StoredIndexes | null | undefined;
  if (stored?.version !== INDEXES_VERSION || stored.basis !== basis) return;
  tables.forEach((table, index) => restoreWordIndexes(table, stored.byTable[index]!));
}
