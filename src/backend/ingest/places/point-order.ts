import type { Geometry } from '../../../protocol/geometry.js';
import { quote } from '../messages.js';
import type { ReadSettings } from '../settings.js';
import type { Draft } from '../values/draft.js';
import { firstPosition } from './geometry.js';
import type { PlaceScan } from './place-columns.js';
import { surveyOf } from './survey.js';

type Positions = Extract<PlaceScan, { kind: 'positions' }>;

/** Whether a column of two coordinates has the latitude first. `shapes` are those of the same rows, if any. */
export function guessLatitudeFirst(
  draft: Draft,
  positions: Positions,
  shapes: readonly (Geometry | null)[] | undefined,
  settings: ReadSettings,
): boolean {
  const stated = draft.listed?.point_order ?? settings.point_order;
  if (stated) return stated === 'lat,lon';
  const asLatLon = surveyOf(positions.second, positions.first);
  const asLonLat = surveyOf(positions.first, positions.second);
  // Projected coordinates are written easting first.
  if (asLatLon.inRange + asLonLat.inRange === 0) return false;
  if (asLatLon.swapped > asLatLon.count / 10 && asLonLat.swapped === 0 && !/lat.*(lon|lng)/.test(draft.words)) {
    draft.warn('The values show that the longitude comes first, and were read so.');
    return false;
  }
  if (asLonLat.swapped > 0 && asLatLon.swapped === 0) return true;
  if (/(lon|lng).*lat/.test(draft.words)) return false;
  if (/lat.*(lon|lng)|geo point 2 ?d/.test(draft.words)) return true;

  const isNearShapes = shapes && nearerOrder(positions, shapes);
  if (isNearShapes !== undefined) return isNearShapes;
  if (!positions.isBracketed) return true;
  const assumed = `${quote(draft.text(1))} was assumed to have the longitude first, as in GeoJSON.`;
  draft.warn(`${assumed} If that is wrong, set "point_order" to "lat,lon".`, [1]);
  return false;
}

/** Whether the latitude first puts a point nearer to its own row's shape. */
function nearerOrder({ first, second }: Positions, shapes: readonly (Geometry | null)[]): boolean | undefined {
  const row = shapes.findIndex((shape, index) => shape && !Number.isNaN(first[index]));
  if (row < 0) return undefined;
  const [x = 0, y = 0] = firstPosition(shapes[row]!);
  if (Math.abs(x) > 360 || Math.abs(y) > 90) return undefined;
  return Math.hypot(second[row]! - x, first[row]! - y) <= Math.hypot(first[row]! - x, second[row]! - y);
}
