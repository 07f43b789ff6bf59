import { isGeographic, valueSeparator } from '../../../protocol/fields.js';
import { attributeFields, geometryReader } from '../../export/cells.js';
import { writeRows, type Chunks, type Export } from '../../export/export.js';
import { FORMATS, type ExportFormat } from '../../export/formats.js';
import { openDataset } from '../../routes/dataset-call.js';
import { RequestParameters } from '../../routes/parameters.js';
import { jsonReply } from '../../routes/replies.js';
import type { Call } from '../../routes/route.js';
import { piecesOf } from '../../table/facet-index.js';
import type { Expression } from '../expression/expression.js';
import { chooseFormat, fileReply } from './file-reply.js';
import { readExportPage, readInquiry } from './inquiry.js';
import { datasetUrl, linksOf } from './links.js';
import { execute, type Results } from './odsql/statement.js';
import { subjectOf } from './records.js';
import { exportOf, rowReader } from './rows.js';
const WGS84 = '4326';

function jsonFormat(
  base: Omit<ExportFormat, 'load'>,
  [start, between, end]: readonly [string, string, string],
  readerFor: (job: Export) => (row: number) => unknown = rowReader,
): ExportFormat {
  function* write(job: Export): Chunks {
    const read = readerFor(job);
    yield start;
    yield* writeRows(job.rows, (row) => JSON.stringify(read(row)) + (between ? '' : '\n'), between);
    yield end;
  }
  return { ...base, load: () => Promise.resolve(write) };
}

function featureReader(job: Export): (row: number) => unknown {
  const readProperties = rowReader({ ...job, fields: attributeFields(job) });
  const readGeometry = geometryReader(job);
  return (row) => ({ type: 'Feature', geometry: readGeometry(row) ?? null, properties: readProperties(row) });
}

export const TABLE_FORMATS: Readonly<Record<string, ExportFormat>> = {
  csv: FORMATS.csv!,
  json: jsonFormat(FORMATS.json!, ['[', ',', ']']),
  jsonl: jsonFormat({ extension: 'jsonl', mediaType: 'application/jsonl; charset=utf-8' }, ['', '', '']),
  xlsx: FORMATS.xlsx!,
};

const MAP_FORMATS: Readonly<Record<string, ExportFormat>> = {
  geojson: jsonFormat(FORMATS.geojson!, ['{"type":"FeatureCollection","features":[', ',', ']}'], featureReader),
  kml: FORMATS.kml!,
  shp: FORMATS.shp!,
};

export async function listRecordExports(call: Call): Promise<Response> {
  const { description, table } = await openDataset(call);
  const formats = { ...TABLE_FORMATS, ...(table.fields.some(isGeographic) && MAP_FORMATS) };
  const links = linksOf(`${datasetUrl(call, description.datasetid)}/exports`, Object.keys(formats));
  return jsonReply({ links }, call.parameters);
}

export async function exportRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const format = chooseFormat(call, { ...TABLE_FORMATS, ...MAP_FORMATS });
  parameters.choice('epsg', [WGS84]);
  const dataset = await openDataset(call);
  const { statement, scope, selection } = readInquiry(subjectOf(dataset), parameters);
  const results = execute(statement, scope, selection, readExportPage(parameters));

  const written = format.extension === 'csv' ? withListSeparator(results, parameters) : results;
  return fileReply(call, format, dataset.description.datasetid, exportOf(call, dataset.description, scope, written));
}

/** Joins the values of each multivalued field with `list_separator`. */
export function withListSeparator(results: Results, parameters: RequestParameters): Results {
  const separator = parameters.text('list_separator') ?? ',';
  const rejoin = (name: string, column: Expression): Expression => {
    const { field, read } = column;
    const own = field && valueSeparator(field);
    if (!own || own === separator) return column;
    const label = field.name === name ? field.label : name;
    return { type: 'text', label, read: (row) => piecesOf((read(row) ?? '') as string, own).join(separator) };
  };
  return { ...results, columns: new Map([...results.columns].map(([name, column]) => [name, rejoin(name, column)])) };
}
