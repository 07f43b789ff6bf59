import type { Field } from '../../../protocol/dataset.js';
import type { Geometry, Position } from '../../../protocol/geometry.js';
import { geometryReader } from '../../export/cells.js';
import { textElement } from '../../export/xml.js';
import type { Call } from '../../routes/route.js';
import { recordId } from '../../table/record-ids.js';
import { TimeZone } from '../../table/time-zone.js';
import { isLatitudeFirst } from '../ogc/axes.js';
import { element, within, type Attributes } from '../ogc/markup.js';
import { standardReader } from '../standard-values.js';
import type { FeatureType } from './feature-types.js';

export interface FeatureStyle {
  readonly crs: string;
  /** The properties to write, if not all. */
  readonly fields: ReadonlySet<Field> | undefined;
  /** For a feature that is the root of its document. */
  readonly attributes?: Attributes;
}

/** By GeoJSON type: the GML element, that of each member, and the members' own type. */
const PLURALS = {
  MultiPoint: ['gml:MultiPoint', 'gml:pointMember', 'Point'],
  MultiLineString: ['gml:MultiCurve', 'gml:curveMember', 'LineString'],
  MultiPolygon: ['gml:MultiSurface', 'gml:surfaceMember', 'Polygon'],
} as const;

/** Writes a row in the GML that versions 3.1.1 and 3.2 have in common. A missing value has no element. */
export function gmlWriter(call: Call, type: FeatureType, style: FeatureStyle): (row: number) => string {
  const { name, dataset, properties } = type;
  const isSwapped = isLatitudeFirst(style.crs, 'srsName');
  const readGeometry = geometryReader({ dataset, fields: [], zone: TimeZone.utc });

  function propertyWriter(tag: string, field: Field): (row: number, id: string) => string {
    if (field === type.geometry) {
      return (row, id) => {
        const geometry = readGeometry(row);
        if (!geometry) return '';
        const declared = type.geometryType.startsWith('Multi') ? asPlural(geometry) : geometry;
        return within(tag, writeGeometry(declared, `${id}.g`, isSwapped, style.crs));
      };
    }
    const read = standardReader(call, dataset, field);
    return (row) => {
      const value = read(row) ?? '';
      if (typeof value !== 'object') return textElement(tag, String(value));
      return textElement(tag, Array.isArray(value) ? value.join() : JSON.stringify(value));
    };
  }

  const writers = [...properties]
    .filter(([, field]) => style.fields?.has(field) ?? true)
    .map(([property, field]) => propertyWriter(`ods:${property}`, field));
  return (row) => {
    const id = `${name}.${recordId(dataset.table, row)}`;
    return element(
      `ods:${name}`,
      { ...style.attributes, 'gml:id': id },
      writers.map((write) => write(row, id)),
    );
  };
}

function asPlural(geometry: Geometry): Geometry {
  if (geometry.type === 'GeometryCollection' || geometry.type.startsWith('Multi')) return geometry;
  return { type: `Multi${geometry.type}`, coordinates: [geometry.coordinates] } as Geometry;
}

function writeGeometry(geometry: Geometry, id: string, isSwapped: boolean, srsName?: string): string {
  const attributes = { 'gml:id': id, srsName };
  const members = (tag: string, parts: readonly Geometry[]) =>
    parts.map((part, index) => within(tag, writeGeometry(part, `${id}.${index}`, isSwapped)));
  const positions = (tag: string, path: readonly Position[]) => {
    const hasHeights = path.every(({ length }) => length > 2);
    const numbers = path.map(
      ([x, y, z]) => `${isSwapped ? `${y!} ${x!}` : `${x!} ${y!}`}${hasHeights ? ` ${z!}` : ''}`,
    );
    return textElement(tag, numbers.join(' '), hasHeights ? 'srsDimension="3"' : '');
  };

  switch (geometry.type) {
    case 'Point':
      return element('gml:Point', attributes, positions('gml:pos', [geometry.coordinates]));
    case 'LineString':
      return element('gml:LineString', attributes, positions('gml:posList', geometry.coordinates));
    case 'Polygon': {
      const rings = geometry.coordinates.map((ring, index) =>
        within(`gml:${index === 0 ? 'exterior' : 'interior'}/gml:LinearRing`, positions('gml:posList', ring)),
      );
      return element('gml:Polygon', attributes, rings);
    }
    case 'GeometryCollection':
      return element('gml:MultiGeometry', attributes, members('gml:geometryMember', geometry.geometries));
    default: {
      const [tag, memberTag, type] = PLURALS[geometry.type];
      const parts = geometry.coordinates.map((coordinates) => ({ type, coordinates }) as Geometry);
      return element(tag, attributes, members(memberTag, parts));
    }
  }
}
