import type { Map as LeafletMap } from 'leaflet';
import { unite, widthOf, wrapLongitude } from '../../../cartography/view.js';
import type { Bounds } from '../../../protocol/geometry.js';
import { NARROW } from '../controls/controls.styles.js';
import type { LayerView } from './layer-view.js';

/** A lone point is shown with its neighbourhood, not its doorstep. */
const CLOSEST_FIT = 15;
/** Once one layer has answered, the others get this many milliseconds before the map shows without them. */
const PATIENCE = 3000;

const GLOBAL_WIDTH = 300;
/** Pixels kept clear around the data. Pins stand above their points. */
const [SIDE_ROOM, HEAD_ROOM, TOOLBAR_ROOM] = [16, 44, 56];
const CAPTION_WIDTH = 200;
const CAPTION_HEIGHT = 115;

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
  const united = unite(boxes);
  // Data from all round the globe is best shown on the map that readers know.
  return united && widthOf(united) > GLOBAL_WIDTH ? [-180, united[1], 180, united[3]] : united;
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

/** Shows a box clear of the toolbar and the caption. */
export function fitBounds(
  map: LeafletMap,
  [west, south, east, north]: Bounds,
  { hasCaption, isMirrored }: Record<'hasCaption' | 'isMirrored', boolean>,
): void {
  const middle = (west + east) / 2;
  const shift = wrapLongitude(middle) - middle;

  const corners: [number, number][] = [
    [south, west + shift],
    [north, east + shift],
  ];
  const { x: width, y: height } = map.getSize();
  const aside = hasCaption && width >= NARROW ? Math.min(CAPTION_WIDTH, width / 4) : SIDE_ROOM;
  const below = hasCaption && width < NARROW ? Math.min(CAPTION_HEIGHT, height / 3) : SIDE_ROOM;
  map.fitBounds(corners, {
    paddingTopLeft: [isMirrored ? aside : TOOLBAR_ROOM, HEAD_ROOM],
    paddingBottomRight: [isMirrored ? TOOLBAR_ROOM : aside, below],
    maxZoom: Math.min(CLOSEST_FIT, map.getMaxZoom()),
    animate: false,
  });
}
