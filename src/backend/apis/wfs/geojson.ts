import { geometryReader } from '../../export/cells.js';
import { writeRows } from '../../export/export.js';
import { toStream } from '../../export/stream.js';
import type { Call } from '../../routes/route.js';
import { recordId } from '../../table/record-ids.js';
import { TimeZone } from '../../table/time-zone.js';
import { standardReader } from '../standard-values.js';
import type { Matches } from './queries.js';

/** The standard has no name for GeoJSON, so these are the ones that web maps ask other servers for. */
export const GEOJSON_FORMATS = ['application/json', 'application/geo+json', 'json', 'geojson'];

const HEADERS = { 'Content-Type': 'application/geo+json; charset=utf-8' };

/** `page` holds only the rows to write, in their order. */
export function collectionReply(call: Call, page: readonly Matches[], numberMatched: number): Response {
  const filled = page.filter(({ rows }) => rows.length > 0);
  const numberReturned = filled.reduce((sum, { rows }) => sum + rows.length, 0);
  const head = `{"type":"FeatureCollection","numberMatched":${numberMatched},"numberReturned":${numberReturned},"features":[`;
  const features = filled.flatMap((found, index) => [
    index > 0 ? [','] : [],
    writeRows(found.rows, geoJsonWriter(call, found), ','),
  ]);
  return new Response(toStream([[head], ...features, [']}']]), { headers: HEADERS });
}

export function featureReply(call: Call, found: Matches): Response {
  return new Response(geoJsonWriter(call, found)(found.rows[0]!), { headers: HEADERS });
}

/** Longitude comes first whatever `srsName` says, as GeoJSON has no other order. */
function geoJsonWriter(call: Call, { type, fields }: Matches): (row: number) => string {
  const { name, dataset, properties, geometry } = type;
  const readGeometry = geometryReader({ dataset, fields: [], zone: TimeZone.utc });
  const readers = [...properties]
    .filter(([, field]) => field !== geometry && (fields?.has(field) ?? true))
    .map(([property, field]) => [property, standardReader(call, dataset, field)] as const);
  return (row) =>
    JSON.stringify({
      type: 'Feature',
      id: `${name}.${recordId(dataset.table, row)}`,
      geometry: fields?.has(geometry) === false ? null : (readGeometry(row) ?? null),
      properties: Object.fromEntries(readers.map(([property, read]) => [property, read(row) ?? null])),
    });
}
