// Web Mercator on a unit square: x runs east from the 180th meridian, y south from the top of the map.

const RADIANS = Math.PI / 180;
const LATITUDE_LIMIT = 89.9999;

/** The width of the world at a zoom, in pixels. */
export const worldPixels = (zoom: number): number => 256 * 2 ** zoom;

export const xOf = (lon: number): number => lon / 360 + 0.5;
export const lonOf = (x: number): number => (x - 0.5) * 360;

export function yOf(lat: number): number {
  const sine = Math.sin(Math.min(Math.max(lat, -LATITUDE_LIMIT), LATITUDE_LIMIT) * RADIANS);
  return 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
}

export function latOf(y: number): number {
  return Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) / RADIANS;
}
