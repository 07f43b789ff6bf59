import type { Geometry } from '../../protocol/geometry.js';
import { bucketsOf } from '../analyze/grouping.js';
import type { PointColumn } from '../table/table.js';
import type { Clusters } from './cluster.js';
import type { TreeNode } from './point-tree.js';

/** Gives the convex hull of a cluster: a polygon, or a line or a point where its records enclose nothing. */
export function outlineReader({ points, members, counts }: Clusters): (group: number) => Geometry {
  const singles = members.map(({ rows, rowGroups }) => bucketsOf({ rows, groups: rowGroups, size: counts.length }));
  const nodesByGroup = Array.from(counts, (): TreeNode[] => []);
  for (const { nodes, nodeGroups } of members) nodes.forEach((node, at) => nodesByGroup[nodeGroups[at]!]!.push(node));

  return (group) => {
    const hulls = nodesByGroup[group]!.map((node) => hullOfNode(points, node));
    const rows = convexHull(points, [...singles.map((rowsOf) => rowsOf(group)), ...hulls]);
    const corners = rows.map((row) => [points.longitudes[row]!, points.latitudes[row]!]);
    if (corners.length === 1) return { type: 'Point', coordinates: corners[0]! };
    if (corners.length === 2) return { type: 'LineString', coordinates: corners };
    return { type: 'Polygon', coordinates: [[...corners, corners[0]!]] };
  };
}

const nodeHulls = new WeakMap<TreeNode, readonly number[]>();

function hullOfNode(points: PointColumn, node: TreeNode): readonly number[] {
  if (!nodeHulls.has(node)) {
    const lists = node.children.length > 0 ? node.children.map((child) => hullOfNode(points, child)) : [node.rows];
    nodeHulls.set(node, convexHull(points, lists));
  }
  return nodeHulls.get(node)!;
}

/** Quickhull, over the rows of several lists. The corners run anticlockwise, as GeoJSON wants. */
function convexHull(points: PointColumn, lists: readonly ArrayLike<number>[]): number[] {
  const { longitudes: xs, latitudes: ys } = points;
  const rows = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  lists.reduce((offset, list) => (rows.set(list, offset), offset + list.length), 0);

  let first = rows[0]!;
  let last = first;
  for (let index = 1; index < rows.length; index++) {
    const row = rows[index]!;
    if (xs[row]! < xs[first]! || (xs[row] === xs[first] && ys[row]! < ys[first]!)) first = row;
    if (xs[row]! > xs[last]! || (xs[row] === xs[last] && ys[row]! > ys[last]!)) last = row;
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
      if (reach > furthest) {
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

  const rest = addCorners(first, last, 0, rows.length);
  corners.push(last);
  addCorners(last, first, rest, rows.length);
  return corners;
}
