import { repeatsOf, restoreRepeats, type Repeats } from '../table/record-ids.js';
import type { Table } from '../table/table.js';
import { largeWordIndexes, restoreWordIndexes, type WordIndexes } from '../table/word-index.js';
import type { SnapshotStore } from './file-store.js';

// What the first search of a large table would otherwise build again each time that the table is loaded from a snapshot.

/** Raise this when the layout of an index changes. */
const INDEXES_VERSION = 2;

const MANY_ROWS = 100_000;

interface TableIndexes {
  readonly words: WordIndexes;
  readonly repeats: Repeats;
}

interface StoredIndexes {
  readonly version: number;
  /** That of the tables' snapshot. */
  readonly basis: string;
  readonly byTable: readonly TableIndexes[];
}

export interface SnapshotPlace {
  readonly store: SnapshotStore;
  readonly key: string;
  readonly basis: string;
}

/** Waits until the first answer is out, since that may not need them. */
export function storeIndexesSoon({ store, key, basis }: SnapshotPlace, tables: readonly Table[]): void {
  const write = async () => {
    const words = tables.map(largeWordIndexes);
    if (!tables.some(({ rowCount }, index) => rowCount >= MANY_ROWS || words[index]!.size > 0)) return;
    const byTable = tables.map((table, index) => ({ words: words[index]!, repeats: repeatsOf(table) }));
    await store.set(keyOfIndexes(key), { version: INDEXES_VERSION, basis, byTable } satisfies StoredIndexes);
  };
  setTimeout(() => void write().catch(() => undefined));
}

/** Gives none unless they were stored for this very snapshot. They can be fetched while it is. */
export async function fetchIndexes({ store, key, basis }: SnapshotPlace): Promise<readonly TableIndexes[]> {
  const stored = (await store.get(keyOfIndexes(key)).catch(() => undefined)) as StoredIndexes | null | undefined;
  return stored?.version === INDEXES_VERSION && stored.basis === basis ? stored.byTable : [];
}

export function restoreIndexes(tables: readonly Table[], byTable: readonly TableIndexes[]): void {
  byTable.forEach(({ words, repeats }, index) => {
    restoreWordIndexes(tables[index]!, words);
    restoreRepeats(tables[index]!, repeats);
  });
}

const keyOfIndexes = (key: string) => `${key} words`;
