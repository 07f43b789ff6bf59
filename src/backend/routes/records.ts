import type { Dataset } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { annotationValue, findField, publishedFacets } from '../../protocol/fields.js';
import { ASCENDING, orderRows, type Order } from '../query/order.js';
import { byRelevance } from '../query/relevance.js';
import type { Selection } from '../query/selection.js';
import { findRecord } from '../table/record-ids.js';
import { recordReader } from '../table/records.js';
import { openDataset, readCollator, readView, selectRecords } from './dataset-call.js';
import { exportReply, readExportFormat } from './download.js';
import type { RequestParameters } from './parameters.js';
import { byDistance, readDistance, readRecordOrder } from './record-order.js';
import { JSON_FORMATS, jsonReply } from './replies.js';
import type { Call } from './route.js';
import { echoParameters, readFacetGroups, readPage, type Page } from './search.js';

export async function searchRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const page = readPage(parameters);
  const format = readExportFormat(parameters, 'json');
  const dataset = await openDataset(call);
  const { description } = dataset;
  const view = readView(dataset, parameters);
  const selection = selectRecords(dataset, parameters);
  const collator = readCollator(dataset, parameters);
  const orders = readRecordOrder(selection, parameters, collator) ?? defaultOrder(selection, parameters, page);
  const rows = orderRows(selection.rows, orders, page.start + page.rows).subarray(page.start);
  if (format.extension !== 'json') return exportReply(call, format, view, rows);

  const readRecord = recordReader(view);
  // A dataset's own `dist` is never overwritten.
  const distanceOf = findField(dataset.table, 'dist') ? undefined : readDistance(dataset.table, parameters);
  const records = Array.from(rows, (row) => {
    const record = readRecord(row);
    return distanceOf ? { ...record, fields: { ...record.fields, dist: String(distanceOf(row)) } } : record;
  });
  const facets = { names: parameters.list('facet'), collator, publishedSort: facetSortsOf(description) };
  const result = {
    nhits: selection.rows.length,
    parameters: { dataset: description.datasetid, ...echoParameters(parameters, page) },
    records,
    facet_groups: readFacetGroups(selection, parameters, facets),
  };
  return jsonReply(result, parameters);
}

export async function lookUpRecord(call: Call): Promise<Response> {
  const { parameters, segments } = call;
  parameters.choice('format', JSON_FORMATS);
  const dataset = await openDataset(call);
  const id = segments.record ?? '';
  const row = findRecord(dataset.table, id);
  if (row === undefined) throw new ApiError('not-found', `"${dataset.description.datasetid}" has no record "${id}".`);
  return jsonReply(recordReader(readView(dataset, parameters))(row), parameters);
}

/** The nearest records come first, or else the most relevant, or else those first in the file. */
function defaultOrder(selection: Selection, parameters: RequestParameters, page: Page): Order[] {
  if (page.rows === 0) return [];
  const distanceOf = readDistance(selection.table, parameters);
  return distanceOf ? [byDistance(selection, distanceOf, ASCENDING)] : byRelevance(selection);
}

function facetSortsOf(dataset: Dataset): (name: string) => string | undefined {
  const published = publishedFacets(dataset);
  return (name) => {
    const field = findField(dataset, name);
    return published.find((facet) => facet.field === field)?.sort ?? (field && annotationValue(field, 'facetsort'));
  };
}
