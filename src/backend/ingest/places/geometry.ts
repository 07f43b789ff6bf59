import type { Geometry, Position } from '../../../protocol/geometry.js';
import { isObject } from '../../is-object.js';

/** How many lists deep the positions lie. */
const DEPTHS: ReadonlyMap<unknown, number> = new Map([
  ['Point', 0],
  ['MultiPoint', 1],
  ['LineString', 1],
  ['MultiLineString', 2],
  ['Polygon', 2],
  ['MultiPolygon', 3],
]);
const DEEPEST_COLLECTION = 20;

export const isGeometryType = (type: unknown): boolean => type === 'GeometryCollection' || DEPTHS.has(type);

/** A geometry with only its standard members: `null` if it is absent or empty, `undefined` if it is malformed. */
export function checkGeometry(value: unknown, depth = 0): Geometry | null | undefined {
  if (value === null || value === undefined) return null;
  if (!isObject(value) || depth > DEEPEST_COLLECTION) return undefined;
  const { type, coordinates, geometries } = value;
  if (type === 'Feature') return checkGeometry(value.geometry, depth + 1);
  if (type === 'GeometryCollection' && Array.isArray(geometries)) {
    const members = geometries.map((member) => checkGeometry(member, depth + 1));
    if (members.includes(undefined)) return undefined;
    const filled = members.flatMap((member) => member ?? []);
    return filled.length > 0 ? { type, geometries: filled } : null;
  }
  const nesting = DEPTHS.get(type);
  if (nesting === undefined) return undefined;
  if (coordinates === null || (Array.isArray(coordinates) && coordinates.length === 0)) return null;
  return arePositions(coordinates, nesting) ? withRingsClosed({ type, coordinates } as Geometry) : undefined;
}

/** Numbers written in quotes are mended on the way. */
function arePositions(value: unknown, nesting: number): boolean {
  if (!Array.isArray(value) || value.length === 0) return false;
  if (nesting > 0) return value.every((item) => arePositions(item, nesting - 1));
  const position: unknown[] = value;
  for (let axis = 0; axis < position.length; axis++) {
    const written = position[axis];
    if (typeof written === 'string' && written.trim()) position[axis] = Number(written);
    if (!Number.isFinite(position[axis])) position.length = axis;
  }
  return position.length >= 2;
}

/** Hand-made polygons often leave out the last position, which repeats the first. */
function withRingsClosed(geometry: Geometry): Geometry {
  if (geometry.type !== 'Polygon' && geometry.type !== 'MultiPolygon') return geometry;
  const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
  for (const ring of rings) {
    const [first, last] = [ring[0]!, ring.at(-1)!];
    if (first[0] !== last[0] || first[1] !== last[1]) ring.push([...first]);
  }
  return geometry;
}

export function positionsOf(geometry: Geometry): Position[] {
  if (geometry.type === 'GeometryCollection') return geometry.geometries.flatMap(positionsOf);
  if (geometry.type === 'Point') return [geometry.coordinates];
  return (geometry.coordinates as unknown[]).flat(DEPTHS.get(geometry.type)! - 1) as Position[];
}

type Nested = Position | Nested[];

/** A copy with each position moved. */
export function moved(geometry: Geometry, move: (position: Position) => Position): Geometry {
  if (geometry.type === 'GeometryCollection') {
    return { type: geometry.type, geometries: geometry.geometries.map((member) => moved(member, move)) };
  }
  const moveAll = (nested: Nested): Nested =>
    typeof nested[0] === 'number' ? move(nested as Position) : (nested as Nested[]).map(moveAll);
  return { type: geometry.type, coordinates: moveAll(geometry.coordinates) } as Geometry;
}

/** The forms of GeoJSON's former `crs` member, and Esri's `spatialReference`. */
export function crsOf(member: unknown): string | undefined {
  if (!isObject(member)) return typeof member === 'string' ? member : undefined;
  const { name, code, href, latestWkid, wkid } = isObject(member.properties) ? member.properties : member;
  const named = name ?? code ?? href ?? latestWkid ?? wkid;
  return typeof named === 'string' || typeof named === 'number' ? String(named) : undefined;
}

export function firstPosition(geometry: Geometry): Position {
  if (geometry.type === 'GeometryCollection') return firstPosition(geometry.geometries[0]!);
  let nested: unknown[] = geometry.coordinates;
  while (Array.isArray(nested[0])) nested = nested[0];
  return nested as Position;
}
