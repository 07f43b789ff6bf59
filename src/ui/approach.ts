import type { ReactiveController, ReactiveElement } from 'lit';

/** In pixels from the window, where a widget starts to load. */
const LOOK_AHEAD = 1500;

/** Tells a heavy widget when to load: at once, unless it is far off screen. A hidden one has no place, and so is near. */
export class Approach implements ReactiveController {
  isNear = false;
  readonly #host: ReactiveElement;
  #waiting: AbortController | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    if (this.isNear || !this.#host.isConnected) return;
    const { top, bottom } = this.#host.getBoundingClientRect();
    this.isNear = top < innerHeight + LOOK_AHEAD && bottom > -LOOK_AHEAD;
    if (this.isNear) return this.#waiting?.abort();
    if (this.#waiting) return;
    const { signal } = (this.#waiting = new AbortController());
    const arrive = () => {
      this.isNear = true;
      this.#host.requestUpdate();
    };
    import('./wait-for-reader.js').then(
      (module) => module.waitForReader(this.#host, LOOK_AHEAD, signal, arrive),
      arrive,
    );
  }

  hostDisconnected(): void {
    this.#waiting?.abort();
    this.#waiting = undefined;
  }
}
