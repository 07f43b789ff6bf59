import { FORMATS, type ExportFormat } from '../export/formats.js';
import { toStream } from '../export/stream.js';
import { MAX_ZOOM } from '../geo/mercator.js';
import { simplifiedReader } from '../geo/simplify.js';
import { orderRows } from '../query/order.js';
import type { Rows } from '../query/rows.js';
import type { RecordView } from '../table/records.js';
import { columnOf } from '../table/schema.js';
import type { Table } from '../table/table.js';
import { openDataset, readCollator, readView, selectRecords } from './dataset-call.js';
import type { RequestParameters } from './parameters.js';
import { readRecordOrder } from './record-order.js';
import { SCRIPT_TYPE, callbackName, contentDisposition } from './replies.js';
import type { Call } from './route.js';

/** The zoom that `geo_simplify` assumes: a pixel is about ten metres. */
const DEFAULT_SIMPLIFY_ZOOM = 14;

export async function downloadRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const format = readExportFormat(parameters, 'csv');
  const limit = parameters.integer('rows', { min: -1 }) ?? -1;
  const dataset = await openDataset(call);
  const view = readView(dataset, parameters);
  const selection = selectRecords(dataset, parameters);
  const orders = readRecordOrder(selection, parameters, readCollator(dataset, parameters)) ?? [];
  const rows = orderRows(selection.rows, orders, limit < 0 ? selection.rows.length : limit);

  const reply = await exportReply(call, format, view, rows);
  if (reply.headers.get('Content-Type') !== SCRIPT_TYPE) {
    reply.headers.set(
      'Content-Disposition',
      contentDisposition(`${dataset.description.datasetid}.${format.extension}`),
    );
  }
  return reply;
}

export function readExportFormat(parameters: RequestParameters, fallback: string): ExportFormat {
  return FORMATS[parameters.choice('format', Object.keys(FORMATS)) ?? fallback]!;
}

/** Streams rows in a format. Whatever is wrong with the request is refused before the first byte. */
export async function exportReply(call: Call, format: ExportFormat, view: RecordView, rows: Rows): Promise<Response> {
  const { parameters, baseUrl } = call;
  const callback = format.isJson ? callbackName(parameters) : undefined;
  const write = await format.load();
  const chunks = write({ ...view, readers: shapeReaders(view.dataset.table, parameters), rows, parameters, baseUrl });
  return new Response(toStream(callback ? [[`${callback}(`], chunks, [')']] : [chunks]), {
    headers: { 'Content-Type': callback ? SCRIPT_TYPE : format.mediaType },
  });
}

function shapeReaders(table: Table, parameters: RequestParameters): RecordView['readers'] {
  if (!parameters.flag('geo_simplify')) return undefined;
  const zoom = parameters.number('geo_simplify_zoom', { min: 0, max: MAX_ZOOM }) ?? DEFAULT_SIMPLIFY_ZOOM;
  const fields = table.fields.filter(({ type }) => type === 'geo_shape');
  return new Map(fields.map((field) => [field.name, simplifiedReader(columnOf(table, field, 'shape'), zoom)]));
}
