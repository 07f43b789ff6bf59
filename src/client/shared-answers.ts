/** About 16 MB of text, at worst. */
const MOST_CHARACTERS = 8_000_000;

interface Flight {
  readonly answer: Promise<string>;
  readonly control: AbortController;
  waiting: number;
}

/** Shares identical requests in flight, and remembers recent answers. It keeps text, so no caller can alter another's copy. */
export class SharedAnswers {
  readonly #lifetime: number;
  readonly #flights = new Map<string, Flight>();
  readonly #recent = new Map<string, { text: string; expires: number }>();
  #characters = 0;

  constructor(lifetime: number) {
    this.#lifetime = lifetime;
  }

  /** The request itself is cancelled only when everyone who waits for it has given up. */
  async get(key: string, load: (signal: AbortSignal) => Promise<string>, signal?: AbortSignal): Promise<string> {
    signal?.throwIfAborted();
    const known = this.#recent.get(key);
    if (known && known.expires > Date.now()) return known.text;

    const flight = this.#flights.get(key) ?? this.#launch(key, load);
    flight.waiting++;
    try {
      return await untilAborted(flight.answer, signal);
    } finally {
      if (--flight.waiting === 0) {
        flight.control.abort();
        if (this.#flights.get(key) === flight) this.#flights.delete(key);
      }
    }
  }

  forget(key: string): void {
    this.#characters -= this.#recent.get(key)?.text.length ?? 0;
    this.#recent.delete(key);
  }

  clear(): void {
    this.#flights.clear();
    this.#recent.clear();
    this.#characters = 0;
  }

  #launch(key: string, load: (signal: AbortSignal) => Promise<string>): Flight {
    const control = new AbortController();
    const answer = load(control.signal).then((text) => {
      if (this.#flights.get(key)?.control === control) this.#remember(key, text);
      return text;
    });
    const flight = { answer, control, waiting: 0 };
    this.#flights.set(key, flight);
    return flight;
  }

  #remember(key: string, text: string): void {
    this.forget(key);
    if (text.length > MOST_CHARACTERS) return;
    this.#recent.set(key, { text, expires: Date.now() + this.#lifetime });
    this.#characters += text.length;
    for (const [oldest, { expires }] of this.#recent) {
      if (this.#characters <= MOST_CHARACTERS && expires > Date.now()) break;
      this.forget(oldest);
    }
  }
}

function untilAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(signal?.reason as Error);
    signal?.addEventListener('abort', giveUp);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', giveUp));
  });
}
