import { workspace } from '../query/rows.js';
import type { PointColumn } from '../table/table.js';

/** Quickhull, over the rows of several lists. Gives the rows at the corners, anticlockwise as GeoJSON wants. */
export function convexHull(points: PointColumn, lists: readonly ArrayLike<number>[]): number[] {
  const { longitudes: xs, latitudes: ys } = points;
  const rows = workspace(lists.reduce((sum, list) => sum + list.length, 0));
  let count = 0;
  for (const list of lists) {
    rows.set(list, count);
    count += list.length;
  }
  if (count === 0) return [];

  /** Orders points by x and then y. It also settles ties, so that no corner falls in the middle of an edge. */
  const isAhead = (row: number, other: number) =>
    xs[row]! > xs[other]! || (xs[row] === xs[other] && ys[row]! > ys[other]!);

  let first = rows[0]!;
  let last = first;
  for (let index = 1; index < count; index++) {
    const row = rows[index]!;
    if (isAhead(first, row)) first = row;
    if (isAhead(row, last)) last = row;
  }
  const corners = [first];
  if (first === last) return corners;

  /** Adds the corners to the right of a line. Their candidates are moved to the start of a stretch of `rows`. */
  function addCorners(start: number, end: number, from: number, to: number): number {
    const x = xs[start]!;
    const y = ys[start]!;
    const runX = xs[end]! - x;
    const runY = ys[end]! - y;
    let outsideEnd = from;
    let corner = 0;
    let furthest = 0;
    for (let index = from; index < to; index++) {
      const row = rows[index]!;
      const reach = runY * (xs[row]! - x) - runX * (ys[row]! - y);
      rows[index] = rows[outsideEnd]!;
      rows[outsideEnd] = row;
      outsideEnd += +(reach > 0);
      if (reach > furthest || (reach === furthest && isAhead(row, corner))) {
        furthest = reach;
        corner = row;
      }
    }
    if (outsideEnd > from) {
      const rest = addCorners(start, corner, from, outsideEnd);
      corners.push(corner);
      addCorners(corner, end, rest, outsideEnd);
    }
    return outsideEnd;
  }

  const rest = addCorners(first, last, 0, count);
  corners.push(last);
  addCorners(last, first, rest, count);
  return corners;
}
