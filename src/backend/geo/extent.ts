import type { Bounds, Geometry } from '../../protocol/geometry.js';
import type { BoundingBoxResult } from '../../protocol/responses.js';
import { keepRows, type Rows } from '../query/rows.js';
import type { PointColumn, ShapeColumn } from '../table/table.js';
import { boundsOf, partsOf, shapeBounds } from './parts.js';
import { geometryTypeAt, type PlaceColumn } from './places.js';

/** A box is drawn across the 180th meridian only if that leaves out a gap of at least this many degrees. */
const MIN_GAP = 90;

/** Counts and frames the rows that have a place. With `wraps`, the box may cross the 180th meridian. */
export function extentOf(columns: readonly PlaceColumn[], rows: Rows, wraps: boolean): BoundingBoxResult {
  const extent = new Extent(wraps);
  let left = rows;
  for (const column of columns) {
    if (column.kind === 'point') extent.addPoints(column, left);
    else extent.addShapes(column, left);
    if (column !== columns.at(-1)) left = keepRows(left, (row) => geometryTypeAt(column, row) === undefined);
  }
  return extent.result();
}

class Extent {
  #bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  readonly #geometries: Partial<Record<Geometry['type'], number>> = {};
  /** For each degree of longitude, the most westerly and easterly places in it. Kept only to find the widest gap. */
  readonly #degrees: { readonly wests: Float64Array; readonly easts: Float64Array } | undefined;

  constructor(wraps: boolean) {
    const degrees = (value: number) => new Float64Array(361).fill(value);
    this.#degrees = wraps ? { wests: degrees(Infinity), easts: degrees(-Infinity) } : undefined;
  }

  addPoints({ latitudes, longitudes }: PointColumn, rows: Rows): void {
    let [west, south, east, north] = this.#bounds;
    let count = 0;
    for (let index = 0; index < rows.length; index++) {
      const latitude = latitudes[rows[index]!]!;
      const longitude = longitudes[rows[index]!]!;
      if (Number.isNaN(latitude)) continue;
      count++;
      if (longitude < west) west = longitude;
      if (longitude > east) east = longitude;
      if (latitude < south) south = latitude;
      if (latitude > north) north = latitude;
      this.#occupy(longitude, longitude);
    }
    this.#bounds = [west, south, east, north];
    if (count > 0) this.#count('Point', count);
  }

  addShapes(column: ShapeColumn, rows: Rows): void {
    const boxes = shapeBounds(column);
    let [west, south, east, north] = this.#bounds;
    for (const row of rows) {
      const geometry = column.geometries[row];
      if (!geometry) continue;
      this.#count(geometry.type, 1);
      west = Math.min(west, boxes[4 * row]!);
      south = Math.min(south, boxes[4 * row + 1]!);
      east = Math.max(east, boxes[4 * row + 2]!);
      north = Math.max(north, boxes[4 * row + 3]!);
      if (this.#degrees) this.#occupyShape(geometry, boxes[4 * row]!, boxes[4 * row + 2]!);
    }
    this.#bounds = [west, south, east, north];
  }

  result(): BoundingBoxResult {
    const geometries = this.#geometries;
    const count = Object.values(geometries).reduce((sum, part) => sum + part, 0);
    const [west, south, east, north] = this.#bounds;
    if (west > east) return { count, bbox: [], geometries };
    const [gapStart, gapEnd] = this.#widestGap();
    const isShorter = gapEnd - gapStart > Math.max(MIN_GAP, 360 - (east - west));
    return { count, bbox: isShorter ? [gapEnd, south, gapStart, north] : this.#bounds, geometries };
  }

  #count(type: Geometry['type'], count: number): void {
    this.#geometries[type] = (this.#geometries[type] ?? 0) + count;
  }

  /** A shape that spans the map, as Fiji does, may really be parts on either side of the meridian. */
  #occupyShape(geometry: Geometry, west: number, east: number): void {
    const spans = east - west > MIN_GAP ? partsOf(geometry).paths.map((path) => boundsOf([path])) : [[west, 0, east]];
    for (const [start = 0, , end = 0] of spans) this.#occupy(start, end);
  }

  #occupy(west: number, east: number): void {
    if (!this.#degrees) return;
    const { wests, easts } = this.#degrees;
    for (let degree = Math.max(0, Math.floor(west + 180)); degree <= Math.min(360, east + 180); degree++) {
      if (west < wests[degree]!) wests[degree] = west;
      if (east > easts[degree]!) easts[degree] = east;
    }
  }

  #widestGap(): [start: number, end: number] {
    let widest: [number, number] = [0, 0];
    let reached = Infinity;
    this.#degrees?.wests.forEach((west, degree) => {
      if (west === Infinity) return;
      if (west - reached > widest[1] - widest[0]) widest = [reached, west];
      reached = this.#degrees!.easts[degree]!;
    });
    return widest;
  }
}
