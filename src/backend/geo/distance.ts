import type { Bounds, Geometry, Position } from '../../protocol/geometry.js';
import { wrapLongitude, type Circle } from './area.js';
import { covers, partsOf } from './parts.js';
import { columnPlacing, geometryAt, type PlaceColumn } from './places.js';

/** The mean radius of the Earth, in metres. */
const EARTH_RADIUS = 6_371_008.8;
export const RADIANS = Math.PI / 180;

/** In metres, along a great circle. */
export function distanceToPoint(from: Position, longitude: number, latitude: number): number {
  const northward = Math.sin(((latitude - from[1]!) * RADIANS) / 2);
  const eastward = Math.sin(((longitude - from[0]!) * RADIANS) / 2);
  const haversine = northward ** 2 + Math.cos(from[1]! * RADIANS) * Math.cos(latitude * RADIANS) * eastward ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** In metres, to the nearest part of a geometry: 0 from inside it. */
export function distanceToGeometry(from: Position, geometry: Geometry): number {
  const { paths, polygons } = partsOf(geometry);
  // A polygon may be drawn on past the 180th meridian, in the copy of the world that is nearest to its start.
  const besideStart = (start: Position) => [start[0]! + wrapLongitude(from[0]! - start[0]!), from[1]!];
  if (polygons.some((polygon) => covers(polygon, from) || covers(polygon, besideStart(polygon[0]![0]!)))) return 0;
  let nearest = Infinity;
  for (const path of paths) {
    path.forEach((end, index) => {
      nearest = Math.min(nearest, distanceToPoint(from, end[0]!, end[1]!));
      if (index > 0) nearest = Math.min(nearest, distanceToSegment(from, path[index - 1]!, end));
    });
  }
  return nearest;
}

/** The nearest point is found on a flat map centred on `from`, and the distance to it is then measured on the globe. */
function distanceToSegment(from: Position, start: Position, end: Position): number {
  const squeeze = Math.cos(from[1]! * RADIANS) ** 2;
  const [runX, runY] = [end[0]! - start[0]!, end[1]! - start[1]!];
  const towardsX = wrapLongitude(from[0]! - start[0]! - runX / 2) + runX / 2;
  const along = (towardsX * runX * squeeze + (from[1]! - start[1]!) * runY) / (runX ** 2 * squeeze + runY ** 2);
  return along > 0 && along < 1 ? distanceToPoint(from, start[0]! + along * runX, start[1]! + along * runY) : Infinity;
}

/** Measures from a position to each row's place. A row without one gives NaN. */
export function distanceReader(columns: readonly PlaceColumn[], from: Position): (row: number) => number {
  return (row) => {
    const column = columnPlacing(columns, row);
    if (column?.kind === 'point') return distanceToPoint(from, column.longitudes[row]!, column.latitudes[row]!);
    return column ? distanceToGeometry(from, geometryAt(column, row)) : NaN;
  };
}

/** A box that holds a circle, with a little to spare for rounding. */
export function circleBounds({ centre, radius }: Circle): Bounds {
  const [longitude, latitude] = [centre[0]!, centre[1]!];
  const height = radius / EARTH_RADIUS / RADIANS + 1e-9;
  if (Math.abs(latitude) + height >= 90) return [-180, latitude - height, 180, latitude + height];
  const width = Math.asin(Math.sin(height * RADIANS) / Math.cos(latitude * RADIANS)) / RADIANS;
  return [longitude - width, latitude - height, longitude + width, latitude + height];
}
