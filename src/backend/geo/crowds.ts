import type { Bounds } from '../../protocol/geometry.js';
import { keepRange, type Rows } from '../query/rows.js';
import { memo } from '../table/memo.js';
import type { PointColumn } from '../table/table.js';
import type { Grid } from './grid.js';
import { mercatorYs } from './mercator.js';
import { pointTree, type TreeNode } from './point-tree.js';
import { shiftsOntoWorld } from './select-area.js';

/** Points to cluster: single rows in any order, and nodes that each lie within one cell of the grid. */
export interface Crowd {
  readonly rows: Rows;
  readonly nodes: readonly TreeNode[];
}

/** The points in a view, and those near enough to it to share a cluster with them. */
export interface Scene {
  /** What the crowds' rows refer to: a column, or a packed copy of some of its points. */
  readonly points: PointColumn;
  /** The Mercator y of each point. */
  readonly ys: Float64Array;
  /** For a packed copy, the table's row of each point. */
  readonly tableRows?: Uint32Array;
  readonly inside: Crowd;
  readonly around: Crowd;
}

/** The scene of rows that are already sorted into those in the view and those around it. */
export function sceneOfSorted(points: PointColumn, inside: Rows, around: Rows): Scene {
  const placed = (rows: Rows) => (hasGaps(points) ? keepRange(rows, points.latitudes, -Infinity, Infinity) : rows);
  return {
    points,
    ys: mercatorYs(points),
    inside: { rows: placed(inside), nodes: [] },
    around: { rows: placed(around), nodes: [] },
  };
}

const hasGaps = memo(({ latitudes }: PointColumn) => latitudes.includes(NaN));

/** The scene of a whole column. Only the leaves that a cell's edge or the view's cuts through are taken apart. */
export function sceneOfAll(points: PointColumn, grid: Grid, view: Bounds, reach: Bounds): Scene {
  const [views, reaches] = [copiesOnWorld(view), copiesOnWorld(reach)];
  const inside = { rows: [] as number[], nodes: [] as TreeNode[] };
  const around = { rows: [] as number[], nodes: [] as TreeNode[] };

  function visit(node: TreeNode): void {
    const { bounds, children, rows } = node;
    if (!reaches.some((box) => meets(box, bounds))) return;
    const isInView = views.some((box) => holds(box, bounds));
    const isCut = !isInView && views.some((box) => meets(box, bounds));
    if (!isCut && grid.holds(node)) (isInView ? inside : around).nodes.push(node);
    else if (children.length > 0) children.forEach(visit);
    else for (const row of rows) (isInView || (isCut && isVisible(row)) ? inside : around).rows.push(row);
  }

  function isVisible(row: number): boolean {
    const [x, y] = [points.longitudes[row]!, points.latitudes[row]!];
    return views.some((box) => x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3]);
  }

  visit(pointTree(points));
  return {
    points,
    ys: mercatorYs(points),
    inside: { rows: new Uint32Array(inside.rows), nodes: inside.nodes },
    around: { rows: new Uint32Array(around.rows), nodes: around.nodes },
  };
}

export function copiesOnWorld([west, south, east, north]: Bounds): Bounds[] {
  return shiftsOntoWorld(west, east).map((shift) => [west + shift, south, east + shift, north]);
}

function meets(a: Bounds, b: Bounds): boolean {
  return a[0] <= b[2] && a[1] <= b[3] && a[2] >= b[0] && a[3] >= b[1];
}

function holds(outer: Bounds, inner: Bounds): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}
