import type { ReactiveController, ReactiveElement } from 'lit';
import type { Type } from './draw/scene.js';

let ruler: OffscreenCanvasRenderingContext2D | undefined;

/** Watches the box that a chart is drawn in, which may start hidden, and measures text in its font. */
export class PlotSize implements ReactiveController {
  width = 0;
  height = 0;
  /** Changes whenever the chart must be laid out again. */
  key = '';

  readonly #host: ReactiveElement;
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(this.#read));
  #box: Element | undefined;
  #font = '';
  #em = 13;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get type(): Type {
    const measure = (text: string) => {
      ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
      if (ruler.font !== this.#font) ruler.font = this.#font;
      return ruler.measureText(text).width;
    };
    return { em: this.#em, measure };
  }

  readonly attach = (box: Element | undefined): void => {
    this.#box = box;
    this.#observer.disconnect();
    if (box) this.#observer.observe(box);
  };

  hostConnected(): void {
    document.fonts.addEventListener('loadingdone', this.#read);
  }

  hostUpdated(): void {
    if (this.width === 0) queueMicrotask(this.#read);
  }

  hostDisconnected(): void {
    document.fonts.removeEventListener('loadingdone', this.#read);
  }

  readonly #read = (): void => {
    if (!this.#box?.clientWidth) return;
    const { fontSize, fontFamily } = getComputedStyle(this.#box);
    this.width = this.#box.clientWidth;
    this.height = this.#box.clientHeight;
    [this.#em, this.#font] = [parseFloat(fontSize), `${fontSize} ${fontFamily}`];
    const key = [this.width, this.height, this.type.measure('Sample 123')].join();
    if (key === this.key) return;
    this.key = key;
    this.#host.requestUpdate();
  };
}
