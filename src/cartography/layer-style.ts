import type { Dataset } from '../protocol/dataset.js';
import type { Aggregate } from './aggregate.js';
import type { Layer, LayerSettings } from './document.js';
import { LAYER_SETTINGS, withDefaults } from './settings.js';

export const DEFAULT_COLOR = '#C32D1C';

/** What a point is drawn as. `picto` is absent for a plain disc. */
export interface Marker {
  readonly kind: 'dot' | 'icon' | 'pin';
  readonly picto: string | undefined;
  /** In pixels. */
  readonly width: number;
}

/** A layer's settings, with the dataset's own style and then the defaults where the author stated nothing. */
export interface LayerStyle extends LayerSettings {
  readonly baseColor: string;
  readonly marker: Marker;
}

/** What a layer's colours or sizes stand for: a field, or an aggregate of one. */
export interface Measure {
  readonly func?: Aggregate;
  readonly field?: string;
}

/** A marker's width is a base, and so much for each step of size. */
const WIDTHS = { dot: [3, 1.3], icon: [8, 2.2], pin: [14, 2.5] } as const;

export function layerStyle(layer: Layer, dataset?: Dataset): LayerStyle {
  const published = dataset?.extra_metas?.visualization ?? {};
  const isAuto = (layer.display ?? 'auto') === 'auto';
  const settings = withDefaults(LAYER_SETTINGS, {
    // Bubbles that nobody asked for stay small.
    ...(isAuto && (layer.sizeMin ?? layer.sizeMax) === undefined && { sizeMin: 2, sizeMax: 3.5 }),
    ...layer,
    pointOpacity: layer.pointOpacity ?? layer.opacity,
    shapeOpacity: layer.shapeOpacity ?? layer.opacity,
    tooltipDisabled: layer.tooltipDisabled ?? published.map_tooltip_disabled,
  });
  const picto = layer.picto ?? published.map_marker_picto;
  const isPlain = !picto || /^(ods-|icon-)?(dot|circle)$/.test(picto);
  const hasPin = layer.showMarker ?? !published.map_marker_hidemarkershape;
  const kind = hasPin ? 'pin' : isPlain ? 'dot' : 'icon';
  const [base, step] = WIDTHS[kind];
  return {
    ...settings,
    baseColor: layer.color ?? published.map_marker_color ?? DEFAULT_COLOR,
    marker: { kind, picto: isPlain ? undefined : picto, width: base + step * (layer.size ?? (hasPin ? 4 : 7)) },
  };
}

export function measureOf({ display, function: func, expression, color, colorByField }: LayerSettings): Measure {
  const isAlwaysAggregated = ['clusters', 'polygon', 'heatmap', 'aggregation'].includes(display);
  if (isAlwaysAggregated || (display === 'choropleth' && func)) {
    return !func || func === 'COUNT' ? { func: 'COUNT' } : { func, field: expression };
  }
  return { field: color ? undefined : colorByField };
}
