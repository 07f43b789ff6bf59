import { DEFAULT_MAX_FILE_BYTES } from '../../protocol/limits.js';
import type { ReadingProgress } from '../../protocol/reading.js';
import { fileError } from './messages.js';

const BUSY_MILLISECONDS = 25;
const SLICE_LENGTH = 1024;

/** The part of the whole reading that each stage usually takes. */
const STAGES = { fetching: [0, 0.2], parsing: [0.2, 0.7], typing: [0.7, 1] } as const;

/** One reading of one file: its size limit, its progress, and the pauses in which other work gets its turn. */
export class Job {
  readonly maxBytes: number;
  readonly #onProgress: ((progress: ReadingProgress) => void) | undefined;
  #progress: ReadingProgress = { rows: 0 };
  #resumedAt = performance.now();

  constructor(maxBytes = DEFAULT_MAX_FILE_BYTES, onProgress?: (progress: ReadingProgress) => void) {
    this.maxBytes = maxBytes;
    this.#onProgress = onProgress;
  }

  get isDueToPause(): boolean {
    return performance.now() - this.#resumedAt > BUSY_MILLISECONDS;
  }

  checkSize(bytes: number, when = ''): void {
    if (bytes <= this.maxBytes) return;
    const limit = this.maxBytes < 1e6 ? `${this.maxBytes} bytes` : `${Math.round(this.maxBytes / 1e6)} MB`;
    throw fileError(`It is larger than the limit of ${limit}${when}. Split it, or raise "max_file_bytes".`);
  }

  /** Notes how much of a stage is done, if that is known. The fraction never goes back. */
  advance(stage: keyof typeof STAGES, share: number | undefined, counts: { rows?: number; bytes?: number } = {}): void {
    const [start, end] = STAGES[stage];
    const reached = this.#progress.fraction;
    const fraction = share === undefined ? reached : Math.max(reached ?? 0, start + (end - start) * Math.min(share, 1));
    this.#progress = { ...this.#progress, ...counts, fraction };
  }

  async pause(): Promise<void> {
    this.#onProgress?.(this.#progress);
    await nextTask();
    this.#resumedAt = performance.now();
  }

  /** Runs a long loop in slices, with pauses between them, until it ends or `isOver` says so. */
  async inSlices(length: number, work: (start: number, end: number) => void, isOver?: () => boolean): Promise<void> {
    for (let start = 0; start < length && !isOver?.(); start += SLICE_LENGTH) {
      work(start, Math.min(start + SLICE_LENGTH, length));
      if (this.isDueToPause) await this.pause();
    }
  }
}

/** A timer would do, but browsers slow timers to one a second in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
