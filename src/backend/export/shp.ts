import type { Bounds, Geometry, Position } from '../../protocol/geometry.js';
import { boundsOf, partsOf } from '../geo/parts.js';

// The .shp and .shx files of ESRI's Shapefile Technical Description, in two dimensions.

/** A file holds one type of shape. The numbers are the format's. */
export const SHAPE_TYPES = { points: 1, lines: 3, polygons: 5, multipoints: 8 } as const;
export type ShapeKind = keyof typeof SHAPE_TYPES;

const HEADER_BYTES = 100;
const RECORD_HEADER_BYTES = 8;

/** The paths of a geometry that belong in a file of one kind. A collection may have some for each. */
export function pathsOfKind(geometry: Geometry | undefined, kind: ShapeKind): Position[][] {
  switch (geometry?.type) {
    case undefined:
      return [];
    case 'Point':
      return kind === 'points' ? partsOf(geometry).paths : [];
    case 'MultiPoint':
      return kind === 'multipoints' ? partsOf(geometry).paths : [];
    case 'LineString':
    case 'MultiLineString':
      return kind === 'lines' ? partsOf(geometry).paths : [];
    case 'Polygon':
    case 'MultiPolygon':
      return kind === 'polygons' ? partsOf(geometry).polygons.flatMap((rings) => rings.map(orient)) : [];
    case 'GeometryCollection':
      if (kind === 'points') return [];
      return geometry.geometries.flatMap((member) =>
        pathsOfKind(member, member.type === 'Point' && kind === 'multipoints' ? 'points' : kind),
      );
  }
}

/** Direction is all that tells a hole from an island here: outer rings run clockwise. */
function orient(ring: Position[], index: number): Position[] {
  const turning = ring.reduce((sum, to, at) => {
    const from = ring[at - 1] ?? to;
    return sum + (to[0]! - from[0]!) * (to[1]! + from[1]!);
  }, 0);
  return turning > 0 === (index === 0) ? ring : ring.toReversed();
}

/** The .shp and .shx files. The shapes are read three times over, since a header needs totals and none is kept. */
export function shapeFiles(
  kind: ShapeKind,
  shapes: () => Iterable<Position[][]>,
): Record<'shp' | 'shx', Iterable<Uint8Array>> {
  let count = 0;
  let size = HEADER_BYTES;
  let corners: Position[] = [];
  for (const paths of shapes()) {
    count++;
    size += RECORD_HEADER_BYTES + contentBytes(kind, paths);
    if (paths.length === 0) continue;
    const [west, south, east, north] = boundsOf([corners, ...paths]);
    corners = [
      [west, south],
      [east, north],
    ];
  }
  const bounds: Bounds = corners.length > 0 ? boundsOf([corners]) : [0, 0, 0, 0];

  function* shp(): Generator<Uint8Array> {
    yield fileHeader(kind, size, bounds);
    let number = 0;
    for (const paths of shapes()) yield record(kind, ++number, paths);
  }

  function* shx(): Generator<Uint8Array> {
    yield fileHeader(kind, HEADER_BYTES + RECORD_HEADER_BYTES * count, bounds);
    let offset = HEADER_BYTES;
    for (const paths of shapes()) {
      const length = contentBytes(kind, paths);
      yield new Packet(RECORD_HEADER_BYTES).bigEndian(offset / 2, length / 2).bytes;
      offset += RECORD_HEADER_BYTES + length;
    }
  }

  return { shp: shp(), shx: shx() };
}

function fileHeader(kind: ShapeKind, size: number, bounds: Bounds): Uint8Array {
  const [fileCode, version] = [9994, 1000];
  const packet = new Packet(HEADER_BYTES).bigEndian(fileCode, 0, 0, 0, 0, 0, size / 2);
  return packet.integers(version, SHAPE_TYPES[kind]).doubles(...bounds).bytes;
}

function contentBytes(kind: ShapeKind, paths: readonly Position[][]): number {
  if (paths.length === 0) return 4;
  const coordinates = 16 * paths.reduce((sum, path) => sum + path.length, 0);
  if (kind === 'points') return 4 + coordinates;
  return kind === 'multipoints' ? 40 + coordinates : 44 + 4 * paths.length + coordinates;
}

function record(kind: ShapeKind, number: number, paths: Position[][]): Uint8Array {
  const length = contentBytes(kind, paths);
  const packet = new Packet(RECORD_HEADER_BYTES + length).bigEndian(number, length / 2);
  // The zeros that are left say that there is no shape.
  if (paths.length === 0) return packet.bytes;

  const positions = paths.flat();
  packet.integers(SHAPE_TYPES[kind]);
  if (kind !== 'points') packet.doubles(...boundsOf(paths));
  if (kind === 'multipoints') packet.integers(positions.length);
  if (kind === 'lines' || kind === 'polygons') {
    packet.integers(paths.length, positions.length);
    let start = 0;
    for (const path of paths) {
      packet.integers(start);
      start += path.length;
    }
  }
  for (const position of positions) packet.doubles(position[0]!, position[1]!);
  return packet.bytes;
}

/** Bytes that are filled from the start. Numbers are little-endian unless said otherwise. */
class Packet {
  readonly bytes: Uint8Array;
  readonly #view: DataView;
  #at = 0;

  constructor(length: number) {
    this.bytes = new Uint8Array(length);
    this.#view = new DataView(this.bytes.buffer);
  }

  bigEndian(...integers: number[]): this {
    for (const integer of integers) this.#view.setInt32(this.#advance(4), integer);
    return this;
  }

  integers(...integers: number[]): this {
    for (const integer of integers) this.#view.setInt32(this.#advance(4), integer, true);
    return this;
  }

  doubles(...doubles: number[]): this {
    for (const double of doubles) this.#view.setFloat64(this.#advance(8), double, true);
    return this;
  }

  #advance(length: number): number {
    this.#at += length;
    return this.#at - length;
  }
}
