import pointInPolygon from 'point-in-polygon-hao';
import type { Bounds, Geometry, Position } from '../../protocol/geometry.js';
import { memo } from '../table/memo.js';
import type { ShapeColumn } from '../table/table.js';

/** Any geometry, reduced to what tests of distance and overlap need. */
export interface Parts {
  /** Lines, closed rings, and points as paths of one position. None is empty. */
  readonly paths: Position[][];
  /** Each is an outer ring and its holes. */
  readonly polygons: Position[][][];
}

export function partsOf(geometry: Geometry): Parts {
  switch (geometry.type) {
    case 'Point':
      return lineParts([[geometry.coordinates]]);
    case 'MultiPoint':
      return lineParts(geometry.coordinates.map((position) => [position]));
    case 'LineString':
      return lineParts([geometry.coordinates]);
    case 'MultiLineString':
      return lineParts(geometry.coordinates);
    case 'Polygon':
      return polygonParts([geometry.coordinates]);
    case 'MultiPolygon':
      return polygonParts(geometry.coordinates);
    case 'GeometryCollection': {
      const members = geometry.geometries.map(partsOf);
      return { paths: members.flatMap(({ paths }) => paths), polygons: members.flatMap(({ polygons }) => polygons) };
    }
  }
}

const isDrawn = (path: Position[]) => (path[0]?.length ?? 0) >= 2;

function lineParts(lines: Position[][]): Parts {
  return { paths: lines.filter(isDrawn), polygons: [] };
}

function polygonParts(given: Position[][][]): Parts {
  const polygons = given.map((rings) => rings.filter(isDrawn).map(closed)).filter((rings) => rings.length > 0);
  return { paths: polygons.flat(), polygons };
}

function closed(ring: Position[]): Position[] {
  const [first, last] = [ring[0]!, ring.at(-1)!];
  return first[0] === last[0] && first[1] === last[1] ? ring : [...ring, first];
}

/** A point on the edge counts as inside. */
export function covers(polygon: Position[][], position: Position): boolean {
  return pointInPolygon(position, polygon) !== false;
}

/** With no position at all, west and south are infinite and exceed east and north. */
export function boundsOf(paths: readonly Position[][]): Bounds {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (const path of paths) {
    for (const position of path) {
      west = Math.min(west, position[0]!);
      east = Math.max(east, position[0]!);
      south = Math.min(south, position[1]!);
      north = Math.max(north, position[1]!);
    }
  }
  return [west, south, east, north];
}

/** The west, south, east and north of each row in turn. */
export const shapeBounds = memo(({ geometries }: ShapeColumn): Float64Array => {
  const bounds = new Float64Array(4 * geometries.length);
  geometries.forEach((geometry, row) => bounds.set(boundsOf(geometry ? partsOf(geometry).paths : []), 4 * row));
  return bounds;
});

export function ringOf([west, south, east, north]: Bounds): Position[] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}
