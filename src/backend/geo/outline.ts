import type { Geometry } from '../../protocol/geometry.js';
import { bucketsOf } from '../query/grouping.js';
import type { PointColumn } from '../table/table.js';
import type { Clusters } from './cluster.js';
import { fringeOf } from './fringe.js';
import { convexHull } from './hull.js';
import type { TreeNode } from './point-tree.js';

/** Gives the convex hull of a cluster: a polygon, or a line or a point where its records enclose nothing. */
export function outlineReader({ points, members, counts }: Clusters): (group: number) => Geometry {
  const singles = members.map(({ rows, rowGroups }) =>
    bucketsOf(fringeOf(points, { rows, groups: rowGroups, size: counts.length })),
  );
  const nodesByGroup = Array.from(counts, (): TreeNode[] => []);
  for (const { nodes, nodeGroups } of members) nodes.forEach((node, at) => nodesByGroup[nodeGroups[at]!]!.push(node));

  return (group) => {
    const hulls = nodesByGroup[group]!.map((node) => node.hull);
    return hullOf(points, [...singles.map((rowsOf) => rowsOf(group)), ...hulls]);
  };
}

/** The lists must hold at least one row between them. */
export function hullOf(points: PointColumn, lists: readonly ArrayLike<number>[]): Geometry {
  const corners = convexHull(points, lists).map((row) => [points.longitudes[row]!, points.latitudes[row]!]);
  if (corners.length === 1) return { type: 'Point', coordinates: corners[0]! };
  if (corners.length === 2) return { type: 'LineString', coordinates: corners };
  return { type: 'Polygon', coordinates: [[...corners, corners[0]!]] };
}
