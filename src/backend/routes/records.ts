import type { Dataset } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { annotationValue, findField, publishedFacets } from '../../protocol/fields.js';
import { parseCircle } from '../geo/area.js';
import { distanceReader } from '../geo/distance.js';
import { placeColumns } from '../geo/places.js';
import { ASCENDING, DESCENDING, byNumber, orderRows, type Order } from '../query/order.js';
import { byRelevance } from '../query/relevance.js';
import type { Rows } from '../query/rows.js';
import type { Selection } from '../query/selection.js';
import { findRecord } from '../table/record-ids.js';
import { recordReader } from '../table/records.js';
import type { Table } from '../table/table.js';
import { readPlaceFields } from './criteria.js';
import { openDataset, readCollator, readView, selectRecords } from './dataset-call.js';
import { exportReply, readExportFormat } from './download.js';
import type { RequestParameters } from './parameters.js';
import { JSON_FORMATS, jsonReply } from './replies.js';
import type { Call } from './route.js';
import { echoParameters, readFacetGroups, readPage, readSort, type Page } from './search.js';

type DistanceReader = (row: number) => number;

export async function searchRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const page = readPage(parameters);
  const format = readExportFormat(parameters, 'json');
  const dataset = await openDataset(call);
  const { description } = dataset;
  const view = readView(dataset, parameters);
  const selection = selectRecords(dataset, parameters);
  const collator = readCollator(dataset, parameters);
  const distanceOf = readDistance(dataset.table, parameters);
  const rows = pageOfRows(selection, page, { parameters, collator, distanceOf });
  if (format.extension !== 'json') return exportReply(call, format, view, rows);

  const readRecord = recordReader(view);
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

/** Measures from the centre of `geofilter.distance`. A dataset's own `dist` field is never overwritten. */
function readDistance(table: Table, parameters: RequestParameters): DistanceReader | undefined {
  const circle = parameters.text('geofilter.distance');
  if (circle === undefined || findField(table, 'dist')) return undefined;
  return distanceReader(placeColumns(table, readPlaceFields(table, parameters)), parseCircle(circle).centre);
}

interface Ordering {
  readonly parameters: RequestParameters;
  readonly collator: Intl.Collator;
  readonly distanceOf: DistanceReader | undefined;
}

/** With no `sort`, the nearest records come first, or else the most relevant, or else those first in the file. */
function pageOfRows(selection: Selection, page: Page, { parameters, collator, distanceOf }: Ordering): Rows {
  const sort = parameters.list('sort').join() || undefined;
  let orders: Order[];
  if (distanceOf && (sort === undefined || sort === 'dist' || sort === '-dist')) {
    const distances = new Float64Array(selection.table.rowCount);
    for (const row of selection.rows) distances[row] = distanceOf(row);
    orders = [byNumber(distances, sort === '-dist' ? DESCENDING : ASCENDING)];
  } else if (sort !== undefined) {
    orders = readSort(selection.table, parameters, collator);
  } else {
    orders = page.rows > 0 ? byRelevance(selection) : [];
  }
  return orderRows(selection.rows, orders, page.start + page.rows).subarray(page.start);
}

function facetSortsOf(dataset: Dataset): (name: string) => string | undefined {
  const published = publishedFacets(dataset);
  return (name) => {
    const field = findField(dataset, name);
    return published.find((facet) => facet.field === field)?.sort ?? (field && annotationValue(field, 'facetsort'));
  };
}
