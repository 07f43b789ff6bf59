import type { Change, Store } from '../state/store.js';

/** Numbers that change with every request. They are counted in memory, and saved now and then. */
export class Counters {
  readonly #collection: 'calls' | 'popularity';
  readonly #counts: Map<string, number>;
  readonly #unsaved = new Set<string>();

  constructor(store: Store, collection: 'calls' | 'popularity') {
    this.#collection = collection;
    this.#counts = new Map(store.items(collection));
  }

  get size(): number {
    return this.#counts.size;
  }

  get(key: string): number {
    return this.#counts.get(key) ?? 0;
  }

  add(key: string): void {
    this.#counts.set(key, this.get(key) + 1);
    this.#unsaved.add(key);
  }

  keepOnly(test: (key: string) => boolean): void {
    for (const key of [...this.#counts.keys()].filter((other) => !test(other))) {
      this.#counts.delete(key);
      this.#unsaved.add(key);
    }
  }

  takeChanges(): Change[] {
    const changes = [...this.#unsaved].map((key): Change => [this.#collection, key, this.#counts.get(key) ?? null]);
    this.#unsaved.clear();
    return changes;
  }
}
