import type { Geometry } from '../../../protocol/geometry.js';
import { HEX_WKB, parseWkb } from '../../geo/wkb.js';
import type { Draft } from '../values/draft.js';
import { scanColumn, warnKeptAsText, warnOfStrays, type Scan, type ScanContext } from '../values/scan.js';
import { isAboutPlace } from '../values/topics.js';
import { checkGeometry } from './geometry.js';
import { PositionParser } from './position-parser.js';
import { surveyOf } from './survey.js';

const WKT = /^(?:SRID=(\d+);\s*)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(?:Z?M?\s*\(|EMPTY$)/i;
const GEOJSON = /^\{[^]*"(coordinates|geometries)"/;
const TEXTS_TRIED = 50;

/** Per row, what a column of places holds, in coordinates that are yet to be checked. */
export type PlaceScan = { readonly unreadable: number } & (
  | {
      readonly kind: 'positions';
      readonly first: Float64Array;
      readonly second: Float64Array;
      readonly isBracketed: boolean;
    }
  | { readonly kind: 'shapes'; readonly geometries: readonly (Geometry | null)[]; readonly crs: string | undefined }
);

/** Gives nothing if the column does not hold two coordinates in each cell. */
export async function scanPositions(draft: Draft, context: ScanContext): Promise<PlaceScan | undefined> {
  const parser = new PositionParser();
  const scan = await scanColumn(draft, parser, context);
  if (!scan || !looksLikePositions(draft, scan, parser) || !arePlaces(draft, scan, 'geo_point_2d')) return undefined;
  const [first, second] = [draft.spread(scan.first), draft.spread(scan.second)];
  return { kind: 'positions', first, second, isBracketed: parser.isBracketed, unreadable: scan.strayRows };
}

function looksLikePositions(draft: Draft, { first, second }: Scan, parser: PositionParser): boolean {
  if (draft.listed?.type || parser.isPrecise) return true;
  const { text } = draft.raw.dictionary;
  if (isAboutPlace(draft)) return /\d\.\d/.test(text);
  const { count, inRange } = surveyOf(second, first);
  return inRange === count && /^(-?\d+\.\d+, -?\d+\.\d+)/.test(text);
}

/** Gives nothing if the column does not hold WKT, WKB or GeoJSON. */
export async function scanShapes(draft: Draft, context: ScanContext): Promise<PlaceScan | undefined> {
  const firstTexts = Array.from({ length: Math.min(TEXTS_TRIED, draft.counts.length) }, (_, code) => draft.text(code));
  if (!firstTexts.some((text) => WKT.test(text) || GEOJSON.test(text) || HEX_WKB.test(text))) return undefined;
  const { wktToGeoJSON } = await import('betterknown');

  const shapes: (Geometry | null)[] = [];
  const systems = new Set<string>();
  const parse = (text: string): unknown => {
    const hex = HEX_WKB.exec(text)?.[1];
    if (hex) {
      const { geometry, srid } = parseWkb(hex);
      if (srid) systems.add(`EPSG:${srid}`);
      return geometry;
    }
    const wkt = WKT.exec(text);
    if (!wkt) return text.startsWith('{') ? JSON.parse(text) : text;
    if (wkt[1]) systems.add(`EPSG:${wkt[1]}`);
    return wktToGeoJSON(text.replace(/^SRID=\d+;\s*/i, '')) ?? (/EMPTY$/i.test(text) ? null : text);
  };
  const parser = {
    first: 0,
    second: 0,
    read(text: string) {
      const shape = attempt(() => checkGeometry(parse(text)));
      if (shape !== undefined) this.first = shapes.push(shape) - 1;
      return shape !== undefined;
    },
  };
  const scan = await scanColumn(draft, parser, context);
  if (!scan || !arePlaces(draft, scan, 'geo_shape')) return undefined;
  const [crs, otherCrs] = systems;
  if (otherCrs) {
    draft.warn(`The column mixes coordinate systems (${crs!} and ${otherCrs}), so it is kept as text.`);
    return undefined;
  }
  const geometries = Array.from(draft.raw.codes, (code) => shapes[scan.first[code]!] ?? null);
  return { kind: 'shapes', geometries, crs, unreadable: scan.strayRows };
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** More strays are borne than among numbers, since a map is lost otherwise. A column half of addresses stays text. */
function arePlaces(draft: Draft, scan: Scan, type: string): boolean {
  const isAccepted = draft.listed?.type !== undefined || scan.strayRows <= Math.max(2, scan.valueRows / 4);
  if (isAccepted) warnOfStrays(draft, scan, 'places');
  else warnKeptAsText(draft, scan, 'places', type);
  return isAccepted;
}
