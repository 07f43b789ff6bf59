import { ApiError } from '../../../protocol/errors.js';
import type { Collections } from './collections.js';

/** Sets one item of a collection, or removes it with `null`. */
export type Change = {
  [Name in keyof Collections]: readonly [collection: Name, key: string, item: Collections[Name] | null];
}[keyof Collections];

/** Where a store's changes outlive it. */
export interface Journal {
  /** All that was recorded before, in order. */
  readonly earlier: Iterable<Change>;
  /**
   * Resolves once the changes are safe, and keeps all of them or none. `standing` gives the items as they were before
   * these changes, for a journal that wants to start afresh.
   */
  record(changes: readonly Change[], standing: () => Iterable<Change>): Promise<void>;
}

const NO_ITEMS = new Map<string, never>();

/** The server's state, in memory. Nothing shows in it before the journal has it, and writes take turns. */
export class Store {
  readonly #journal: Journal | undefined;
  readonly #collections = new Map<string, Map<string, unknown>>();
  readonly #revisions = new Map<string, number>();
  #lastWrite: Promise<unknown> = Promise.resolve();

  /** Without a journal, it refuses every write. */
  constructor(journal?: Journal) {
    this.#journal = journal;
    this.#apply(journal?.earlier ?? []);
  }

  get isWritable(): boolean {
    return this.#journal !== undefined;
  }

  /** By key, oldest first. */
  items<Name extends keyof Collections>(name: Name): ReadonlyMap<string, Collections[Name]> {
    return (this.#collections.get(name) ?? NO_ITEMS) as ReadonlyMap<string, Collections[Name]>;
  }

  where<Name extends keyof Collections>(
    name: Name,
    test: (item: Collections[Name]) => boolean,
  ): [key: string, item: Collections[Name]][] {
    return [...this.items(name)].filter(([, item]) => test(item));
  }

  /** The changes that would remove the items that pass a test. */
  removals<Name extends keyof Collections>(name: Name, test: (item: Collections[Name]) => boolean): Change[] {
    return this.where(name, test).map(([key]) => [name, key, null] as Change);
  }

  /** Grows with every change to a collection. */
  revision(name: keyof Collections): number {
    return this.#revisions.get(name) ?? 0;
  }

  /** `decide` runs when every earlier write has ended, so what it reads still holds when its changes are made. */
  write(decide: () => readonly Change[]): Promise<void> {
    const writing = this.#lastWrite.then(async () => {
      if (!this.#journal) throw new ApiError('forbidden', 'This portal is read-only: it is served without --state.');
      const changes = decide();
      if (changes.length === 0) return;
      await this.#journal.record(changes, () => this.#standing());
      this.#apply(changes);
    });
    this.#lastWrite = writing.catch(() => undefined);
    return writing;
  }

  #apply(changes: Iterable<Change>): void {
    for (const [name, key, item] of changes) {
      const collection = this.#collections.get(name) ?? new Map<string, unknown>();
      if (item === null) collection.delete(key);
      else collection.set(key, item);
      this.#collections.set(name, collection);
      this.#revisions.set(name, this.revision(name) + 1);
    }
  }

  *#standing(): Iterable<Change> {
    for (const [name, collection] of this.#collections) {
      for (const [key, item] of collection) yield [name, key, item] as Change;
    }
  }
}
