import type { Bounds, LatLon } from '../../protocol/geometry.js';
import type { Grouping } from '../query/grouping.js';
import type { PointColumn } from '../table/table.js';
import type { Crowd, Scene } from './crowds.js';
import { Grid } from './grid.js';
import { latitudeAt, mercatorX, mercatorY, pixelSize } from './mercator.js';
import { SMALLEST_SIDE, UNITS_PER_DEGREE, toUnits } from './point-tree.js';

export interface ClusterOptions {
  readonly zoom: number;
  /** In pixels. */
  readonly distance: number;
  /** Whether neighbouring cells join, so that markers do not overlap. A heat map wants the plain grid. */
  readonly merges: boolean;
  /** Whether a cluster that the edge of the view cuts keeps its records beyond it. */
  readonly whole: boolean;
}

/** A crowd, with the group of each of its rows and nodes. */
export interface Members extends Crowd {
  readonly rowGroups: Uint32Array;
  readonly nodeGroups: Uint32Array;
}

export interface Clusters extends Pick<Scene, 'points' | 'tableRows'> {
  readonly members: readonly Members[];
  /** By group. Those with a count of 0 are not clusters. */
  readonly counts: Uint32Array;
  readonly centreOf: (group: number) => LatLon;
}

/** Each round of merging looks two cells further, so a cluster never depends on points far away. */
const MERGE_ROUNDS = 3;
const CELLS_REACHED = 2 * MERGE_ROUNDS + 2;

/** Cells are the distance wide, rounded up to a power of two so that they line up with the tree of points. */
export function gridFor({ zoom, distance }: ClusterOptions): Grid {
  return new Grid(Math.max(SMALLEST_SIDE, 2 ** Math.ceil(Math.log2(Math.max(1, distance) * pixelSize(zoom)))));
}

/** The box that holds every point on which the clusters of a view depend. */
export function reachOfView([west, south, east, north]: Bounds, grid: Grid, { merges }: ClusterOptions): Bounds {
  const margin = grid.side * (merges ? CELLS_REACHED : 1);
  const [top, bottom] = [mercatorY(north) - margin, mercatorY(south) + margin];
  const [start, end] = east - west + 720 * margin < 360 ? [west - 360 * margin, east + 360 * margin] : [-180, 180];
  return [start, bottom >= 1 ? -90 : latitudeAt(bottom), end, top <= 0 ? 90 : latitudeAt(top)];
}

export function clusterScene(scene: Scene, grid: Grid, options: ClusterOptions): Clusters {
  const { points, tableRows } = scene;
  const [inside, around] = [placeInCells(scene, scene.inside, grid), placeInCells(scene, scene.around, grid)];
  const seen = new Totals(points, grid.size).addMembers(inside);
  const all = new Totals(points, grid.size).addTotals(seen).addMembers(around);
  const radius = options.distance * pixelSize(options.zoom);
  const leaders = options.merges ? chooseLeaders(grid, all, radius) : undefined;

  const visible = new Totals(points, grid.size).addTotals(seen, leaders);
  const totals = options.whole ? new Totals(points, grid.size).addTotals(all, leaders) : visible;
  const members = options.whole ? [inside, around] : [inside];
  for (const groups of members.flatMap(({ rowGroups, nodeGroups }) => [rowGroups, nodeGroups])) {
    if (leaders) for (let index = 0; index < groups.length; index++) groups[index] = leaders[groups[index]!]!;
  }
  const counts = totals.counts.map((count, group) => (visible.counts[group] === 0 ? 0 : count));
  return { points, tableRows, members, counts, centreOf: (group) => totals.centreOf(group) };
}

/** Every record with its cluster, for series. */
export function groupingOf({ members, counts, tableRows }: Clusters): Grouping {
  const lists = members.flatMap(({ rows, nodes }) => [rows, ...nodes.map((node) => node.rows)]);
  const rows = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  const groups = new Uint32Array(rows.length);
  let length = 0;
  for (const { rows: singles, rowGroups, nodes, nodeGroups } of members) {
    rows.set(singles, length);
    groups.set(rowGroups, length);
    length += singles.length;
    nodes.forEach((node, index) => {
      rows.set(node.rows, length);
      groups.fill(nodeGroups[index]!, length, (length += node.rows.length));
    });
  }
  return { rows: tableRows ? rows.map((at) => tableRows[at]!) : rows, groups, size: counts.length };
}

function placeInCells({ points, ys }: Scene, { rows, nodes }: Crowd, grid: Grid): Members {
  const { longitudes } = points;
  const rowGroups = new Uint32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    rowGroups[index] = grid.add(longitudes[rows[index]!]!, ys[rows[index]!]!);
  }
  return { rows, rowGroups, nodes, nodeGroups: Uint32Array.from(nodes, ({ bounds, top }) => grid.add(bounds[0], top)) };
}

/** How many points each group has, and where their centre is. */
class Totals {
  readonly counts: Uint32Array;
  readonly #points: PointColumn;
  readonly #latitudeSums: Float64Array;
  readonly #longitudeSums: Float64Array;
  /** Any one row of each group, so that a lone record keeps its exact place. */
  readonly #samples: Uint32Array;

  constructor(points: PointColumn, size: number) {
    this.counts = new Uint32Array(size);
    this.#points = points;
    this.#latitudeSums = new Float64Array(size);
    this.#longitudeSums = new Float64Array(size);
    this.#samples = new Uint32Array(size);
  }

  addMembers({ rows, rowGroups, nodes, nodeGroups }: Members): this {
    const { latitudes, longitudes } = this.#points;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]!;
      this.#add(rowGroups[index]!, 1, toUnits(latitudes[row]!), toUnits(longitudes[row]!), row);
    }
    nodes.forEach((node, index) => {
      this.#add(nodeGroups[index]!, node.rows.length, node.latitudeSum, node.longitudeSum, node.rows[0]!);
    });
    return this;
  }

  /** Adds each group of other totals to its leader, or to the same group. */
  addTotals(other: Totals, leaders?: Int32Array): this {
    other.counts.forEach((count, group) => {
      if (count === 0) return;
      const target = leaders?.[group] ?? group;
      this.#add(target, count, other.#latitudeSums[group]!, other.#longitudeSums[group]!, other.#samples[group]!);
    });
    return this;
  }

  centreOf(group: number): LatLon {
    const count = this.counts[group]!;
    const row = this.#samples[group]!;
    if (count === 1) return [this.#points.latitudes[row]!, this.#points.longitudes[row]!];
    const mean = (sum: number) => Math.round(sum / count) / UNITS_PER_DEGREE;
    return [mean(this.#latitudeSums[group]!), mean(this.#longitudeSums[group]!)];
  }

  #add(group: number, count: number, latitudeSum: number, longitudeSum: number, sample: number): void {
    this.counts[group]! += count;
    this.#latitudeSums[group]! += latitudeSum;
    this.#longitudeSums[group]! += longitudeSum;
    this.#samples[group] = sample;
  }
}

/** By cell, the cell that it joins: in each round, a cell fuller than all the free ones close to it takes them in. */
function chooseLeaders(grid: Grid, cells: Totals, radius: number): Int32Array {
  const { counts } = cells;
  const neighbours = closeNeighbours(grid, cells, radius);
  const leaders = new Int32Array(grid.size).fill(-1);
  const isFree = (cell: number) => leaders[cell] === -1;
  const rank = (a: number, b: number) =>
    counts[b]! - counts[a]! || grid.lines[a]! - grid.lines[b]! || grid.columns[a]! - grid.columns[b]!;

  let free = Array.from(counts.keys());
  for (let round = 0; round < MERGE_ROUNDS; round++) {
    const peaks = free.filter((cell) => neighbours[cell]!.every((other) => !isFree(other) || rank(cell, other) < 0));
    for (const peak of peaks.sort(rank)) {
      leaders[peak] = peak;
      for (const other of neighbours[peak]!) if (isFree(other)) leaders[other] = peak;
    }
    free = free.filter(isFree);
  }
  for (const cell of free) leaders[cell] = cell;
  return leaders;
}

/** By cell, the adjacent cells whose centre is within a radius of its own. */
function closeNeighbours(grid: Grid, cells: Totals, radius: number): number[][] {
  const centres = Array.from(cells.counts, (_, cell) => cells.centreOf(cell));
  const xs = centres.map((centre) => mercatorX(centre[1]));
  const ys = centres.map((centre) => mercatorY(centre[0]));
  return centres.map((_, cell) => {
    const close = [];
    for (let line = grid.lines[cell]! - 1; line <= grid.lines[cell]! + 1; line++) {
      for (let column = grid.columns[cell]! - 1; column <= grid.columns[cell]! + 1; column++) {
        const other = grid.find(column, line);
        if (other < 0 || other === cell) continue;
        if ((xs[other]! - xs[cell]!) ** 2 + (ys[other]! - ys[cell]!) ** 2 < radius ** 2) close.push(other);
      }
    }
    return close;
  });
}
