import type { ReactiveController, ReactiveElement } from 'lit';
import { readAttribute } from '../../ui/attributes.js';
import { ContextConsumer, resolveContexts, type ContextReference } from '../context/context-consumer.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { refineTargets, type RefineTarget } from '../context/refine-on-click.js';
import type { ChartConfig } from './config/config.js';
import { queryElements, readMarkup } from './config/read-markup.js';
import { decodeDataChart } from './data-chart.js';

interface Host extends ReactiveElement {
  readonly context: ContextReference;
  readonly chartConfig: unknown;
}

export interface ChartRecipe {
  readonly config: ChartConfig;
  /** One for each query. */
  readonly contexts: readonly DatasetContext[];
  /** What a click filters, for each serie of each query. */
  readonly targets: readonly (readonly (readonly RefineTarget[])[])[];
}

/** Reads what a chart is to draw from its attributes and children, and follows them and their contexts. */
export class ChartSource implements ReactiveController {
  readonly #host: Host;
  readonly #consumer: ContextConsumer;
  readonly #refresh = () => this.#host.requestUpdate();
  #watcher: MutationObserver | undefined;
  #recipe: ChartRecipe | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#consumer = new ContextConsumer(host, () => this.#read(), { optional: true });
    host.addController(this);
  }

  get recipe(): ChartRecipe | undefined {
    return this.#recipe;
  }

  get first(): DatasetContext | undefined {
    return this.#recipe?.contexts[0];
  }

  get fault(): unknown {
    return this.#consumer.fault;
  }

  hostConnected(): void {
    this.#watcher ??= new MutationObserver(this.#refresh);
    this.#watcher.observe(this.#host, { childList: true, subtree: true, attributes: true });
    document.addEventListener('DOMContentLoaded', this.#refresh);
  }

  hostDisconnected(): void {
    this.#watcher?.disconnect();
    document.removeEventListener('DOMContentLoaded', this.#refresh);
  }

  /** Gives every context to follow. What it throws becomes the fault. */
  #read(): ContextReference {
    this.#recipe = undefined;
    const host = this.#host;
    // While the page is being parsed, a chart with nothing after it may still lack its children.
    if (document.readyState === 'loading' && !hasFollower(host)) return [];
    const contextOf = (element: Element) => {
      const reference = (element === host ? undefined : readAttribute(element, 'context')) ?? host.context;
      return resolveContexts(element, reference, { type: 'dataset' })[0]!;
    };
    const targetsOf = (element: Element) => [element, host].map(refineTargets).find(({ length }) => length > 0) ?? [];

    const described = host.chartConfig ? decodeDataChart(host.chartConfig) : undefined;
    const elements = described?.queries.map(() => ({ query: host, series: [host] })) ?? queryElements(host);
    const contexts = elements.map(({ query }) => contextOf(query));
    const targets = elements.map(({ series }) => series.map(targetsOf));
    this.#recipe = { config: described ?? readMarkup(host), contexts, targets };
    return [...contexts, ...targets.flat(2).map(({ context }) => context)];
  }
}

function hasFollower(node: Node | null): boolean {
  return node !== null && (node.nextSibling !== null || node instanceof ShadowRoot || hasFollower(node.parentNode));
}
