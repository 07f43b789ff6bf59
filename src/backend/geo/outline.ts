import type { Geometry, Position } from '../../protocol/geometry.js';
import type { Clusters } from './cluster.js';

/** Gives the convex hull of a cluster: a polygon, or a line or a point where its records enclose nothing. */
export function outlineReader(clusters: Clusters): (group: number) => Geometry {
  const { latitudes, longitudes } = clusters.points;
  const candidates = outerRows(clusters);
  return (group) => hullOf(candidates[group]!.map((row) => [longitudes[row]!, latitudes[row]!]));
}

/** Takes at least one position. */
export function hullOf(positions: Position[]): Geometry {
  const corners = convexHull(positions);
  if (corners.length === 1) return { type: 'Point', coordinates: corners[0]! };
  if (corners.length === 2) return { type: 'LineString', coordinates: corners };
  return { type: 'Polygon', coordinates: [[...corners, corners[0]!]] };
}

/** By group, the rows that may be on its hull: those outside the box that its four diagonal extremes surround. */
function outerRows({ points: { latitudes, longitudes }, grouping: { rows, groups, size } }: Clusters): number[][] {
  // Four slots per group: north-east, south-west, south-east, north-west.
  const furthest = new Float64Array(4 * size).fill(-Infinity);
  const extremes = new Uint32Array(4 * size);
  const offer = (slot: number, reach: number, row: number) => {
    if (reach <= furthest[slot]!) return;
    furthest[slot] = reach;
    extremes[slot] = row;
  };
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const at = 4 * groups[index]!;
    const sum = longitudes[row]! + latitudes[row]!;
    const difference = longitudes[row]! - latitudes[row]!;
    offer(at, sum, row);
    offer(at + 1, -sum, row);
    offer(at + 2, difference, row);
    offer(at + 3, -difference, row);
  }

  const boxes = new Float64Array(4 * size);
  for (let at = 0; at < boxes.length; at += 4) {
    const [northEast = 0, southWest = 0, southEast = 0, northWest = 0] = extremes.subarray(at, at + 4);
    boxes[at] = Math.max(longitudes[southWest]!, longitudes[northWest]!);
    boxes[at + 1] = Math.max(latitudes[southWest]!, latitudes[southEast]!);
    boxes[at + 2] = Math.min(longitudes[southEast]!, longitudes[northEast]!);
    boxes[at + 3] = Math.min(latitudes[northWest]!, latitudes[northEast]!);
  }

  const outer = Array.from({ length: size }, (_, group) => Array.from(extremes.subarray(4 * group, 4 * group + 4)));
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const at = 4 * groups[index]!;
    const x = longitudes[row]!;
    const y = latitudes[row]!;
    if (x < boxes[at]! || y < boxes[at + 1]! || x > boxes[at + 2]! || y > boxes[at + 3]!) outer[at / 4]!.push(row);
  }
  return outer;
}

/** Quickhull. The corners run anticlockwise, as GeoJSON wants. */
function convexHull(positions: Position[]): Position[] {
  const isBefore = (a: Position, b: Position) => (a[0]! - b[0]! || a[1]! - b[1]!) < 0;
  const first = positions.reduce((best, position) => (isBefore(position, best) ? position : best));
  const last = positions.reduce((best, position) => (isBefore(best, position) ? position : best));
  if (!isBefore(first, last)) return [first];
  return [first, ...cornersRightOf(first, last, positions), last, ...cornersRightOf(last, first, positions)];
}

function cornersRightOf(start: Position, end: Position, positions: Position[]): Position[] {
  const [runX, runY] = [end[0]! - start[0]!, end[1]! - start[1]!];
  const outside: Position[] = [];
  let corner: Position | undefined;
  let furthest = 0;
  for (const position of positions) {
    const reach = runY * (position[0]! - start[0]!) - runX * (position[1]! - start[1]!);
    if (reach > 0) outside.push(position);
    if (reach > furthest) [corner, furthest] = [position, reach];
  }
  return corner ? [...cornersRightOf(start, corner, outside), corner, ...cornersRightOf(corner, end, outside)] : [];
}
