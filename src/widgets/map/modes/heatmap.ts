import type { Layer } from 'leaflet';
import { HeatLayer } from 'leaflet.heat';
import { fractionOf, rangeOf } from '../../../cartography/aggregate.js';
import { colorStops } from '../../../cartography/coloring.js';
import { measureOf } from '../../../cartography/layer-style.js';
import { DEFAULT_HEAT } from '../../../cartography/palettes.js';
import { nearestCopy } from '../../../cartography/view.js';
import { clamp } from '../../../ui/clamp.js';
import { valueOf } from '../data/layer-source.js';
import { withOpacity } from '../paint/colors.js';
import type { Job, Picture } from './mode.js';

/** The weight of the weakest spot, which must still show. */
const FAINTEST = 0.2;

// The plugin's own types are written for Leaflet 2.
const Heat = HeatLayer as unknown as new (points: number[][], options: object) => Layer;

/** A surface of colour, scaled between the weakest and the strongest spot of each view. */
export async function draw({ source, frame, style, pane }: Job): Promise<Picture> {
  const measure = measureOf(style);
  const radius = 6 + 2 * style.radius;
  // Overlapping spots add up. That suits counts and sums, but other values must stay apart to keep their meaning.
  const isAdditive = measure.func === 'COUNT' || measure.func === 'SUM';
  const cells = await source.clusters(measure, {
    zoom: frame.zoom,
    bounds: frame.around,
    ...(isAdditive
      ? { mode: 'heatmap', distance: Math.round(15 / frame.stretch) }
      : { distance: Math.round(30 / frame.stretch) }),
  });

  const spots = cells.filter((cell) => !Number.isNaN(valueOf(cell, measure)));
  const range = rangeOf(spots.map((cell) => valueOf(cell, measure)));
  const points = spots.map((cell) => {
    const share = fractionOf(valueOf(cell, measure), range!, style.sizeFunction);
    return [cell.cluster_center[0], nearestCopy(cell.cluster_center[1], frame.lon), FAINTEST + share * (1 - FAINTEST)];
  });
  const stops = colorStops(style.colorGradient ?? DEFAULT_HEAT, 'color-gradient').map(
    ([fraction, color]) => [clamp(fraction, 0, 1), withOpacity(color)] as const,
  );
  // Below its `maxZoom`, the plugin would halve the weights with each level.
  const options = { pane, radius, blur: radius * 0.9, maxZoom: 0, gradient: Object.fromEntries(stops) };
  return { layer: new Heat(points, options), caption: { kind: 'heat', measure, stops, range } };
}
