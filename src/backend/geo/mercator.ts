import { memo } from '../table/memo.js';
import type { PointColumn } from '../table/table.js';
import { RADIANS } from './distance.js';

// Web Mercator, with the world as a unit square: x runs east and y runs south.

export const MAX_ZOOM = 29;
const MAX_LATITUDE = 85.051128;

/** The side of a pixel. */
export function pixelSize(zoom: number): number {
  return 1 / (256 * 2 ** zoom);
}

export function mercatorX(longitude: number): number {
  return longitude * (1 / 360) + 0.5;
}

export function mercatorY(latitude: number): number {
  const sine = Math.sin(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude)) * RADIANS);
  return 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
}

export function latitudeAt(y: number): number {
  return Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) / RADIANS;
}

/** Per row. Unlike x, y takes too long to work out for each view. */
export const mercatorYs = memo(({ latitudes }: PointColumn): Float64Array => {
  const ys = new Float64Array(latitudes.length);
  for (let row = 0; row < ys.length; row++) ys[row] = mercatorY(latitudes[row]!);
  return ys;
});
