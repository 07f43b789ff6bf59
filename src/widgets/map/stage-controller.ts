import type { ReactiveController, ReactiveElement } from 'lit';
import type { View } from '../../cartography/view.js';
import { Approach } from '../../ui/approach.js';
import { AutoResize } from '../../ui/auto-resize.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { loadMode } from './modes/load-mode.js';
import type { Stage, StageHost } from './stage/stage.js';

/** Gives an element its stage once it has a size and is near the window, and takes it away when it leaves the page. */
export class StageController implements ReactiveController {
  stage: Stage | undefined;
  /** Why the stage's code did not load. */
  fault: unknown;
  width = 0;

  readonly #element: ReactiveElement;
  readonly #host: StageHost;
  readonly #opened = new WeakMap<DatasetContext, number>();
  readonly #refresh = () => this.#element.requestUpdate();
  readonly #approach: Approach;
  #resizes: ResizeObserver | undefined;
  #StageClass: typeof Stage | undefined;
  /** The view to start from: where the map was when it left the page, or one that was asked for early. */
  #view: View | undefined;

  constructor(element: ReactiveElement, host: StageHost) {
    this.#element = element;
    this.#host = host;
    this.#approach = new Approach(element);
    new AutoResize(element);
    element.addController(this);
  }

  get view(): View | undefined {
    return this.stage?.view ?? this.#view;
  }

  set view(view: View | undefined) {
    if (!this.stage) this.#view = view;
    else if (view) this.stage.setView(view);
  }

  hostConnected(): void {
    this.#resizes = new ResizeObserver(this.#refresh);
    this.#resizes.observe(this.#element);
    addEventListener('resize', this.#refresh);
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    removeEventListener('resize', this.#refresh);
    this.#view = this.view;
    this.stage?.remove();
    this.stage = undefined;
  }

  hostUpdate(): void {
    this.width = this.#element.clientWidth;
  }

  hostUpdated(): void {
    if (!this.#approach.isNear || !this.#element.isConnected || this.width === 0 || this.fault) return;
    this.#prefetch();
    if (this.stage) this.stage.sync();
    else if (this.#StageClass) this.#start(this.#StageClass);
    else {
      void import('./stage/stage.js')
        .then((module) => (this.#StageClass = module.Stage))
        .catch((fault: unknown) => (this.fault = fault))
        .then(this.#refresh);
    }
  }

  #start(StageClass: typeof Stage): void {
    this.stage = new StageClass(this.#element.renderRoot.querySelector('.leaflet-container')!, this.#host);
    this.stage.sync();
    if (this.#view) this.stage.setView(this.#view);
    this.#refresh();
  }

  /** Asks for each layer's code and description beside Leaflet, not after it. A layer reports a failure when it is drawn. */
  #prefetch(): void {
    for (const layer of this.#host.model.layers) {
      if (layer.isOn && !this.stage) loadMode(layer.layer).catch(() => undefined);
      for (const context of layer.contexts.filter((other) => this.#opened.get(other) !== other.revision)) {
        this.#opened.set(context, context.revision);
        context.open().catch(() => undefined);
      }
    }
  }
}
