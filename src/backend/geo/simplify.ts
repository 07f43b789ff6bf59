import simplify from 'simplify-js';
import type { Geometry, Position } from '../../protocol/geometry.js';
import { memoVariants } from '../table/memo.js';
import type { ShapeColumn } from '../table/table.js';
import { mercatorX, mercatorY, pixelSize } from './mercator.js';
import { boundsOf } from './parts.js';

/** In pixels. Neighbours are simplified apart, and a larger error would show as gaps between them. */
const TOLERANCE = 0.5;
const SMALLEST_RING = 4;

const shapesByZoom = memoVariants<(Geometry | undefined)[]>();

/** Gives each row's shape without the detail that a map at some zoom cannot show. No shape vanishes. */
export function simplifiedReader(column: ShapeColumn, zoom: number): (row: number) => Geometry | undefined {
  const level = Math.ceil(zoom);
  const shapes = shapesByZoom(column, String(level), () => new Array<Geometry | undefined>(column.geometries.length));
  return (row) => {
    const geometry = column.geometries[row];
    return geometry ? (shapes[row] ??= simplifyGeometry(geometry, TOLERANCE * pixelSize(level))) : undefined;
  };
}

function simplifyGeometry(geometry: Geometry, tolerance: number): Geometry {
  switch (geometry.type) {
    case 'LineString':
      return { ...geometry, coordinates: simplifyLine(geometry.coordinates, tolerance) };
    case 'MultiLineString':
      return { ...geometry, coordinates: geometry.coordinates.map((line) => simplifyLine(line, tolerance)) };
    case 'Polygon':
      return { ...geometry, coordinates: simplifyPolygons([geometry.coordinates], tolerance)[0] ?? [] };
    case 'MultiPolygon':
      return { ...geometry, coordinates: simplifyPolygons(geometry.coordinates, tolerance) };
    case 'GeometryCollection':
      return { ...geometry, geometries: geometry.geometries.map((member) => simplifyGeometry(member, tolerance)) };
    default:
      return geometry;
  }
}

function simplifyLine(line: Position[], tolerance: number): Position[] {
  const projected = line.map((position) => ({ x: mercatorX(position[0]!), y: mercatorY(position[1]!), position }));
  return (simplify(projected, tolerance, true) as typeof projected).map(({ position }) => position);
}

/** Islands and holes too small to see are dropped, unless nothing else is left. */
function simplifyPolygons(polygons: Position[][][], tolerance: number): Position[][][] {
  const isRing = (ring: Position[] = []) => ring.length >= SMALLEST_RING;
  const visible = polygons
    .map((rings) => rings.map((ring) => simplifyLine(ring, tolerance)))
    .filter(([outer]) => isRing(outer))
    .map((rings) => rings.filter(isRing));
  if (visible.length > 0) return visible;
  return polygons.flatMap(([outer]) => (outer ? [[sketchRing(outer)]] : []));
}

/** Keeps only the corners at which a ring touches its bounds. */
function sketchRing(ring: Position[]): Position[] {
  const [west, south, east, north] = boundsOf([ring]);
  const touching = (axis: number, edge: number) => ring.findIndex((position) => position[axis] === edge);
  const corners = new Set([touching(0, west), touching(1, south), touching(0, east), touching(1, north)]);
  const sketch = ring.filter((_, index) => corners.has(index));
  return sketch.length >= SMALLEST_RING - 1 ? [...sketch, sketch[0]!] : ring;
}
