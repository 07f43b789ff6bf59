import type { Field, FieldType } from '../../../protocol/dataset.js';
import { isGeographic } from '../../../protocol/fields.js';
import { defaultPlaceFields } from '../../geo/places.js';
import type { LoadedDataset } from '../../portal/portal.js';
import type { Call } from '../../routes/route.js';
import { coverageOf } from '../ogc/capabilities.js';
import { OwsError } from '../ogc/exceptions.js';
import { XSD, element, namespaces, within } from '../ogc/markup.js';
import { withoutPrefix } from '../ogc/read-xml.js';
import { NOT_IN_XML_NAME, openReadable, renamed, renamedFields } from '../publishing.js';
import { FEATURES_NAMESPACE, SCHEMAS, type Version } from './versions.js';

const XSD_TYPES: Readonly<Partial<Record<FieldType, string>>> = {
  int: 'long',
  double: 'double',
  date: 'date',
  datetime: 'dateTime',
  boolean: 'boolean',
};

/** By the types of a dataset's geometries, in alphabetical order. Where a type is mixed with its plural, all are plural. */
const GEOMETRY_TYPES: Readonly<Partial<Record<string, string>>> = {
  Point: 'Point',
  LineString: 'Curve',
  Polygon: 'Surface',
  MultiPoint: 'MultiPoint',
  'MultiPoint,Point': 'MultiPoint',
  MultiLineString: 'MultiCurve',
  'LineString,MultiLineString': 'MultiCurve',
  MultiPolygon: 'MultiSurface',
  'MultiPolygon,Polygon': 'MultiSurface',
};

/** GML's types allow arcs. GDAL reads a comment that says there are none, and then makes an ordinary layer. */
const STRAIGHT_TYPES: Readonly<Partial<Record<string, string>>> = {
  Curve: 'LineString',
  Surface: 'Polygon',
  MultiCurve: 'MultiLineString',
  MultiSurface: 'MultiPolygon',
};

/** A dataset that has places. */
export interface FeatureType {
  /** Without its prefix. */
  readonly name: string;
  readonly dataset: LoadedDataset;
  readonly properties: ReadonlyMap<string, Field>;
  /** The property that holds each record's shape, or else its point. Other places are text: a layer has one geometry. */
  readonly geometry: Field;
  readonly geometryType: string;
}

/** The named types, or with no names all that can be read. */
export async function openFeatureTypes(call: Call, names: readonly string[] = []): Promise<FeatureType[]> {
  const located = (await call.portal.catalog()).filter(({ fields }) => fields.some(isGeographic));
  const known = [...renamed(located, ({ datasetid }) => datasetid, NOT_IN_XML_NAME)];
  const nameOf = new Map(known.map(([name, { datasetid }]) => [datasetid, name]));

  const ids = names.map((name) => {
    const bare = withoutPrefix(name);
    const [, dataset] = known.find(([other, { datasetid }]) => other === bare || datasetid === bare) ?? [];
    if (dataset) return dataset.datasetid;
    throw new OwsError('InvalidParameterValue', 'typeNames', `There is no feature type "${name}".`);
  });
  const datasets = await (names.length > 0
    ? Promise.all([...new Set(ids)].map((id) => call.portal.dataset(id)))
    : openReadable(call, [...nameOf.keys()]));

  return datasets.map((dataset) => ({
    name: nameOf.get(dataset.description.datasetid)!,
    dataset,
    // GDAL keeps a feature's id under this name.
    properties: renamedFields(dataset.table.fields, NOT_IN_XML_NAME, 'gml_id'),
    geometry: defaultPlaceFields(dataset.table)[0]!,
    geometryType: GEOMETRY_TYPES[coverageOf(dataset.table).types.toSorted().join()] ?? 'Geometry',
  }));
}

/** The answer to DescribeFeatureType. */
export function writeSchema(
  types: readonly FeatureType[],
  { isLegacy, namespaces: { gml }, schemas }: Version,
): string {
  const declarations = types.flatMap(({ name, properties, geometry, geometryType }) => {
    const members = [...properties].map(([property, field]) => {
      const type = field === geometry ? `gml:${geometryType}PropertyType` : `xsd:${XSD_TYPES[field.type] ?? 'string'}`;
      const straight = field === geometry && STRAIGHT_TYPES[geometryType];
      const declaration = element('xsd:element', {
        name: property,
        type,
        minOccurs: 0,
        maxOccurs: 1,
        nillable: 'true',
      });
      return straight ? `${declaration}<!-- restricted to ${straight} -->` : declaration;
    });
    const content = element('xsd:extension', { base: 'gml:AbstractFeatureType' }, within('xsd:sequence', members));
    const substitutionGroup = isLegacy ? 'gml:_Feature' : 'gml:AbstractFeature';
    return [
      element('xsd:complexType', { name: `${name}Type` }, within('xsd:complexContent', content)),
      element('xsd:element', { name, type: `ods:${name}Type`, substitutionGroup }),
    ];
  });
  return element(
    'xsd:schema',
    {
      ...namespaces({ xsd: XSD, gml, ods: FEATURES_NAMESPACE }),
      targetNamespace: FEATURES_NAMESPACE,
      elementFormDefault: 'qualified',
    },
    element('xsd:import', { namespace: gml, schemaLocation: SCHEMAS + schemas.gml }),
    declarations,
  );
}
