import type { DataRecord } from '../../protocol/responses.js';

/** Dragging the scroll bar passes over pages that nobody reads, and a portal counts every request. */
const SETTLE_MILLISECONDS = 60;

/** Pages this far from the view are let go. */
const KEPT_PAGES = 25;

interface PageSource {
  /** How many records can be reached. */
  readonly length: number;
  readonly pageSize: number;
  readonly load: (start: number, rows: number, signal: AbortSignal) => Promise<readonly DataRecord[]>;
  readonly onChange: () => void;
}

/** The records of one query, loaded a page at a time as they come into view. */
export class RecordPages {
  /** Why a page is missing. No other is asked for until `retry`. */
  error: unknown;

  readonly #source: PageSource;
  readonly #pages = new Map<number, readonly DataRecord[]>();
  readonly #loading = new Map<number, AbortController>();
  #wanted: number[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(source: PageSource, firstPage: readonly DataRecord[]) {
    this.#source = source;
    this.#pages.set(0, firstPage);
  }

  get length(): number {
    return this.#source.length;
  }

  at(index: number): DataRecord | undefined {
    const { pageSize } = this.#source;
    return this.#pages.get(Math.floor(index / pageSize))?.[index % pageSize];
  }

  /** Loads the rows from `start` up to `end`, and cancels the requests for any others. */
  want(start: number, end: number): void {
    const { pageSize } = this.#source;
    const first = Math.floor(start / pageSize);
    const count = end > start ? Math.ceil(end / pageSize) - first : 0;
    const wanted = Array.from({ length: count }, (_, offset) => first + offset);
    if (wanted.join() === this.#wanted.join()) return;
    this.#wanted = wanted;
    for (const [page, control] of this.#loading) {
      if (wanted.includes(page)) continue;
      control.abort();
      this.#loading.delete(page);
    }
    for (const page of this.#pages.keys()) {
      if (count > 0 && Math.abs(page - first) > KEPT_PAGES) this.#pages.delete(page);
    }
    clearTimeout(this.#timer);
    if (count > 0) this.#timer = setTimeout(() => this.#loadMissing(), SETTLE_MILLISECONDS);
  }

  stop(): void {
    this.want(0, 0);
  }

  readonly retry = (): void => {
    this.error = undefined;
    this.#loadMissing();
    this.#source.onChange();
  };

  #loadMissing(): void {
    const missing = this.#wanted.filter((page) => !this.#pages.has(page) && !this.#loading.has(page));
    if (!this.error) for (const page of missing) void this.#load(page);
  }

  async #load(page: number): Promise<void> {
    const { pageSize, length, load, onChange } = this.#source;
    const control = new AbortController();
    const start = page * pageSize;
    this.#loading.set(page, control);
    try {
      this.#pages.set(page, await load(start, Math.min(pageSize, length - start), control.signal));
    } catch (error) {
      if (control.signal.aborted) return;
      this.error = error;
    }
    this.#loading.delete(page);
    onChange();
  }
}
