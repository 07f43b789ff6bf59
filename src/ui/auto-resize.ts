import type { ReactiveController, ReactiveElement } from 'lit';
import { isOn, readAttribute } from './attributes.js';

const LEAST_HEIGHT = 200;

/** Makes an element reach the bottom of the window, if `ods-auto-resize` or `auto-resize` asks for that. */
export class AutoResize implements ReactiveController {
  readonly #host: ReactiveElement;
  #watcher: ResizeObserver | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    // An element that starts hidden has no place until it is shown.
    this.#watcher ??= new ResizeObserver(() => requestAnimationFrame(this.hostUpdate));
    this.#watcher.observe(this.#host);
    addEventListener('resize', this.hostUpdate);
  }

  readonly hostUpdate = (): void => {
    const host = this.#host;
    const isAsked = ['ods-auto-resize', 'auto-resize'].some((name) => isOn(readAttribute(host, name)));
    if (!isAsked || host.offsetWidth === 0) return;
    const room = innerHeight - host.getBoundingClientRect().top - scrollY;
    host.style.height = `${Math.max(Math.floor(room), LEAST_HEIGHT)}px`;
  };

  hostDisconnected(): void {
    this.#watcher?.disconnect();
    removeEventListener('resize', this.hostUpdate);
  }
}
