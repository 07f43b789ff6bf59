import pointInPolygon from 'point-in-polygon-hao';
import type { Position } from '../../protocol/geometry.js';
import { segmentsMeet, side } from './overlap.js';
import { covers, type Parts } from './parts.js';

type SegmentTest = (a: Position, b: Position, c: Position, d: Position) => boolean;

/** Whether two geometries of any type share a point. */
export function intersects(first: Parts, second: Parts): boolean {
  const startsInside = ({ paths }: Parts, { polygons }: Parts) =>
    paths.some((path) => polygons.some((polygon) => covers(polygon, path[0]!)));
  return startsInside(first, second) || startsInside(second, first) || someSegments(first, second, segmentsMeet);
}

/** Whether no part of a geometry is outside another. Its edge counts as inside. */
export function isWithin(inner: Parts, outer: Parts): boolean {
  const isCovered = (position: Position) => intersects({ paths: [[position]], polygons: [] }, outer);
  const isStrictlyInside = (position: Position) => inner.polygons.some((rings) => pointInPolygon(position, rings));
  const holes = outer.polygons.flatMap((rings) => rings.slice(1));
  // A chord between two corners of a concave outline leaves it without crossing it, which its middle shows.
  const leaves = (a: Position, b: Position) =>
    !isCovered(b) || (outer.polygons.length > 0 && !isCovered([(a[0]! + b[0]!) / 2, (a[1]! + b[1]!) / 2]));
  const cross: SegmentTest = (a, b, c, d) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  return (
    (inner.polygons.length === 0 || outer.polygons.length > 0) &&
    !someSegment(inner, leaves) &&
    !someSegments(inner, outer, cross) &&
    !holes.some((hole) => hole.some(isStrictlyInside))
  );
}

/** A path's first position counts as a segment of no length, so that points need no case of their own. */
function someSegment({ paths }: Parts, test: (start: Position, end: Position) => boolean): boolean {
  return paths.some((path) => path.some((end, index) => test(path[index - 1] ?? end, end)));
}

function someSegments(first: Parts, second: Parts, test: SegmentTest): boolean {
  return someSegment(first, (a, b) => someSegment(second, (c, d) => test(a, b, c, d)));
}
