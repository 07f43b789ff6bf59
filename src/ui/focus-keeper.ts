import type { ReactiveController, ReactiveElement } from 'lit';
import { selfAndAncestors } from './ancestors.js';

/** An element around the focused control, and the control's rank among those of its kind in there. */
type Place = readonly [holder: Element, rank: number];

/**
 * Keeps the focus inside an element when rendering moves or removes the control that has it. It goes to the nearest
 * control of the same kind or, if none is left, to a holder that has a `tabindex`.
 */
export class FocusKeeper implements ReactiveController {
  readonly #host: ReactiveElement;
  #control: HTMLElement | undefined;
  #places: Place[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    const control = (this.#control = (this.#host.shadowRoot?.activeElement ?? undefined) as HTMLElement | undefined);
    const around = control ? [...selfAndAncestors(control)] : [];
    this.#places = around
      .slice(1, around.indexOf(this.#host))
      .map((holder) => [holder, this.#peersIn(holder).indexOf(control!)]);
  }

  hostUpdated(): void {
    if (!this.#control || this.#host.shadowRoot?.activeElement) return;
    (this.#control.isConnected ? this.#control : this.#successor())?.focus({ preventScroll: true });
  }

  #successor(): HTMLElement | undefined {
    for (const [holder, rank] of this.#places.filter(([{ isConnected }]) => isConnected)) {
      const peers = this.#peersIn(holder);
      if (peers.length > 0) return peers[rank] ?? peers.at(-1);
      if (holder.hasAttribute('tabindex')) return holder as HTMLElement;
    }
    return undefined;
  }

  #peersIn(holder: Element): HTMLElement[] {
    return [...holder.querySelectorAll<HTMLElement>(this.#control!.localName)];
  }
}
