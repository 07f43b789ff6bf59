import type { Field } from '../../protocol/dataset.js';
import type { Geometry, Position } from '../../protocol/geometry.js';
import { placeFields } from '../geo/places.js';
import { attributeFields, geometryReader, textReader, titleReader } from './cells.js';
import { writeRows, type Chunks, type Export } from './export.js';
import { XML_DECLARATION, escapeXml, textElement } from './xml.js';

const SCHEMA_ID = 'fields';

/** Values are typed data and never a `description`, which viewers would render as HTML. */
export function writeKml(job: Export): Chunks {
  placeFields(job.dataset.table);
  const { datasetid, metas } = job.dataset.description;
  const fields = attributeFields(job);
  const values = fields.map((field) => ({ name: `name="${escapeXml(field.name)}"`, read: textReader(job, field) }));
  const readTitle = titleReader(job);
  const readGeometry = geometryReader(job);

  function writePlacemark(row: number): string {
    const data = values.map(({ name, read }) => textElement('SimpleData', read(row), name)).join('');
    const extended = `<ExtendedData><SchemaData schemaUrl="#${SCHEMA_ID}">${data}</SchemaData></ExtendedData>`;
    const geometry = readGeometry(row);
    return `<Placemark>${textElement('name', readTitle(row))}${extended}${geometry ? kmlOf(geometry) : ''}</Placemark>\n`;
  }

  return (function* () {
    yield `${XML_DECLARATION}<kml xmlns="http://www.opengis.net/kml/2.2"><Document>`;
    yield `${textElement('name', metas.title ?? datasetid)}\n`;
    yield `<Schema name="${escapeXml(datasetid)}" id="${SCHEMA_ID}">${fields.map((field) => declare(job, field)).join('')}</Schema>\n`;
    yield* writeRows(job.rows, writePlacemark);
    yield '</Document></kml>\n';
  })();
}

function declare(job: Export, field: Field): string {
  const attributes = `name="${escapeXml(field.name)}" type="${kmlType(job, field)}"`;
  // A display name may hold HTML, so its text is escaped for that too.
  return `<SimpleField ${attributes}>${textElement('displayName', escapeXml(field.label))}</SimpleField>`;
}

function kmlType({ dataset, rows }: Export, { name, type }: Field): string {
  const column = dataset.table.columns.get(name);
  if (type === 'int' && column?.kind === 'number') {
    // KML's whole numbers have 32 bits.
    return rows.some((row) => Math.abs(column.values[row]!) >= 2 ** 31) ? 'double' : 'int';
  }
  return type === 'double' ? 'double' : 'string';
}

function kmlOf(geometry: Geometry): string {
  const several = (members: string[]) => `<MultiGeometry>${members.join('')}</MultiGeometry>`;
  switch (geometry.type) {
    case 'Point':
      return point(geometry.coordinates);
    case 'MultiPoint':
      return several(geometry.coordinates.map(point));
    case 'LineString':
      return line(geometry.coordinates);
    case 'MultiLineString':
      return several(geometry.coordinates.map(line));
    case 'Polygon':
      return polygon(geometry.coordinates);
    case 'MultiPolygon':
      return several(geometry.coordinates.map(polygon));
    case 'GeometryCollection':
      return several(geometry.geometries.map(kmlOf));
  }
}

function path(element: string, positions: Position[]): string {
  const tuples = positions.map((position) => position.slice(0, 3).map(Number).join());
  return `<${element}><coordinates>${tuples.join(' ')}</coordinates></${element}>`;
}

const point = (position: Position) => path('Point', [position]);
const line = (positions: Position[]) => path('LineString', positions);

function polygon(rings: Position[][]): string {
  const boundaries = rings.map((ring, index) => {
    const boundary = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    return `<${boundary}>${path('LinearRing', ring)}</${boundary}>`;
  });
  return `<Polygon>${boundaries.join('')}</Polygon>`;
}
