import type { Grouping } from '../query/grouping.js';
import type { PointColumn } from '../table/table.js';

/** East, north-east, north, and so on round the compass. */
const DIRECTIONS = 8;

/** An edge is three numbers, a, b and c, such that a x + b y + c is positive on its inner side. */
const EDGE_SIZE = 3;

/** In smaller groups, too few points lie inside for dropping them to pay. */
const MIN_MEAN_SIZE = 50;

/** In degrees. A point this close to an edge is kept, so that rounding decides nothing. */
const MARGIN = 1e-9;

/**
 * Keeps the points that may be corners of their group's convex hull. Most lie well within the octagon of those that
 * reach furthest in eight directions, and dropping them is far cheaper than a hull (Akl and Toussaint's heuristic).
 */
export function fringeOf(points: PointColumn, grouping: Grouping): Grouping {
  const { longitudes, latitudes } = points;
  const { rows, groups, size } = grouping;
  if (rows.length < size * MIN_MEAN_SIZE) return grouping;
  const edges = edgesBetween(points, furthestRows(points, grouping));
  const keptRows: number[] = [];
  const keptGroups: number[] = [];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const group = groups[index]!;
    const x = longitudes[row]!;
    const y = latitudes[row]!;
    const end = (group + 1) * DIRECTIONS * EDGE_SIZE;
    let at = group * DIRECTIONS * EDGE_SIZE;
    while (at < end && edges[at]! * x + edges[at + 1]! * y + edges[at + 2]! > 0) at += EDGE_SIZE;
    if (at === end) continue;
    keptRows.push(row);
    keptGroups.push(group);
  }
  return { rows: new Uint32Array(keptRows), groups: new Uint32Array(keptGroups), size };
}

/** By group and then by direction. */
function furthestRows({ longitudes, latitudes }: PointColumn, { rows, groups, size }: Grouping): Uint32Array {
  const reaches = new Float64Array(size * DIRECTIONS).fill(-Infinity);
  const furthest = new Uint32Array(size * DIRECTIONS);
  const offer = (at: number, reach: number, row: number) => {
    if (reach <= reaches[at]!) return;
    reaches[at] = reach;
    furthest[at] = row;
  };
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const at = groups[index]! * DIRECTIONS;
    const x = longitudes[row]!;
    const y = latitudes[row]!;
    offer(at, x, row);
    offer(at + 1, x + y, row);
    offer(at + 2, y, row);
    offer(at + 3, y - x, row);
    offer(at + 4, -x, row);
    offer(at + 5, -x - y, row);
    offer(at + 6, -y, row);
    offer(at + 7, x - y, row);
  }
  return furthest;
}

/** An edge of no length is replaced by the next that has some. Where none has, nothing is on the inner side. */
function edgesBetween({ longitudes, latitudes }: PointColumn, corners: Uint32Array): Float64Array {
  const edges = new Float64Array(corners.length * EDGE_SIZE);
  for (let at = 0; at < corners.length; at++) {
    const first = at - (at % DIRECTIONS);
    const x = longitudes[corners[at]!]!;
    const y = latitudes[corners[at]!]!;
    let a = 0;
    let b = 0;
    for (let step = 1; step < DIRECTIONS && a === 0 && b === 0; step++) {
      const next = corners[first + ((at + step) % DIRECTIONS)]!;
      a = y - latitudes[next]!;
      b = longitudes[next]! - x;
    }
    edges[at * EDGE_SIZE] = a;
    edges[at * EDGE_SIZE + 1] = b;
    edges[at * EDGE_SIZE + 2] = -a * x - b * y - MARGIN * (Math.abs(a) + Math.abs(b));
  }
  return edges;
}
