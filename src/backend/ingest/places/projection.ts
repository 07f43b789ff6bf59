import proj4 from 'proj4';
import type { Position } from '../../../protocol/geometry.js';
import { fileError, quote } from '../messages.js';
import { epsgDefinition } from './epsg.js';

/** About a millimetre. More digits would only be the noise of the conversion. */
const STEPS_PER_DEGREE = 1e8;

export interface Projection {
  readonly name: string;
  readonly isInDegrees: boolean;
  /** Gives longitude and latitude in WGS 84, or NaN where the position has none. */
  readonly project: (position: Position) => Position;
}

/** Takes an EPSG code in any of its spellings, a PROJ string, or the WKT of a .prj file. */
export function projectionOf(crs: string): Projection {
  const code = /^(?:(?:urn:|https?:)?[^[+]*(?:EPSG|ESRI)[^[+]*[:/#])?(\d+)$/i.exec(crs.trim())?.[1];
  const name = code ? `EPSG:${code}` : (/^\w+\["([^"]+)"/.exec(crs.trim())?.[1] ?? crs);
  const definition = code ? (epsgDefinition(Number(code)) ?? name) : crs.trim();
  let converter: proj4.Converter;
  try {
    converter = proj4(definition, 'EPSG:4326');
  } catch (cause) {
    const advice = 'Set "crs" in portal.json to its PROJ string or WKT, or save the file in WGS 84 (EPSG:4326).';
    throw fileError(`The coordinate system ${quote(name)} is not one that is built in. ${advice}`, cause);
  }
  return {
    name,
    isInDegrees: /\+proj=(longlat|latlong)|^GEO[GD]C/i.test(definition),
    project([x = NaN, y = NaN, ...height]) {
      try {
        const degrees = converter
          .forward([x, y])
          .map((value) => Math.round(value * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
        return [...degrees, ...height];
      } catch {
        return [NaN, NaN];
      }
    },
  };
}
