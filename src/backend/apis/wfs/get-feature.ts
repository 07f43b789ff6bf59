import { writeRows, type Chunks } from '../../export/export.js';
import { toStream } from '../../export/stream.js';
import { XML_DECLARATION } from '../../export/xml.js';
import { orderRows } from '../../query/order.js';
import type { Call } from '../../routes/route.js';
import { OwsError } from '../ogc/exceptions.js';
import { XML_TYPE, namespaces, startTag, xmlReply, type Attributes } from '../ogc/markup.js';
import type { OwsRequest } from '../ogc/ows-request.js';
import { addressOf } from '../publishing.js';
import { GEOJSON_FORMATS, collectionReply, featureReply } from './geojson.js';
import { gmlWriter } from './gml.js';
import { findMatches, type Matches } from './queries.js';
import { FEATURE_BY_ID } from './stored-queries.js';
import { FEATURES_NAMESPACE, SCHEMAS, WFS_PATH, type Version } from './versions.js';

/** Clients page by this many. It is large because features are streamed, and each page repeats the query. */
export const DEFAULT_COUNT = 1_000_000;

export async function getFeature(call: Call, request: OwsRequest, version: Version): Promise<Response> {
  const format = request.choice('outputFormat', [...version.formats, ...GEOJSON_FORMATS]);
  const isGeoJson = format !== undefined && GEOJSON_FORMATS.includes(format);
  request.choice('filter_language', ['urn:ogc:def:query:OGC-FES:Filter', 'urn:ogc:def:queryLanguage:OGC-FES:Filter']);
  request.refuseAny('cql_filter', 'aliases', 'featureVersion');
  if (request.choice('storedQuery_id', [FEATURE_BY_ID])) return featureById(call, request, version, isGeoJson);

  const countsOnly = request.choice('resultType', ['results', 'hits']) === 'hits';
  const start = request.integer('startIndex', 0) ?? 0;
  const asked = request.integer('count', 0) ?? request.integer('maxFeatures', 0);
  const count = asked ?? (version.isLegacy ? Infinity : DEFAULT_COUNT);
  const matches = await findMatches(call, request);
  const total = matches.reduce((sum, { rows }) => sum + rows.length, 0);
  const onPage = Math.max(0, Math.min(count, total - start));

  const page = countsOnly ? [] : pageOf(matches, start, start + onPage);
  if (isGeoJson) return collectionReply(call, page, total);

  // A request that was sent as XML has no address.
  const pageAt = (index: number) => {
    const others = request.entries().filter(([key]) => key !== 'startindex');
    return request.document || count === 0
      ? undefined
      : addressOf(call, WFS_PATH, [...others, ['startindex', String(index)]]);
  };
  const counts = version.isLegacy
    ? { numberOfFeatures: onPage }
    : {
        numberMatched: total,
        numberReturned: countsOnly ? 0 : onPage,
        next: !countsOnly && start + count < total ? pageAt(start + count) : undefined,
        previous: !countsOnly && start > 0 ? pageAt(Math.max(0, start - count)) : undefined,
      };
  const attributes = { ...rootAttributes(call, matches, version), timeStamp: new Date().toISOString(), ...counts };
  const members = page.map((found) => writeMembers(call, found, version));
  const head = `${XML_DECLARATION}${startTag('wfs:FeatureCollection', attributes)}\n`;
  return new Response(toStream([[head], ...members, ['</wfs:FeatureCollection>\n']]), {
    headers: { 'Content-Type': XML_TYPE },
  });
}

/** The features from `start` up to `end`, counted through one type after another. */
function pageOf(matches: readonly Matches[], start: number, end: number): Matches[] {
  let before = 0;
  return matches.map((found) => {
    const { rows, orders } = found;
    const [from = 0, to = 0] = [start, end].map((index) => Math.min(rows.length, Math.max(0, index - before)));
    before += rows.length;
    return { ...found, rows: orderRows(rows, orders, to).subarray(from) };
  });
}

function writeMembers(call: Call, { type, rows, fields, crs }: Matches, version: Version): Chunks {
  const tag = version.isLegacy ? 'gml:featureMember' : 'wfs:member';
  const write = gmlWriter(call, type, { crs, fields });
  return writeRows(rows, (row) => `<${tag}>${write(row)}</${tag}>\n`);
}

/** The stored query gives the bare feature. */
async function featureById(call: Call, request: OwsRequest, version: Version, isGeoJson: boolean): Promise<Response> {
  const id = request.require('id');
  const found = (await findMatches(call, request, [id])).find(({ rows }) => rows.length > 0);
  if (!found) throw new OwsError('NotFound', 'id', `There is no feature "${id}".`);
  if (isGeoJson) return featureReply(call, found);
  const attributes = rootAttributes(call, [found], version);
  return xmlReply(gmlWriter(call, found.type, { ...found, attributes })(found.rows[0]!));
}

function rootAttributes(call: Call, matches: readonly Matches[], version: Version): Attributes {
  const { wfs, gml, ods, xsi } = version.namespaces;
  const schema = addressOf(call, WFS_PATH, [
    ['service', 'WFS'],
    ['version', version.number],
    ['request', 'DescribeFeatureType'],
    ['typeName', matches.map(({ type }) => `ods:${type.name}`).join()],
  ]);
  const locations = [FEATURES_NAMESPACE, schema, wfs, SCHEMAS + version.schemas.wfs];
  return { ...namespaces({ wfs, gml, ods, xsi }), 'xsi:schemaLocation': locations.join(' ') };
}
