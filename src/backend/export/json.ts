import { fieldsReader, recordReader } from '../table/records.js';
import { attributeFields, geometryReader } from './cells.js';
import { writeRows, type Chunks, type Export } from './export.js';

export function writeJson(job: Export): Chunks {
  return writeList(job, recordReader(job), '[', ']');
}

/** The shape becomes the geometry. A point does too where there is no shape, and stays among the properties. */
export function writeGeoJson(job: Export): Chunks {
  const readProperties = fieldsReader({ ...job, fields: attributeFields(job) });
  const readGeometry = geometryReader(job);
  const readFeature = (row: number) => ({
    type: 'Feature',
    geometry: readGeometry(row) ?? null,
    properties: readProperties(row),
  });
  return writeList(job, readFeature, '{"type":"FeatureCollection","features":[', ']}');
}

function writeList({ rows, parameters }: Export, read: (row: number) => unknown, start: string, end: string): Chunks {
  const indent = parameters.flag('pretty_print') ? 2 : undefined;
  const lineBreak = indent ? '\n' : '';
  return (function* () {
    yield start + lineBreak;
    yield* writeRows(rows, (row) => JSON.stringify(read(row), undefined, indent), `,${lineBreak}`);
    yield lineBreak + end;
  })();
}
