import type { Bounds } from '../protocol/geometry.js';

/** What a map looks at. */
export interface View {
  readonly zoom: number;
  readonly lat: number;
  readonly lon: number;
}

export const WORLD: Bounds = [-180, -90, 180, 90];

/** Reads `zoom,lat,lon`. */
export function parseLocation(text: string | null | undefined): View | undefined {
  const numbers = text?.split(',').map((part) => Number(part.trim() || NaN)) ?? [];
  const [zoom = NaN, lat = NaN, lon = NaN] = numbers;
  const isValid = numbers.length === 3 && zoom >= 0 && zoom <= 30 && Math.abs(lat) <= 90 && Number.isFinite(lon);
  return isValid ? { zoom, lat, lon } : undefined;
}

export function formatLocation({ zoom, lat, lon }: View): string {
  return [zoom, lat, wrapLongitude(lon)].map((number) => Number(number.toFixed(5))).join();
}

export function wrapLongitude(lon: number): number {
  return Math.abs(lon) <= 180 ? lon : nearestCopy(lon, 0);
}

/** Of the longitudes that name the same meridian, the nearest to another. */
export function nearestCopy(lon: number, near: number): number {
  return lon + Math.round((near - lon) / 360) * 360;
}

/**
 * The middle of the one turn of the globe on which data is drawn, in a view so many degrees wide. It stays as near to
 * `home` as it can with the whole turn in view, so that the seam does not cut through what the map was framed on.
 */
export function drawnMeridian(centre: number, degrees: number, home: number): number {
  const slack = Math.max(degrees - 360, 0) / 2;
  return Math.min(Math.max(nearestCopy(home, centre), centre - slack), centre + slack);
}

/** A box in the API's terms, from one whose longitudes may run past the 180th meridian. */
export function wrapBounds([west, south, east, north]: Bounds): Bounds {
  const [from, to] = east - west >= 360 ? [-180, 180] : [wrapLongitude(west), wrapLongitude(east)];
  return [from, Math.max(south, -90), to, Math.min(north, 90)];
}

/** Degrees from a box's west to its east. */
export function widthOf([west, , east]: Bounds): number {
  return east >= west ? east - west : east + 360 - west;
}

const eastwards = (from: number, to: number) => (((to - from) % 360) + 360) % 360;

export function covers(outer: Bounds, inner: Bounds): boolean {
  if (inner[1] < outer[1] || inner[3] > outer[3]) return false;
  return widthOf(outer) >= 360 || eastwards(outer[0], inner[0]) + widthOf(inner) <= widthOf(outer);
}

/** The narrowest box that holds all the others, going the short way round. Its east may pass 180. */
export function unite(boxes: readonly Bounds[]): Bounds | undefined {
  const south = Math.min(...boxes.map((box) => box[1]));
  const north = Math.max(...boxes.map((box) => box[3]));
  const [narrowest] = boxes
    .map(([west]) => ({ west, width: Math.max(...boxes.map((box) => eastwards(west, box[0]) + widthOf(box))) }))
    .sort((a, b) => a.width - b.width);
  if (!narrowest) return undefined;
  return narrowest.width >= 360
    ? [-180, south, 180, north]
    : [narrowest.west, south, narrowest.west + narrowest.width, north];
}
