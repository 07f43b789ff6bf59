import type { Caption } from '../../cartography/caption.js';
import type { Layer, LayerData } from '../../cartography/document.js';
import type { JoinReport } from '../../cartography/join.js';
import { layerStyle, type LayerStyle } from '../../cartography/layer-style.js';
import { Query } from '../../protocol/query.js';
import { clamp } from '../../ui/clamp.js';
import { localeOf } from '../../ui/localize.js';
import { languageOf } from '../../ui/translations.js';
import { resolveContexts } from '../context/context-consumer.js';
import { DatasetContext } from '../context/dataset-context.js';

/** The map's element. A context that it was handed is known to its layers by name, as those around it are. */
export type ContextHost = Element & { readonly context: string | DatasetContext | null | undefined };

/** What a layer has drawn. */
export interface Outcome {
  readonly caption: Caption;
  /** How many records with a place match the filters, in view or not. */
  readonly count: number;
  /** Set when a limit keeps some of the features in view off the map. */
  readonly partial?: { readonly shown: number; readonly total: number };
  readonly join?: JoinReport;
}

/** `hidden` is switched off, or out of its zoom range. */
export type LayerState = 'hidden' | 'loading' | 'drawn' | 'failed';

/** One layer of a map as it stands. It lives on through new documents, for as long as it shows the same dataset. */
export class MapLayer {
  layer: Layer;
  context: DatasetContext | undefined;
  /** The boundaries of a joined layer. */
  boundaries: DatasetContext | undefined;
  /** Why it has no context. */
  fault: unknown;

  isOn = true;
  /** What the document last said of its group, which the reader may have overruled since. */
  isStatedOn: boolean | undefined;

  state: LayerState = 'hidden';
  /** It stays while the next one loads. */
  outcome: Outcome | undefined;
  error: unknown;

  readonly #own = new Map<'data' | 'join', DatasetContext>();

  constructor(layer: Layer) {
    this.layer = layer;
  }

  get style(): LayerStyle {
    return layerStyle(this.layer, this.context?.dataset);
  }

  get title(): string {
    return this.layer.title ?? this.context?.dataset?.metas.title ?? this.context?.settings.datasetId ?? '';
  }

  /** The context that holds the geometry. */
  get places(): DatasetContext | undefined {
    return this.boundaries ?? this.context;
  }

  get contexts(): DatasetContext[] {
    return [this.context, this.boundaries].filter((context) => context !== undefined);
  }

  /** Negative if the map is zoomed out too far for this layer, positive if zoomed in too far, else 0. */
  zoomExcess(zoom: number): number {
    const { showZoomMin = -Infinity, showZoomMax = Infinity } = this.layer;
    const level = Math.round(zoom);
    return level - clamp(level, showZoomMin, showZoomMax);
  }

  resolve(host: ContextHost): void {
    const { data, join } = this.layer;
    try {
      this.context = this.#contextOf(host, 'data', data);
      this.boundaries = join && this.#contextOf(host, 'join', join);
      this.fault = undefined;
    } catch (fault) {
      this.context = this.boundaries = undefined;
      this.fault = fault;
    }
  }

  #contextOf(host: ContextHost, role: 'data' | 'join', data: LayerData): DatasetContext | undefined {
    if ('context' in data) {
      const given = typeof host.context === 'object' && host.context?.name === data.context ? host.context : undefined;
      return resolveContexts(host, given ?? data.context, { type: 'dataset' })[0];
    }
    const { domain, portal, src, dataset, parameters } = data;
    const settings = {
      source: { domain, portal, src },
      access: { lang: languageOf(localeOf(host)) },
      datasetId: dataset,
      query: Query.from(parameters),
    };
    const known = this.#own.get(role);
    if (known) known.configure(settings);
    else this.#own.set(role, new DatasetContext('layer', settings));
    return this.#own.get(role);
  }
}
