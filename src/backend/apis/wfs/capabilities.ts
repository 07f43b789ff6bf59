import { textElement } from '../../export/xml.js';
import type { Call } from '../../routes/route.js';
import { itemsOf } from '../../table/metadata.js';
import { plainText } from '../../table/plain-text.js';
import { DEFAULT_CRS } from '../ogc/axes.js';
import { corners, coverageOf, legacyFilterCapabilities, writeSections } from '../ogc/capabilities.js';
import { COMPARISON_OPERATORS } from '../ogc/filter-encoding.js';
import { element, namespaces, within, xmlReply } from '../ogc/markup.js';
import type { OwsRequest } from '../ogc/ows-request.js';
import { addressOf } from '../publishing.js';
import { openFeatureTypes, type FeatureType } from './feature-types.js';
import { DEFAULT_COUNT } from './get-feature.js';
import { VERSION_NUMBERS, WFS_PATH, type Version } from './versions.js';

const SERVICE_CONFORMANCE = {
  TRUE: ['KVPEncoding', 'XMLEncoding', 'ImplementsResultPaging'],
  FALSE: [
    ...['ImplementsBasicWFS', 'ImplementsTransactionalWFS', 'ImplementsLockingWFS', 'SOAPEncoding'],
    ...['ImplementsInheritance', 'ImplementsRemoteResolve', 'ImplementsStandardJoins', 'ImplementsSpatialJoins'],
    ...['ImplementsTemporalJoins', 'ImplementsFeatureVersioning', 'ManageStoredQueries'],
  ],
  [DEFAULT_COUNT]: ['CountDefault'],
};

const FILTER_CONFORMANCE = {
  TRUE: ['Query', 'AdHocQuery', 'ResourceId', 'MinStandardFilter', 'MinSpatialFilter', 'Sorting'],
  FALSE: [
    ...['Functions', 'StandardFilter', 'SpatialFilter', 'MinTemporalFilter', 'TemporalFilter', 'VersionNav'],
    ...['ExtendedOperators', 'MinimumXPath'],
  ],
};

export async function getCapabilities(call: Call, request: OwsRequest, version: Version): Promise<Response> {
  const { isLegacy } = version;
  const outputFormat = version.formats.slice(0, 1);
  const service = {
    type: 'WFS',
    versions: VERSION_NUMBERS,
    title: await call.portal.title(),
    address: addressOf(call, WFS_PATH),
    ows: version.namespaces.ows,
    operations: {
      GetCapabilities: { AcceptVersions: VERSION_NUMBERS },
      DescribeFeatureType: { outputFormat },
      GetFeature: { outputFormat: [...outputFormat, 'application/json'], resultType: ['results', 'hits'] },
      ...(!isLegacy && { ListStoredQueries: {}, DescribeStoredQueries: {} }),
    },
    constraints: isLegacy ? [] : constraints('ows:Constraint', SERVICE_CONFORMANCE),
  };
  const types = (await openFeatureTypes(call)).map((type) => describeType(type, version));
  const sections = writeSections(request, service, {
    FeatureTypeList: within('wfs:FeatureTypeList', types),
    // Texts are in whichever language each publisher wrote them, so there is none to choose.
    Languages: '',
    Filter_Capabilities: isLegacy ? legacyFilterCapabilities() : filterCapabilities(),
  });
  const [prefix, filtering] = isLegacy
    ? ['ogc', 'http://www.opengis.net/ogc']
    : ['fes', 'http://www.opengis.net/fes/2.0'];
  const attributes = { ...namespaces({ ...version.namespaces, [prefix]: filtering }), version: version.number };
  return xmlReply(element('wfs:WFS_Capabilities', attributes, sections));
}

function describeType({ name, dataset: { table, description } }: FeatureType, { isLegacy }: Version): string {
  const { title = description.datasetid, description: summary = '', keyword } = description.metas;
  const [west, south, east, north] = coverageOf(table).bounds ?? [-180, -90, 180, 90];
  return within(
    'wfs:FeatureType',
    textElement('wfs:Name', `ods:${name}`),
    textElement('wfs:Title', title),
    textElement('wfs:Abstract', plainText(summary)),
    within(
      'ows:Keywords',
      itemsOf(keyword).map((word) => textElement('ows:Keyword', word)),
    ),
    textElement(isLegacy ? 'wfs:DefaultSRS' : 'wfs:DefaultCRS', DEFAULT_CRS),
    within('ows:WGS84BoundingBox', corners([west, south], [east, north])),
  );
}

function constraints(tag: string, namesByValue: Readonly<Record<string, readonly string[]>>, prefix = ''): string[] {
  return Object.entries(namesByValue).flatMap(([value, names]) =>
    names.map((name) =>
      element(tag, { name: prefix + name }, '<ows:NoValues/>', textElement('ows:DefaultValue', value)),
    ),
  );
}

function filterCapabilities(): string {
  const comparisons = COMPARISON_OPERATORS.map((name) => element('fes:ComparisonOperator', { name }));
  return within(
    'fes:Filter_Capabilities',
    within('fes:Conformance', constraints('fes:Constraint', FILTER_CONFORMANCE, 'Implements')),
    within('fes:Id_Capabilities', element('fes:ResourceIdentifier', { name: 'fes:ResourceId' })),
    within('fes:Scalar_Capabilities', '<fes:LogicalOperators/>', within('fes:ComparisonOperators', comparisons)),
    within(
      'fes:Spatial_Capabilities',
      within('fes:GeometryOperands', element('fes:GeometryOperand', { name: 'gml:Envelope' })),
      within('fes:SpatialOperators', element('fes:SpatialOperator', { name: 'BBOX' })),
    ),
  );
}
