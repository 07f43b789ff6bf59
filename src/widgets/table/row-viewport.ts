import type { ReactiveController, ReactiveElement } from 'lit';

/** Rows drawn beyond each edge of the view, so that a scroll shows no gap. */
const SPARE_ROWS = 8;

/** Works out which rows of a scrolling table are in view. All rows, the header's too, are equally high. */
export class RowViewport implements ReactiveController {
  rowHeight = 36;

  readonly #host: ReactiveElement;
  readonly #resizes = new ResizeObserver(() => this.measure());
  #scroller: HTMLElement | undefined;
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
    if (rowHeight === this.rowHeight && firstVisible === this.#firstVisible && visibleRows === this.#visibleRows)
      return;
    [this.rowHeight, this.#firstVisible, this.#visibleRows] = [rowHeight, firstVisible, visibleRows];
    this.#host.requestUpdate();
  };

  /** For `ref`, on the element that scrolls. */
  readonly attach = (scroller: Element | undefined): void => {
    this.#resizes.disconnect();
    this.#scroller = scroller as HTMLElement | undefined;
    if (scroller) this.#resizes.observe(scroller);
  };

  hostDisconnected(): void {
    // An element that is put back has lost its scroll position.
    this.#firstVisible = 0;
  }
}
