import type { Geometry } from '../../protocol/geometry.js';
import { bucketsOf } from '../analyze/grouping.js';
import type { Clusters } from './cluster.js';
import { convexHull } from './hull.js';
import type { TreeNode } from './point-tree.js';

/** Gives the convex hull of a cluster: a polygon, or a line or a point where its records enclose nothing. */
export function outlineReader({ points, members, counts }: Clusters): (group: number) => Geometry {
  const singles = members.map(({ rows, rowGroups }) => bucketsOf({ rows, groups: rowGroups, size: counts.length }));
  const nodesByGroup = Array.from(counts, (): TreeNode[] => []);
  for (const { nodes, nodeGroups } of members) nodes.forEach((node, at) => nodesByGroup[nodeGroups[at]!]!.push(node));

  return (group) => {
    const hulls = nodesByGroup[group]!.map((node) => node.hull);
    const rows = convexHull(points, [...singles.map((rowsOf) => rowsOf(group)), ...hulls]);
    const corners = rows.map((row) => [points.longitudes[row]!, points.latitudes[row]!]);
    if (corners.length === 1) return { type: 'Point', coordinates: corners[0]! };
    if (corners.length === 2) return { type: 'LineString', coordinates: corners };
    return { type: 'Polygon', coordinates: [[...corners, corners[0]!]] };
  };
}
