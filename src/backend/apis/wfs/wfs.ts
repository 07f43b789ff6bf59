import type { Call } from '../../routes/route.js';
import { exceptionReport } from '../ogc/exceptions.js';
import { xmlReply } from '../ogc/markup.js';
import { OwsRequest, type Entries } from '../ogc/ows-request.js';
import { childrenNamed, textsOf, type XmlNode } from '../ogc/read-xml.js';
import { getCapabilities } from './capabilities.js';
import { openFeatureTypes, writeSchema } from './feature-types.js';
import { getFeature } from './get-feature.js';
import { describeStoredQueries, listStoredQueries } from './stored-queries.js';
import { VERSIONS, VERSION_NUMBERS, WFS_1, WFS_2, type Version } from './versions.js';

type Operation = (call: Call, request: OwsRequest, version: Version) => Promise<Response>;

const LEGACY_OPERATIONS: Readonly<Record<string, Operation>> = {
  GetCapabilities: getCapabilities,
  DescribeFeatureType: describeFeatureType,
  GetFeature: getFeature,
};
const OPERATIONS = {
  ...LEGACY_OPERATIONS,
  ListStoredQueries: listStoredQueries,
  DescribeStoredQueries: describeStoredQueries,
};

export async function answer(call: Call): Promise<Response> {
  const request = await OwsRequest.read(call, entriesOf);
  // A client that asks for the capabilities of an unknown version gets those of the nearest.
  const asked = request.acceptedVersion(VERSION_NUMBERS) ?? request.text('version');
  const version = VERSIONS.find(({ number }) => number[0] === asked?.[0]) ?? WFS_2;
  try {
    const operation = request.operation<Operation>('WFS', version === WFS_1 ? LEGACY_OPERATIONS : OPERATIONS);
    if (operation !== getCapabilities) request.choice('version', [...VERSION_NUMBERS, '2.0.2']);
    return await operation(call, request, version);
  } catch (error) {
    return refuse(error, version);
  }
}

export function refuse(error: unknown, { namespaces, number }: Version = WFS_2): Response {
  return exceptionReport(error, namespaces.ows, number);
}

function entriesOf(root: XmlNode): Entries {
  const [stored] = childrenNamed(root, 'StoredQuery');
  return [
    ['typeNames', textsOf(root, 'TypeName').join()],
    ['storedQuery_id', stored ? (stored.attributes.get('id') ?? '') : textsOf(root, 'StoredQueryId').join()],
    ['id', textsOf(root, 'StoredQuery', 'Parameter').join()],
  ];
}

async function describeFeatureType(call: Call, request: OwsRequest, version: Version): Promise<Response> {
  request.choice('outputFormat', [...version.formats, 'XMLSCHEMA']);
  return xmlReply(writeSchema(await openFeatureTypes(call, request.list('typeNames', 'typeName')), version));
}
