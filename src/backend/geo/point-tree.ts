import type { Bounds } from '../../protocol/geometry.js';
import { keepRange, sequence } from '../query/rows.js';
import { memo } from '../table/memo.js';
import type { PointColumn } from '../table/table.js';
import { mercatorX, mercatorYs } from './mercator.js';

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
  /** Two halves, or none. */
  readonly children: readonly TreeNode[];
}

const LEAF_SIZE = 128;

/** Points closer than this are never told apart on a map. The world's side is 1. */
export const SMALLEST_SIDE = 2 ** -30;

/** Halves the world again and again, along the same lines as the grids of clusters. */
export const pointTree = memo((points: PointColumn): TreeNode => {
  const { latitudes, longitudes } = points;
  const xs = longitudes.map(mercatorX);
  const ys = mercatorYs(points);
  const spare = new Uint32Array(latitudes.length);

  function build(rows: Uint32Array, x: number, y: number, width: number, height: number): TreeNode {
    if (rows.length <= LEAF_SIZE || height <= SMALLEST_SIDE) return leafOf(points, ys, rows);
    const splitsWidth = width === height;
    const [halfWidth, halfHeight] = splitsWidth ? [width / 2, height] : [width, height / 2];
    const [nextX, nextY] = [x + width - halfWidth, y + height - halfHeight];
    const count = splitsWidth ? partition(rows, xs, nextX, spare) : partition(rows, ys, nextY, spare);
    const first = () => build(rows.subarray(0, count), x, y, halfWidth, halfHeight);
    const second = () => build(rows.subarray(count), nextX, nextY, halfWidth, halfHeight);
    if (count === 0) return second();
    return count === rows.length ? first() : parentOf(rows, first(), second());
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

function leafOf({ latitudes, longitudes }: PointColumn, ys: Float64Array, rows: Uint32Array): TreeNode {
  let [west, south, east, north, top, bottom] = [Infinity, Infinity, -Infinity, -Infinity, Infinity, -Infinity];
  let [latitudeSum, longitudeSum] = [0, 0];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    west = Math.min(west, longitudes[row]!);
    east = Math.max(east, longitudes[row]!);
    south = Math.min(south, latitudes[row]!);
    north = Math.max(north, latitudes[row]!);
    top = Math.min(top, ys[row]!);
    bottom = Math.max(bottom, ys[row]!);
    latitudeSum += toUnits(latitudes[row]!);
    longitudeSum += toUnits(longitudes[row]!);
  }
  return { rows, bounds: [west, south, east, north], top, bottom, latitudeSum, longitudeSum, children: [] };
}

function parentOf(rows: Uint32Array, a: TreeNode, b: TreeNode): TreeNode {
  const least = (edge: 0 | 1) => Math.min(a.bounds[edge], b.bounds[edge]);
  const most = (edge: 2 | 3) => Math.max(a.bounds[edge], b.bounds[edge]);
  return {
    rows,
    bounds: [least(0), least(1), most(2), most(3)],
    top: Math.min(a.top, b.top),
    bottom: Math.max(a.bottom, b.bottom),
    latitudeSum: a.latitudeSum + b.latitudeSum,
    longitudeSum: a.longitudeSum + b.longitudeSum,
    children: [a, b],
  };
}
