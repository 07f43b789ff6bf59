import { parseBox, type Area } from '../../geo/area.js';
import { OwsError } from './exceptions.js';

export const DEFAULT_CRS = 'urn:ogc:def:crs:EPSG::4326';

const LATITUDE_FIRST =
  /^(urn:(x-)?ogc:def:crs:EPSG:([\d.]*:)?|https?:\/\/www\.opengis\.net\/def\/crs\/EPSG\/0\/)4326$/i;
/** The short and the oldest names of EPSG:4326 put longitude first by custom, as CRS84 does by definition. */
const LONGITUDE_FIRST = /^EPSG:4326$|\/epsg\.xml#4326$|(^|[:/])CRS:?84$/i;

/** Tells the order of the axes under one of the names of WGS 84, and refuses any other system. */
export function isLatitudeFirst(crs: string, locator: string): boolean {
  if (LATITUDE_FIRST.test(crs) || LONGITUDE_FIRST.test(crs)) return LATITUDE_FIRST.test(crs);
  throw new OwsError('InvalidParameterValue', locator, `"${crs}" is not offered. Use ${DEFAULT_CRS} or CRS84.`);
}

/** Reads the two corners of a box, lower first. */
export function boxOf(numbers: readonly string[], crs: string, locator: string): Area {
  const [a, b, c, d] = numbers;
  const southWestNorthEast = isLatitudeFirst(crs, locator) ? [a, b, c, d] : [b, a, d, c];
  try {
    return { kind: 'box', bounds: parseBox([...southWestNorthEast, ...numbers.slice(4)].join()) };
  } catch {
    const example = `48.8,2.2,48.9,2.5 in ${DEFAULT_CRS}`;
    throw new OwsError('InvalidParameterValue', locator, `A box is its lower and upper corners, such as ${example}.`);
  }
}
