import type { Map as LeafletMap } from 'leaflet';
import { nearestCopy, unite, widthOf } from '../../../cartography/view.js';
import type { Bounds } from '../../../protocol/geometry.js';
import type { LayerView } from './layer-view.js';

/** A lone point is shown with its neighbourhood, not its doorstep. */
const CLOSEST_FIT = 15;
/** Once one layer has answered, the others get this many milliseconds before the map shows without them. */
const PATIENCE = 3000;

/** The box that holds the data of these layers. One that fails is left out, and reports that when it is drawn. */
export async function boundsOf(views: readonly LayerView[]): Promise<Bounds | undefined> {
  const boxes: Bounds[] = [];
  const asked = views.map(async (view) => boxes.push(...(await boxesOf(view))));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const giveUp = async () => {
    await Promise.any(asked);
    await new Promise((resume) => (timer = setTimeout(resume, PATIENCE)));
  };
  await Promise.race([Promise.allSettled(asked), giveUp().catch(() => undefined)]);
  clearTimeout(timer);
  return unite(boxes);
}

async function boxesOf(view: LayerView): Promise<Bounds[]> {
  const { count, bbox, geometries } = await view.extent();
  if (count === 0 || bbox.length === 0) return [];
  if (widthOf(bbox) < 340 || geometries.Point !== count) return [bbox];
  // A portal boxes neighbours across the 180th meridian the long way round. Each hemisphere's own box tells.
  const halves = await view
    .places()
    .ask('halves', null, ({ api, query }, signal) =>
      Promise.all([-180, 0].map((west) => api.boundingBox({ query, signal, bounds: [west, -90, west + 180, 90] }))),
    );
  return halves.flatMap((half) => (half.count > 0 && half.bbox.length === 4 ? [half.bbox] : []));
}

export function fitBounds(map: LeafletMap, [west, south, east, north]: Bounds, nearLon = 0): void {
  const middle = (west + east) / 2;
  const shift = nearestCopy(middle, nearLon) - middle;
  const { x, y } = map.getSize();
  const padding = Math.min(x, y) / 20;
  const corners: [number, number][] = [
    [south, west + shift],
    [north, east + shift],
  ];
  map.fitBounds(corners, {
    padding: [padding, padding],
    maxZoom: Math.min(CLOSEST_FIT, map.getMaxZoom()),
    animate: false,
  });
}
