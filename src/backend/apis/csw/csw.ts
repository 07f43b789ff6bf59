import type { Dataset } from '../../../protocol/dataset.js';
import { textElement } from '../../export/xml.js';
import type { Call } from '../../routes/route.js';
import { legacyFilterCapabilities, writeSections } from '../ogc/capabilities.js';
import { OWS_1_0, exceptionReport } from '../ogc/exceptions.js';
import { XLINK, XSD, element, namespaces, xmlReply } from '../ogc/markup.js';
import { OwsRequest, choose, missingParameter, type Entries } from '../ogc/ows-request.js';
import { childrenNamed, withoutPrefix, type XmlNode } from '../ogc/read-xml.js';
import { addressOf } from '../publishing.js';
import { writeDublinCore } from './dublin-core.js';
import { writeIso } from './iso-19139.js';
import { findRecords } from './search.js';
import { ELEMENT_SETS, summarise } from './summary.js';

const VERSION = '2.0.2';
const CSW = 'http://www.opengis.net/cat/csw/2.0.2';
const GMD = 'http://www.isotc211.org/2005/gmd';
const ROOT = namespaces({
  ...{ csw: CSW, dc: 'http://purl.org/dc/elements/1.1/', dct: 'http://purl.org/dc/terms/', ows: OWS_1_0 },
  ...{ gmd: GMD, gco: 'http://www.isotc211.org/2005/gco' },
});

/** By type of record, its namespace and where its schema is published. */
const RECORD_TYPES = {
  'csw:Record': [CSW, 'http://schemas.opengis.net/csw/2.0.2/record.xsd'],
  'gmd:MD_Metadata': [GMD, 'http://schemas.opengis.net/iso/19139/20070417/gmd/gmd.xsd'],
} as const;
type RecordType = keyof typeof RECORD_TYPES;

const TYPE_NAMES = Object.keys(RECORD_TYPES) as RecordType[];
const OUTPUT_FORMATS = ['application/xml', 'text/xml'];
const RESULT_TYPES = ['hits', 'results'];
const DEFAULT_RECORDS = 10;

const OPERATIONS: Readonly<Record<string, (call: Call, request: OwsRequest) => Response | Promise<Response>>> = {
  GetCapabilities: getCapabilities,
  DescribeRecord: describeRecord,
  GetRecords: getRecords,
  GetRecordById: getRecordById,
};

export async function answer(call: Call): Promise<Response> {
  const request = await OwsRequest.read(call, entriesOf);
  const operation = request.operation('CSW', OPERATIONS);
  if (operation === getCapabilities) request.acceptedVersion([VERSION]);
  else request.choice('version', [VERSION]);
  request.choice('outputFormat', OUTPUT_FORMATS);
  return operation(call, request);
}

export function refuse(error: unknown): Response {
  return exceptionReport(error, OWS_1_0, '1.2.0');
}

function entriesOf(root: XmlNode): Entries {
  const queries = childrenNamed(root, 'Query');
  // Any element that is not read here must still be seen, so that it can be refused.
  const children = [root, ...queries].flatMap((parent) => parent.children);
  return [
    ...queries.map(({ attributes }) => ['typeNames', attributes.get('typeNames')?.replace(/\s+/g, ',') ?? ''] as const),
    ...children
      .filter(({ name }) => !['AcceptVersions', 'Sections', 'Constraint', 'SortBy'].includes(name))
      .map(({ name, text }) => [name, text.trim() || name] as const),
  ];
}

async function getCapabilities(call: Call, request: OwsRequest): Promise<Response> {
  const output = { outputFormat: OUTPUT_FORMATS, outputSchema: [CSW, GMD], ElementSetName: ELEMENT_SETS };
  const service = {
    type: 'CSW',
    versions: [VERSION],
    title: await call.portal.title(),
    address: addressOf(call, 'api/csw'),
    ows: OWS_1_0,
    operations: {
      GetCapabilities: {},
      DescribeRecord: { typeName: TYPE_NAMES, outputFormat: OUTPUT_FORMATS },
      GetRecords: { typeNames: TYPE_NAMES, resultType: RESULT_TYPES, CONSTRAINTLANGUAGE: ['FILTER'], ...output },
      GetRecordById: output,
    },
  };
  const attributes = {
    ...ROOT,
    ...namespaces({ ogc: 'http://www.opengis.net/ogc', gml: 'http://www.opengis.net/gml', xlink: XLINK }),
    version: VERSION,
  };
  return xmlReply(
    element(
      'csw:Capabilities',
      attributes,
      writeSections(request, service, { Filter_Capabilities: legacyFilterCapabilities() }),
    ),
  );
}

function describeRecord(_: Call, request: OwsRequest): Response {
  const asked = readTypes(request, 'typeName');
  const components = (asked.length > 0 ? asked : TYPE_NAMES).map((name) => {
    const [targetNamespace, schemaLocation] = RECORD_TYPES[name];
    const attributes = { ...namespaces({ xsd: XSD }), targetNamespace, elementFormDefault: 'qualified' };
    const schema = element('xsd:schema', attributes, element('xsd:include', { schemaLocation }));
    return element('csw:SchemaComponent', { targetNamespace, schemaLanguage: 'http://www.w3.org/XML/Schema' }, schema);
  });
  return xmlReply(element('csw:DescribeRecordResponse', ROOT, components));
}

async function getRecords(call: Call, request: OwsRequest): Promise<Response> {
  if (readTypes(request, 'typeNames').length === 0) throw missingParameter('typeNames');
  request.refuseAny('Filter', 'q', 'bbox', 'ElementName', 'ResponseHandler');
  const start = (request.integer('startPosition', 1) ?? 1) - 1;
  const count = request.integer('maxRecords', 0) ?? DEFAULT_RECORDS;
  const lists = request.choice('resultType', RESULT_TYPES) === 'results';
  const catalog = await findRecords(call, request);
  const { records, elementSet, recordSchema } = await writeRecords(
    call,
    request,
    lists ? catalog.slice(start, start + count) : [],
  );

  const end = start + records.length;
  const attributes = {
    numberOfRecordsMatched: catalog.length,
    numberOfRecordsReturned: records.length,
    nextRecord: end < catalog.length ? end + 1 : 0,
    elementSet,
    recordSchema,
  };
  const content = [
    textElement('csw:RequestId', request.text('requestId')),
    element('csw:SearchStatus', { timestamp: new Date().toISOString() }),
    element('csw:SearchResults', attributes, records),
  ];
  return xmlReply(element('csw:GetRecordsResponse', { ...ROOT, version: VERSION }, content));
}

/** As the standard has it, an unknown id is left out rather than refused. */
async function getRecordById(call: Call, request: OwsRequest): Promise<Response> {
  request.require('Id');
  const byId = new Map((await call.portal.catalog()).map((dataset) => [dataset.datasetid, dataset]));
  const { records } = await writeRecords(
    call,
    request,
    request.list('Id').flatMap((id) => byId.get(id) ?? []),
  );
  return xmlReply(element('csw:GetRecordByIdResponse', ROOT, records));
}

function readTypes(request: OwsRequest, parameter: string): RecordType[] {
  const prefixed = (name: string) => TYPE_NAMES.find((known) => withoutPrefix(known) === withoutPrefix(name)) ?? name;
  return request.list('typeNames', 'typeName').map((name) => choose(parameter, prefixed(name), TYPE_NAMES));
}

async function writeRecords(call: Call, request: OwsRequest, datasets: readonly Dataset[]) {
  const elementSet = request.choice('ElementSetName', ELEMENT_SETS) ?? 'summary';
  const recordSchema = request.choice('outputSchema', [CSW, GMD]) ?? CSW;
  const write = recordSchema === GMD ? writeIso : writeDublinCore;
  const summaries = await Promise.all(datasets.map((dataset) => summarise(call, dataset)));
  return { records: summaries.map((summary) => write(summary, elementSet)), elementSet, recordSchema };
}
