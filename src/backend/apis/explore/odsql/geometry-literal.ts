import { wktToGeoJSON } from 'betterknown';
import type { Geometry, Position } from '../../../../protocol/geometry.js';
import { partsOf } from '../../../geo/parts.js';
import { HEX_WKB, parseWkb } from '../../../geo/wkb.js';
import { refuse, type Term } from '../../expression/term.js';

const WGS84 = 4326;

/** Reads `geom'…'`, which holds WKT, WKB in hexadecimal, or GeoJSON. */
export function requireGeometry(term: Term): Geometry {
  const geometry = term.kind === 'literal' && term.type === 'geometry' ? parseGeometry(term.value.trim()) : undefined;
  return geometry ?? refuse(term, `Expected a geometry in degrees, longitude first, such as geom'POINT(2.35 48.85)'.`);
}

export function requirePoint(term: Term): Position {
  const geometry = requireGeometry(term);
  return geometry.type === 'Point' ? geometry.coordinates : refuse(term, `Expected a point, not a ${geometry.type}.`);
}

function parseGeometry(text: string): Geometry | undefined {
  const isPlace = ([x, y]: Position) =>
    typeof x === 'number' && typeof y === 'number' && Math.abs(x) <= 360 && Math.abs(y) <= 90;
  try {
    const parsed = parseAnyForm(text) as Geometry & { geometry?: Geometry };
    const geometry = parsed.geometry ?? parsed;
    const { paths } = partsOf(geometry);
    return paths.length > 0 && paths.every((path) => path.every(isPlace)) ? geometry : undefined;
  } catch {
    return undefined;
  }
}

function parseAnyForm(text: string): unknown {
  if (text.startsWith('{')) return JSON.parse(text);
  const hex = HEX_WKB.exec(text)?.[1];
  if (!hex) return wktToGeoJSON(text);
  const { geometry, srid = WGS84 } = parseWkb(hex);
  return srid === WGS84 ? geometry : undefined;
}
