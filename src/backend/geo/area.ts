import { ApiError } from '../../protocol/errors.js';
import type { Bounds, Position } from '../../protocol/geometry.js';

export interface Circle {
  readonly kind: 'circle';
  readonly centre: Position;
  /** In metres. */
  readonly radius: number;
}

/** A part of the world to filter by. Longitudes may pass 180, as they do on a map that has been panned round. */
export type Area =
  | Circle
  /** West never exceeds east here: a box across the 180th meridian ends beyond 180. */
  | { readonly kind: 'box'; readonly bounds: Bounds }
  /** The ring is closed. */
  | { readonly kind: 'polygon'; readonly ring: Position[] };

/** The radius of "at this point", which allows for coordinates that were rounded on the way. */
const POINT_RADIUS = 1;
export const METRES_PER_UNIT: Readonly<Partial<Record<string, number>>> = {
  mi: 1609.344,
  yd: 0.9144,
  ft: 0.3048,
  km: 1000,
  m: 1,
  cm: 0.01,
  mm: 0.001,
};

/** Reads `latitude,longitude,metres`. */
export function parseCircle(text: string): Circle {
  const [unit = ''] = /(?<=[\d\s])(km|mi|m|yd|ft)$/i.exec(text) ?? [];
  const numbers = parseNumbers(text.slice(0, text.length - unit.length));
  const [latitude = NaN, longitude = NaN, distance] = numbers;
  if (numbers.length > 3 || !isPlace(latitude, longitude) || !((distance ?? 0) >= 0)) {
    refuse(text, 'a circle', 'latitude,longitude,metres, such as 48.85,2.35,1000');
  }
  const radius = distance ? distance * (METRES_PER_UNIT[unit.toLowerCase()] ?? 1) : POINT_RADIUS;
  return { kind: 'circle', centre: [wrapLongitude(longitude), latitude], radius };
}

/** Reads `south,west,north,east`. */
export function parseBox(text: string): Bounds {
  const numbers = parseNumbers(text);
  const [south = NaN, west = NaN, north = NaN, east = NaN] = numbers;
  if (numbers.length !== 4 || numbers.some(Number.isNaN) || south > north) {
    refuse(text, 'a box', 'south,west,north,east, such as 48.8,2.2,48.9,2.5');
  }
  if (east - west >= 360) return [-180, south, 180, north];
  const [start, end] = [wrapLongitude(west), wrapLongitude(east)];
  return [start, south, end < start ? end + 360 : end, north];
}

/** Reads `(lat,lon),(lat,lon),(lat,lon)`, with or without an outer pair of brackets and a closing point. */
export function parsePolygon(text: string): Area {
  const compact = text.replace(/\s+/g, '').replace(/^\((\(.*\))\)$/, '$1');
  const pairs = /^\(.*\)$/.test(compact) ? compact.slice(1, -1).split('),(').map(parseNumbers) : [];
  if (pairs.length < 3 || !pairs.every((pair) => pair.length === 2 && isPlace(pair[0]!, pair[1]!))) {
    refuse(text, 'a polygon', 'at least three points: (lat,lon),(lat,lon),(lat,lon)');
  }
  const ring = pairs.map((pair) => pair.reverse());
  return { kind: 'polygon', ring: [...ring, ring[0]!] };
}

export function wrapLongitude(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

function parseNumbers(text: string): number[] {
  return text.split(',').map((item) => (item.trim() !== '' && Number.isFinite(Number(item)) ? Number(item) : NaN));
}

function isPlace(latitude: number, longitude: number): boolean {
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 3600;
}

function refuse(text: string, shape: string, form: string): never {
  throw new ApiError('bad-request', `"${text.slice(0, 100)}" is not ${shape}. Write ${form}.`);
}
