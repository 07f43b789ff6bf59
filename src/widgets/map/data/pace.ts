const SLICE_MILLISECONDS = 16;

/** Cuts a long job into slices, between which the page answers its reader. */
export class Pace {
  readonly #signal: AbortSignal;
  #sliceStart = performance.now();

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  get isDue(): boolean {
    return performance.now() - this.#sliceStart > SLICE_MILLISECONDS;
  }

  /** Rejects if the job has been given up. A message, unlike a timer, is not slowed in a background tab. */
  async pause(): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    await new Promise((resume) => {
      port1.onmessage = resume;
      port2.postMessage(null);
    });
    port1.close();
    this.#signal.throwIfAborted();
    this.#sliceStart = performance.now();
  }
}
