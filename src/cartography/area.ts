import type { LatLon } from '../protocol/geometry.js';
import type { Query } from '../protocol/query.js';
import { nearestCopy, wrapLongitude } from './view.js';

const POLYGON = 'geofilter.polygon';
const DISTANCE = 'geofilter.distance';

/** An area that filters records. A rectangle is a polygon. */
export type Area =
  | { readonly kind: 'polygon'; readonly corners: readonly LatLon[] }
  | { readonly kind: 'circle'; readonly centre: LatLon; readonly metres: number };

/** The area that a query keeps to, with each corner on the copy of the world that is nearest the one before. */
export function areaOf(query: Query, nearLon = 0): Area | undefined {
  const numbersIn = (key: string) => (query.get(key)?.match(/-?[\d.]+(e[-+]?\d+)?/gi) ?? []).map(Number);
  const [polygon, circle] = [numbersIn(POLYGON), numbersIn(DISTANCE)];
  if (polygon.length >= 6 && polygon.every(Number.isFinite)) {
    const corners: LatLon[] = [];
    for (let at = 1; at < polygon.length; at += 2) {
      corners.push([polygon[at - 1]!, nearestCopy(polygon[at]!, corners.at(-1)?.[1] ?? nearLon)]);
    }
    if (String(corners[0]) === String(corners.at(-1))) corners.pop();
    return { kind: 'polygon', corners };
  }
  const [lat = NaN, lon = NaN, metres = 0] = circle;
  if (Number.isNaN(lat + lon + metres)) return undefined;
  return { kind: 'circle', centre: [lat, nearestCopy(lon, nearLon)], metres };
}

/** The query, kept to this area in place of any other. */
export function withArea(query: Query, area: Area | undefined): Query {
  const spell = ([lat, lon]: LatLon) => [lat, wrapLongitude(lon)].map((degrees) => Number(degrees.toFixed(6))).join();
  const corners = area?.kind === 'polygon' ? [...area.corners, area.corners[0]!] : [];
  return query
    .with(POLYGON, corners.map((corner) => `(${spell(corner)})`).join())
    .with(DISTANCE, area?.kind === 'circle' ? `${spell(area.centre)},${Math.ceil(area.metres)}` : undefined);
}
