import type { Bounds } from '../../protocol/geometry.js';
import { keepGroups, type Grouping } from '../analyze/grouping.js';
import type { Rows } from '../query/rows.js';
import type { PointColumn } from '../table/table.js';
import { gridPoints, type Grid } from './grid.js';
import { latitudeAt, mercatorX, mercatorY, pixelSize } from './mercator.js';

export interface ClusterOptions {
  readonly zoom: number;
  /** In pixels. */
  readonly distance: number;
  /** Whether neighbouring cells join, so that markers do not overlap. A heat map wants the plain grid. */
  readonly merges: boolean;
}

/** By group. Some groups may be empty. */
export interface Clusters {
  readonly points: PointColumn;
  readonly grouping: Grouping;
  readonly counts: Uint32Array;
  readonly latitudes: Float64Array;
  readonly longitudes: Float64Array;
}

/** Each round of merging looks two cells further, so a cluster never depends on points far away. */
const MERGE_ROUNDS = 3;
const CELLS_REACHED = 2 * MERGE_ROUNDS + 2;

/** About 4 cm, which keeps the numbers of columns and lines within 32 bits. */
const SMALLEST_CELL = 2 ** -30;

function cellSide({ zoom, distance }: ClusterOptions): number {
  return Math.max(SMALLEST_CELL, Math.max(1, distance) * pixelSize(zoom));
}

/** The box that holds every point on which the clusters of a view depend. */
export function reachOfView([west, south, east, north]: Bounds, options: ClusterOptions): Bounds {
  const margin = cellSide(options) * (options.merges ? CELLS_REACHED : 1);
  const [top, bottom] = [mercatorY(north) - margin, mercatorY(south) + margin];
  const [start, end] = east - west + 720 * margin < 360 ? [west - 360 * margin, east + 360 * margin] : [-180, 180];
  return [start, bottom >= 1 ? -90 : latitudeAt(bottom), end, top <= 0 ? 90 : latitudeAt(top)];
}

export function clusterPoints(points: PointColumn, rows: Rows, options: ClusterOptions): Clusters {
  const side = cellSide(options);
  const grid = gridPoints(points, rows, side);
  const cells = measure(points, grid.grouping);
  if (!options.merges) return cells;

  const leaders = chooseLeaders(grid, cells, side);
  const { groups } = grid.grouping;
  for (let index = 0; index < groups.length; index++) groups[index] = leaders[groups[index]!]!;
  return measure(points, grid.grouping);
}

/** Keeps only the visible records or, with `whole`, all those of each cluster that has a visible one. */
export function restrictClusters({ points, grouping }: Clusters, visible: Rows, whole: boolean): Clusters {
  const { rows, groups, size } = grouping;
  const isKept = new Uint8Array(rows.length);
  const isSeen = new Uint8Array(size);
  for (let index = 0, next = 0; index < rows.length; index++) {
    while (next < visible.length && visible[next]! < rows[index]!) next++;
    if (visible[next] === rows[index]) isKept[index] = isSeen[groups[index]!] = 1;
  }
  if (whole) for (let index = 0; index < rows.length; index++) isKept[index] = isSeen[groups[index]!]!;
  return measure(points, keepGroups(grouping, isKept));
}

/** Counts each group and finds its centre. */
function measure(points: PointColumn, grouping: Grouping): Clusters {
  const { rows, groups, size } = grouping;
  const counts = new Uint32Array(size);
  const latitudes = new Float64Array(size);
  const longitudes = new Float64Array(size);
  for (let index = 0; index < rows.length; index++) {
    const group = groups[index]!;
    counts[group]!++;
    latitudes[group]! += points.latitudes[rows[index]!]!;
    longitudes[group]! += points.longitudes[rows[index]!]!;
  }
  counts.forEach((count, group) => {
    latitudes[group]! /= count;
    longitudes[group]! /= count;
  });
  return { points, grouping, counts, latitudes, longitudes };
}

/** By cell, the cell that it joins: in each round, a cell fuller than all the free ones close to it takes them in. */
function chooseLeaders(grid: Grid, cells: Clusters, side: number): Int32Array {
  const { counts } = cells;
  const xs = cells.longitudes.map(mercatorX);
  const ys = cells.latitudes.map(mercatorY);
  const leaders = new Int32Array(counts.length).fill(-1);
  const outranks = (a: number, b: number) =>
    (counts[a]! - counts[b]! || grid.lines[b]! - grid.lines[a]! || grid.columns[b]! - grid.columns[a]!) > 0;

  function freeNeighbours(cell: number): number[] {
    const neighbours = [];
    for (let line = grid.lines[cell]! - 1; line <= grid.lines[cell]! + 1; line++) {
      for (let column = grid.columns[cell]! - 1; column <= grid.columns[cell]! + 1; column++) {
        const other = grid.cellAt(column, line);
        if (other < 0 || other === cell || leaders[other] !== -1) continue;
        if ((xs[other]! - xs[cell]!) ** 2 + (ys[other]! - ys[cell]!) ** 2 < side ** 2) neighbours.push(other);
      }
    }
    return neighbours;
  }

  let free = Array.from(counts.keys());
  for (let round = 0; round < MERGE_ROUNDS; round++) {
    const peaks = free.filter((cell) => freeNeighbours(cell).every((other) => outranks(cell, other)));
    for (const peak of peaks.sort((a, b) => (outranks(a, b) ? -1 : 1))) {
      for (const cell of [peak, ...freeNeighbours(peak)]) leaders[cell] = peak;
    }
    free = free.filter((cell) => leaders[cell] === -1);
  }
  for (const cell of free) leaders[cell] = cell;
  return leaders;
}
