type Place = readonly [x: number, y: number];

export const ARROWS: Readonly<Partial<Record<string, Place>>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function centreOf(element: Element): Place {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** Makes a layer's markers one stop of the Tab key. Arrows go between them, and focus survives a redraw. */
export class RovingFocus {
  readonly #pane: HTMLElement;
  readonly #container: HTMLElement;
  readonly #watcher = new MutationObserver(() => this.#settle());
  /** Where focus should return to, if it was on a marker that went away. */
  #lostAt: Place | undefined;

  constructor(pane: HTMLElement, container: HTMLElement) {
    this.#pane = pane;
    this.#container = container;
    this.#watcher.observe(pane, { childList: true });
    pane.addEventListener('keydown', (event) => this.#handleKey(event), { capture: true });
    pane.addEventListener('focusin', ({ target }) => this.#makeStop(target));
  }

  /** Call it before the markers are replaced. */
  remember(): void {
    const focused = this.#pane.querySelector(':focus');
    if (focused) this.#lostAt = centreOf(focused);
  }

  /** Focuses the marker nearest to a place on the screen, or the map if there is none. */
  focusNear(place: Place): void {
    (this.#nearest(place) ?? this.#container).focus({ preventScroll: true });
  }

  stop(): void {
    this.#watcher.disconnect();
  }

  #settle(): void {
    const focused = this.#pane.querySelector(':focus');
    this.#makeStop(focused ?? this.#nearest(centreOf(this.#container)));
    const active = (this.#container.getRootNode() as ShadowRoot).activeElement;
    const isAdrift = active === this.#container || document.activeElement === document.body;
    if (this.#lostAt && isAdrift) this.focusNear(this.#lostAt);
    this.#lostAt = undefined;
  }

  #makeStop(stop: EventTarget | null | undefined): void {
    for (const target of this.#targets()) target.tabIndex = target === stop ? 0 : -1;
  }

  #targets(): HTMLElement[] {
    return [...this.#pane.querySelectorAll<HTMLElement>('.target')];
  }

  /** Among the markers in view. With a direction, one that lies that way, and preferably straight ahead. */
  #nearest([x, y]: Place, [right, down]: Place = [0, 0]): HTMLElement | undefined {
    const view = this.#container.getBoundingClientRect();
    let [nearest, least]: [HTMLElement | undefined, number] = [undefined, Infinity];
    for (const target of this.#targets()) {
      const [atX, atY] = centreOf(target);
      if (atX < view.left || atX > view.right || atY < view.top || atY > view.bottom) continue;
      const ahead = (atX - x) * right + (atY - y) * down;
      const aside = (atX - x) * down + (atY - y) * right;
      const cost = right || down ? (ahead > 0 ? ahead + 2 * Math.abs(aside) : Infinity) : Math.hypot(atX - x, atY - y);
      if (cost < least) [nearest, least] = [target, cost];
    }
    return nearest;
  }

  #handleKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const direction = ARROWS[event.key];
    if (!direction && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    event.stopPropagation();
    if (direction) this.#nearest(centreOf(target), direction)?.focus({ preventScroll: true });
    else target.click();
  }
}
