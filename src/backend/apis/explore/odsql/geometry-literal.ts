import { wktToGeoJSON } from 'betterknown';
import type { Geometry, Position } from '../../../../protocol/geometry.js';
import { partsOf } from '../../../geo/parts.js';
import { refuse, type Term } from '../../expression/term.js';

const WKB_TYPES = ['Point', 'LineString', 'Polygon', 'MultiPoint', 'MultiLineString', 'MultiPolygon'] as const;
const WKB_COLLECTION = 7;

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
    const parse = text.startsWith('{') ? JSON.parse : /^([\da-f]{2})+$/i.test(text) ? parseWkb : wktToGeoJSON;
    const parsed = parse(text) as Geometry & { geometry?: Geometry };
    const geometry = parsed.geometry ?? parsed;
    const { paths } = partsOf(geometry);
    return paths.length > 0 && paths.every((path) => path.every(isPlace)) ? geometry : undefined;
  } catch {
    return undefined;
  }
}

/** Reads two-dimensional WKB. Reading past the end throws. */
function parseWkb(hex: string): Geometry {
  const view = new DataView(Uint8Array.from(hex.match(/../g)!, (byte) => parseInt(byte, 16)).buffer);
  let offset = 0;
  const advance = (bytes: number) => (offset += bytes) - bytes;

  function readGeometry(): Geometry {
    const isLittleEndian = view.getUint8(advance(1)) === 1;
    const integer = () => view.getUint32(advance(4), isLittleEndian);
    const position = () => [0, 1].map(() => view.getFloat64(advance(8), isLittleEndian));
    function several<Item>(read: () => Item): Item[] {
      const items = [];
      for (let left = integer(); left > 0; left--) items.push(read());
      return items;
    }

    const code = integer();
    if (code === WKB_COLLECTION) return { type: 'GeometryCollection', geometries: several(readGeometry) };
    const member = () => (readGeometry() as { coordinates: unknown }).coordinates;
    const readers = [position, () => several(position), () => several(() => several(position))];
    return { type: WKB_TYPES[code - 1], coordinates: readers[code - 1]?.() ?? several(member) } as Geometry;
  }
  return readGeometry();
}
