import type { Bounds, Geometry, Position } from '../../protocol/geometry.js';
import { covers, partsOf } from './parts.js';

/** Whether a geometry shares a point with the inside or the edge of a closed ring, whose bounds are given. */
export function overlapsRing(geometry: Geometry, ring: Position[], bounds: Bounds): boolean {
  const { paths, polygons } = partsOf(geometry);
  // Unless edges cross, each path is wholly inside or wholly outside the other figure, so one point of it tells.
  return (
    paths.some((path) => covers([ring], path[0]!)) ||
    polygons.some((polygon) => covers(polygon, ring[0]!)) ||
    paths.some((path) => crossesRing(path, ring, bounds))
  );
}

function crossesRing(path: Position[], ring: Position[], bounds: Bounds): boolean {
  for (let index = 1; index < path.length; index++) {
    const [start, end] = [path[index - 1]!, path[index]!];
    if (!reachesBounds(start, end, bounds)) continue;
    for (let corner = 1; corner < ring.length; corner++) {
      if (segmentsMeet(start, end, ring[corner - 1]!, ring[corner]!)) return true;
    }
  }
  return false;
}

function reachesBounds(start: Position, end: Position, bounds: Bounds): boolean {
  return spansMeet(start[0]!, end[0]!, bounds[0], bounds[2]) && spansMeet(start[1]!, end[1]!, bounds[1], bounds[3]);
}

function spansMeet(a: number, b: number, c: number, d: number): boolean {
  return Math.max(a, b) >= Math.min(c, d) && Math.min(a, b) <= Math.max(c, d);
}

export function segmentsMeet(a: Position, b: Position, c: Position, d: Position): boolean {
  return (
    spansMeet(a[0]!, b[0]!, c[0]!, d[0]!) &&
    spansMeet(a[1]!, b[1]!, c[1]!, d[1]!) &&
    side(a, b, c) * side(a, b, d) <= 0 &&
    side(c, d, a) * side(c, d, b) <= 0
  );
}

/** 1 when a point is to the left of a line, -1 to its right, 0 on it. */
export function side(start: Position, end: Position, point: Position): number {
  return Math.sign((end[0]! - start[0]!) * (point[1]! - start[1]!) - (end[1]! - start[1]!) * (point[0]! - start[0]!));
}
