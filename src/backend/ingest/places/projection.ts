import proj4 from 'proj4';
import type { Position } from '../../../protocol/geometry.js';
import { fileError, quote } from '../messages.js';
import { epsgDefinition } from './epsg.js';
import { eastAndNorth, inProj4Terms } from './prj.js';

/** About a millimetre. More digits would only be the noise of the conversion. */
const STEPS_PER_DEGREE = 1e8;
const WGS84_RADIUS = 6_378_137;

type Definition = InstanceType<typeof proj4.Proj>;

export interface Projection {
  readonly name: string;
  readonly isInDegrees: boolean;
  /** It is on an old datum whose shift from WGS 84 is not known. */
  readonly isRough: boolean;
  /** Gives longitude and latitude in WGS 84, or NaN where the position has none. */
  readonly project: (position: Position) => Position;
}

/** Takes an EPSG code in any of its spellings, a PROJ string, or the WKT of a .prj file. */
export function projectionOf(crs: string): Projection {
  const code = /^(?:(?:urn:|https?:)?[^[+]*(?:EPSG|ESRI)[^[+]*[:/#])?(\d+)$/i.exec(crs.trim())?.[1];
  const name = code ? `EPSG:${code}` : (/^\w+\["([^"]+)"/.exec(crs.trim())?.[1] ?? crs);
  const definition = code ? (epsgDefinition(Number(code)) ?? name) : inProj4Terms(crs.trim(), knowsDatum);
  let source: Definition;
  try {
    source = new proj4.Proj(definition);
  } catch (cause) {
    const advice = 'Set "crs" in portal.json to its PROJ string or WKT, or save the file in WGS 84 (EPSG:4326).';
    throw fileError(`The coordinate system ${quote(name)} is not one that is built in. ${advice}`, cause);
  }
  const converter = proj4(source, proj4.WGS84);
  const oriented = eastAndNorth(definition);
  return {
    name,
    isRough: !hasShift(source) && !source.sphere && Math.abs(source.a - WGS84_RADIUS) > 5,
    isInDegrees: /\+proj=(longlat|latlong)|^GEO[GD]C/i.test(definition),
    project([x = NaN, y = NaN, ...height]) {
      try {
        const degrees = converter
          .forward(oriented(x, y))
          .map((value) => Math.round(value * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
        return [...degrees, ...height];
      } catch {
        return [NaN, NaN];
      }
    },
  };
}

function hasShift({ datum }: Definition): boolean {
  return 'datum_params' in datum;
}

function knowsDatum(name: string): boolean {
  return hasShift(new proj4.Proj(`+proj=longlat +datum=${name}`));
}
