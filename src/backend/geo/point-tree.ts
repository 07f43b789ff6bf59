import type { Bounds } from '../../protocol/geometry.js';
import { keepRange } from '../query/rows.js';
import { sequence } from '../table/arrays.js';
import { memo } from '../table/memo.js';
import type { PointColumn } from '../table/table.js';
import { convexHull } from './hull.js';
import { mercatorY, mercatorYs } from './mercator.js';
import { boundsOf } from './parts.js';

/** Coordinates are added up as whole numbers of these per degree, so that the order of adding changes nothing. */
export const UNITS_PER_DEGREE = 1e7;

export const toUnits = (degrees: number): number => Math.floor(degrees * UNITS_PER_DEGREE + 0.5);

/** The points of one rectangle of the map, summed up so that a wide view need not look at each. */
export interface TreeNode {
  readonly rows: Uint32Array;
  /** Those of its points. */
  readonly bounds: Bounds;
  /** The Mercator y of its north and south. */
  readonly top: number;
  readonly bottom: number;
  readonly latitudeSum: number;
  readonly longitudeSum: number;
  /** The rows at the corners of its convex hull. */
  readonly hull: readonly number[];
  /** Two halves, or none. */
  readonly children: readonly TreeNode[];
}

const LEAF_SIZE = 128;

/** Points closer than this are never told apart on a map. The world's side is 1. */
export const SMALLEST_SIDE = 2 ** -30;

/** Halves the world again and again, along the same lines as the grids of clusters. */
export const pointTree = memo((points: PointColumn): TreeNode => {
  const { latitudes, longitudes } = points;
  const ys = mercatorYs(points);
  const spare = new Uint32Array(latitudes.length);

  function build(rows: Uint32Array, x: number, y: number, width: number, height: number): TreeNode {
    if (rows.length <= LEAF_SIZE || height <= SMALLEST_SIDE) return nodeOf(points, rows, []);
    const splitsWidth = width === height;
    const [halfWidth, halfHeight] = splitsWidth ? [width / 2, height] : [width, height / 2];
    const [nextX, nextY] = [x + width - halfWidth, y + height - halfHeight];
    const count = splitsWidth
      ? partition(rows, longitudes, nextX * 360 - 180, spare)
      : partition(rows, ys, nextY, spare);
    const first = () => build(rows.subarray(0, count), x, y, halfWidth, halfHeight);
    const second = () => build(rows.subarray(count), nextX, nextY, halfWidth, halfHeight);
    if (count === 0) return second();
    return count === rows.length ? first() : nodeOf(points, rows, [first(), second()]);
  }

  return build(keepRange(sequence(latitudes.length), latitudes, -Infinity, Infinity), 0, 0, 1, 1);
});

/** Moves the rows whose value is below a limit to the front, and counts them. */
function partition(rows: Uint32Array, values: Float64Array, limit: number, spare: Uint32Array): number {
  let below = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    rows[below] = spare[index - below] = row;
    below += +(values[row]! < limit);
  }
  rows.set(spare.subarray(0, rows.length - below), below);
  return below;
}

function nodeOf(points: PointColumn, rows: Uint32Array, children: readonly TreeNode[]): TreeNode {
  const { latitudes, longitudes } = points;
  const [a, b] = children;
  const hull = convexHull(points, a && b ? [a.hull, b.hull] : [rows]);
  const bounds = boundsOf([hull.map((row) => [longitudes[row]!, latitudes[row]!])]);
  return {
    rows,
    bounds,
    top: mercatorY(bounds[3]),
    bottom: mercatorY(bounds[1]),
    latitudeSum: a && b ? a.latitudeSum + b.latitudeSum : sumOf(latitudes, rows),
    longitudeSum: a && b ? a.longitudeSum + b.longitudeSum : sumOf(longitudes, rows),
    hull,
    children,
  };
}

function sumOf(degrees: Float64Array, rows: Uint32Array): number {
  let sum = 0;
  for (let index = 0; index < rows.length; index++) sum += toUnits(degrees[rows[index]!]!);
  return sum;
}
