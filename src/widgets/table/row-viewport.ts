import type { ReactiveController, ReactiveElement } from 'lit';

/** Rows drawn beyond each edge of the view, so that a scroll shows no gap. */
const SPARE_ROWS = 8;

/** Works out which rows are in view in its host's `.scroller`. All rows, the header's too, are equally high. */
export class RowViewport implements ReactiveController {
  rowHeight = 36;

  readonly #host: ReactiveElement;
  readonly #resizes = new ResizeObserver(() => this.measure());
  #scroller: HTMLElement | null = null;
  #firstVisible = 0;
  #visibleRows = 10;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get firstVisible(): number {
    return this.#firstVisible;
  }

  /** How many whole rows fit under the header. */
  get visibleRows(): number {
    return this.#visibleRows;
  }

  /** How many rows are drawn before any scrolling. */
  get rowsAtTop(): number {
    return this.#visibleRows + SPARE_ROWS;
  }

  /** The rows to draw, from the first up to but not including the second. */
  range(length: number): [start: number, end: number] {
    const first = Math.max(0, Math.min(this.#firstVisible, length - this.#visibleRows));
    return [Math.max(0, first - SPARE_ROWS), Math.min(length, first + this.rowsAtTop)];
  }

  scrollToTop(index: number): void {
    this.#scroller?.scrollTo({ top: index * this.rowHeight, behavior: 'instant' });
    this.measure();
  }

  /** Scrolls no further than is needed to show the row. */
  reveal(index: number): void {
    if (index <= this.#firstVisible) this.scrollToTop(index);
    else if (index >= this.#firstVisible + this.#visibleRows) this.scrollToTop(index - this.#visibleRows + 1);
  }

  readonly measure = (): void => {
    const scroller = this.#scroller;
    const rowHeight = scroller?.querySelector('tr')?.offsetHeight;
    if (!scroller || !rowHeight) return;
    const firstVisible = Math.floor(scroller.scrollTop / rowHeight);
    // A table left to grow with its rows is still never taller than this, or it would load them all.
    const visibleRows = Math.max(1, Math.floor(Math.min(scroller.clientHeight, 4000) / rowHeight) - 1);
    if (rowHeight === this.rowHeight && firstVisible === this.#firstVisible && visibleRows === this.#visibleRows) {
      return;
    }
    this.rowHeight = rowHeight;
    this.#firstVisible = firstVisible;
    this.#visibleRows = visibleRows;
    this.#host.requestUpdate();
  };

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    this.#watch(this.#host.isConnected ? this.#host.renderRoot.querySelector('.scroller') : null);
  }

  hostDisconnected(): void {
    // An element that is put back has lost its scroll position.
    this.#firstVisible = 0;
    this.#watch(null);
  }

  #watch(scroller: HTMLElement | null): void {
    if (scroller === this.#scroller) return;
    this.#resizes.disconnect();
    this.#scroller = scroller;
    if (scroller) this.#resizes.observe(scroller);
  }
}
