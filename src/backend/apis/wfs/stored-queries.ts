import { textElement } from '../../export/xml.js';
import type { Call } from '../../routes/route.js';
import { XSD, element, namespaces, xmlReply } from '../ogc/markup.js';
import { choose, type OwsRequest } from '../ogc/ows-request.js';
import { openFeatureTypes } from './feature-types.js';
import { WFS_2 } from './versions.js';

export const FEATURE_BY_ID = 'urn:ogc:def:query:OGC-WFS::GetFeatureById';

const TITLE = textElement('wfs:Title', 'Get a feature by its id');
const ROOT = namespaces({ wfs: WFS_2.namespaces.wfs, ods: WFS_2.namespaces.ods, xsd: XSD });

const typeNames = async (call: Call) => (await openFeatureTypes(call)).map(({ name }) => `ods:${name}`);

export async function listStoredQueries(call: Call): Promise<Response> {
  const types = (await typeNames(call)).map((name) => textElement('wfs:ReturnFeatureType', name));
  const query = element('wfs:StoredQuery', { id: FEATURE_BY_ID }, TITLE, types);
  return xmlReply(element('wfs:ListStoredQueriesResponse', ROOT, query));
}

export async function describeStoredQueries(call: Call, request: OwsRequest): Promise<Response> {
  for (const id of request.list('storedQuery_id')) choose('storedQuery_id', id, [FEATURE_BY_ID]);
  const description = element(
    'wfs:StoredQueryDescription',
    { id: FEATURE_BY_ID },
    TITLE,
    element('wfs:Parameter', { name: 'ID', type: 'xsd:string' }),
    element('wfs:QueryExpressionText', {
      returnFeatureTypes: (await typeNames(call)).join(' '),
      language: 'urn:ogc:def:queryLanguage:OGC-WFS::WFS_QueryExpression',
      isPrivate: 'true',
    }),
  );
  return xmlReply(element('wfs:DescribeStoredQueriesResponse', ROOT, description));
}
