// One record, however GeoJSON, a portal, ArcGIS or Elasticsearch wraps it.

import { isObject } from '../../is-object.js';
import { fileError } from '../messages.js';
import { isGeometryType } from '../places/geometry.js';
import { RecordBuilder, pointText } from '../raw/record-builder.js';

export function addItem(builder: RecordBuilder, item: unknown): void {
  if (!isObject(item)) builder.add(item);
  else if (item.type === 'Feature' || (isObject(item.properties) && 'geometry' in item)) builder.addFeature(item);
  else if (isGeometryType(item.type) && ('coordinates' in item || 'geometries' in item)) builder.add({}, item);
  else if (isObject(item.fields) && 'recordid' in item) builder.add(portalFields(item.fields));
  else if (isObject(item.attributes) && 'geometry' in item) builder.add(item.attributes, esriPoint(item.geometry));
  else if (isObject(item.attributes) && Object.keys(item).length === 1) builder.add(item.attributes);
  else builder.add(isObject(item._source) ? item._source : item);
}

/** In a portal's own download, a point is [lat, lon], and a file is described but not included. */
function portalFields(fields: Record<string, unknown>): Record<string, unknown> {
  const plain = (value: unknown) => {
    if (Array.isArray(value) && value.length === 2 && value.every(Number.isFinite)) return pointText(value as number[]);
    return isObject(value) && 'filename' in value ? value.filename : value;
  };
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, plain(value)]));
}

function esriPoint(geometry: unknown): unknown {
  if (!isObject(geometry)) return null;
  if ('x' in geometry) return { type: 'Point', coordinates: [geometry.x, geometry.y] };
  throw fileError('It is Esri JSON with lines or areas, which is not supported. Ask its service for "f=geojson".');
}
