import { hashGeometry, hexDigest } from '../table/hash.js';
import { memo } from '../table/memo.js';
import type { ShapeColumn } from '../table/table.js';
import type { PlaceColumn } from './places.js';

const DIGEST_DIGITS = 32;
const bytes = new DataView(new ArrayBuffer(16));

/** By row, filled in as they are asked for. */
const shapeDigests = memo(({ geometries }: ShapeColumn) => new Array<string | undefined>(geometries.length));

/** Equal for equal geometries. A point's digest spells out its coordinates, so finding it again takes no hashing. */
export function digestAt(column: PlaceColumn, row: number): string {
  if (column.kind === 'shape') {
    const geometry = column.geometries[row] ?? null;
    return (shapeDigests(column)[row] ??= hexDigest(DIGEST_DIGITS, (seed) => hashGeometry(seed, geometry)));
  }
  bytes.setFloat64(0, column.latitudes[row]! + 0);
  bytes.setFloat64(8, column.longitudes[row]! + 0);
  return [0, 4, 8, 12].map((at) => bytes.getUint32(at).toString(16).padStart(8, '0')).join('');
}

export function digestTest(column: PlaceColumn, digest: string): (row: number) => boolean {
  if (digest.length !== DIGEST_DIGITS || /[^0-9a-f]/.test(digest)) return () => false;
  if (column.kind === 'shape') return (row) => Boolean(column.geometries[row]) && digestAt(column, row) === digest;
  for (const at of [0, 4, 8, 12]) bytes.setUint32(at, Number.parseInt(digest.slice(2 * at, 2 * at + 8), 16));
  const [latitude, longitude] = [bytes.getFloat64(0), bytes.getFloat64(8)];
  return (row) => column.latitudes[row] === latitude && column.longitudes[row] === longitude;
}
