import type { Bounds } from '../../../protocol/geometry.js';
import { textElement } from '../../export/xml.js';
import { extentOf } from '../../geo/extent.js';
import { defaultPlaceFields, placeColumns } from '../../geo/places.js';
import { allRows } from '../../query/rows.js';
import { memo } from '../../table/memo.js';
import type { Table } from '../../table/table.js';
import { OWS_1_0 } from './exceptions.js';
import { COMPARISON_OPERATORS } from './filter-encoding.js';
import { element, within } from './markup.js';
import { choose, type OwsRequest } from './ows-request.js';

// The sections that the capabilities of every OGC service have.

export interface Service {
  readonly type: string;
  readonly versions: readonly string[];
  readonly title: string;
  readonly address: string;
  /** The namespace of the version of OWS Common to write. */
  readonly ows: string;
  /** By operation, the values that its parameters may have. */
  readonly operations: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  readonly constraints?: readonly string[];
}

/** Writes the common sections and a service's own, or those of them that the request names. */
export function writeSections(request: OwsRequest, service: Service, own: Readonly<Record<string, string>>): string[] {
  const sections: Record<string, string> = {
    ServiceIdentification: within(
      'ows:ServiceIdentification',
      textElement('ows:Title', service.title),
      textElement('ows:ServiceType', service.type),
      service.versions.map((version) => textElement('ows:ServiceTypeVersion', version)),
    ),
    ServiceProvider: within(
      'ows:ServiceProvider',
      textElement('ows:ProviderName', service.title),
      '<ows:ServiceContact/>',
    ),
    OperationsMetadata: within('ows:OperationsMetadata', writeOperations(service), service.constraints ?? []),
    ...own,
  };
  const names = Object.keys(sections);
  const asked = request.list('sections').map((name) => choose('Sections', name, [...names, 'All']));
  return names.flatMap((name) =>
    asked.length === 0 || asked.includes('All') || asked.includes(name) ? sections[name]! : [],
  );
}

function writeOperations({ address, ows, operations }: Service): string[] {
  const links = within(
    'ows:DCP/ows:HTTP',
    element('ows:Get', { 'xlink:href': address + (address.includes('?') ? '&' : '?') }),
    element('ows:Post', { 'xlink:href': address }),
  );
  const parameter = ([name, values]: [string, readonly string[]]) => {
    const listed = values.map((value) => textElement('ows:Value', value));
    return element('ows:Parameter', { name }, ows === OWS_1_0 ? listed : within('ows:AllowedValues', listed));
  };
  return Object.entries(operations).map(([name, parameters]) =>
    element('ows:Operation', { name }, links, Object.entries(parameters).map(parameter)),
  );
}

/** The box around a table's places, if it has any, and the types of their geometries. */
export const coverageOf = memo((table: Table): { bounds?: Bounds; types: string[] } => {
  const { bbox, geometries } = extentOf(placeColumns(table, defaultPlaceFields(table)), allRows(table), false);
  return { bounds: bbox.length === 0 ? undefined : bbox, types: Object.keys(geometries) };
});

export function corners(lower: readonly number[], upper: readonly number[]): string[] {
  return [textElement('ows:LowerCorner', lower.join(' ')), textElement('ows:UpperCorner', upper.join(' '))];
}

/** In the terms of Filter Encoding 1.1. */
export function legacyFilterCapabilities(): string {
  const comparisons = COMPARISON_OPERATORS.map((name) =>
    textElement(
      'ogc:ComparisonOperator',
      name.replace('PropertyIs', '').replace('Or', '').replace('Null', 'NullCheck'),
    ),
  );
  return within(
    'ogc:Filter_Capabilities',
    within(
      'ogc:Spatial_Capabilities',
      within('ogc:GeometryOperands', textElement('ogc:GeometryOperand', 'gml:Envelope')),
      within('ogc:SpatialOperators', element('ogc:SpatialOperator', { name: 'BBOX' })),
    ),
    within('ogc:Scalar_Capabilities', '<ogc:LogicalOperators/>', within('ogc:ComparisonOperators', comparisons)),
    within('ogc:Id_Capabilities', '<ogc:EID/><ogc:FID/>'),
  );
}
