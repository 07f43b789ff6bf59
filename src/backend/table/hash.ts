import type { Geometry, Position } from '../../protocol/geometry.js';

// MurmurHash3's steps, fed one value at a time. Record ids come from them: a change here breaks saved links.

const bytes = new DataView(new ArrayBuffer(8));
const HEX_OF_BYTE = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function hashInteger(hash: number, integer: number): number {
  const scrambled = Math.imul(integer, 0xcc9e2d51);
  const mixed = hash ^ Math.imul((scrambled << 15) | (scrambled >>> 17), 0x1b873593);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}

export function hashNumber(hash: number, value: number): number {
  // NaN has many bit patterns, and zero has two.
  if (Number.isNaN(value)) return hashInteger(hash, -1);
  bytes.setFloat64(0, value + 0);
  return hashInteger(hashInteger(hash, bytes.getInt32(0)), bytes.getInt32(4));
}

export function hashText(hash: number, text: string, start = 0, end = text.length): number {
  let result = hashInteger(hash, end - start);
  for (let at = start; at < end; at += 2) {
    result = hashInteger(result, text.charCodeAt(at) | (at + 1 < end ? text.charCodeAt(at + 1) << 16 : 0));
  }
  return result;
}

export function hashGeometry(hash: number, geometry: Geometry | null): number {
  if (!geometry) return hashInteger(hash, -1);
  const typed = hashText(hash, geometry.type);
  if (geometry.type === 'GeometryCollection') return geometry.geometries.reduce(hashGeometry, typed);
  return hashCoordinates(typed, geometry.coordinates);
}

type Coordinates = Position | readonly Coordinates[];

function hashCoordinates(hash: number, coordinates: Coordinates): number {
  let result = hashInteger(hash, coordinates.length);
  for (const item of coordinates) {
    result = typeof item === 'number' ? hashNumber(result, item) : hashCoordinates(result, item);
  }
  return result;
}

/** Spreads every bit of a hash over all of its bits. */
export function finishHash(hash: number): number {
  const first = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** Hashes the same thing from the seeds 0, 1, 2 and so on, each giving eight digits. */
export function hexDigest(digits: number, hashFrom: (seed: number) => number): string {
  let hex = '';
  for (let seed = 0; hex.length < digits; seed++) {
    const hash = finishHash(hashFrom(seed));
    for (let shift = 24; shift >= 0; shift -= 8) hex += HEX_OF_BYTE[(hash >>> shift) & 0xff]!;
  }
  return hex;
}
