import { latOf, lonOf, worldPixels, xOf, yOf } from '../../../cartography/mercator.js';
import { widthOf, wrapBounds, type View } from '../../../cartography/view.js';
import type { Bounds } from '../../../protocol/geometry.js';
import type { OpenLayer } from './survey.js';

/** Data that spans fewer pixels than this is a speck, whose style cannot be judged. */
const LEAST_PIXELS = 60;

/** A map's view, and its size in pixels. */
interface Viewport extends View {
  readonly width: number;
  readonly height: number;
}

/** Whether a map shows some of a layer's records, and is close enough for the author to tell them apart. */
export async function isInSight({ table, boundaries = table }: OpenLayer, viewport: Viewport): Promise<boolean> {
  const { api, query } = boundaries;
  const [all, seen] = await Promise.all([
    api.boundingBox({ query }),
    api.boundingBox({ query, bounds: boundsOf(viewport) }),
  ]);
  if (seen.count === 0 || all.bbox.length === 0) return false;
  const span = Math.max(widthOf(all.bbox) / 360, yOf(all.bbox[1]) - yOf(all.bbox[3]));
  return span === 0 || span * worldPixels(viewport.zoom) >= LEAST_PIXELS;
}

function boundsOf(viewport: Viewport): Bounds {
  const { lat, lon, width, height } = viewport;
  const across = width / 2 / worldPixels(viewport.zoom);
  const down = height / 2 / worldPixels(viewport.zoom);
  const [x, y] = [xOf(lon), yOf(lat)];
  return wrapBounds([lonOf(x - across), latOf(y + down), lonOf(x + across), latOf(y - down)]);
}
