import type { Dataset } from '../../protocol/dataset.js';
import { findField } from '../../protocol/fields.js';
import { CATALOG_FORMATS } from '../export/catalog-formats.js';
import type { CatalogExport } from '../export/export.js';
import type { ExportFormat } from '../export/formats.js';
import { toStream } from '../export/stream.js';
import { collatorFor } from '../query/collation.js';
import { orderRows } from '../query/order.js';
import { byRelevance } from '../query/relevance.js';
import { Selection } from '../query/selection.js';
import { catalogTable, searchedMetadata } from '../table/catalog-table.js';
import { readCriteria, readZone } from './criteria.js';
import { openDataset } from './dataset-call.js';
import type { RequestParameters } from './parameters.js';
import { JSON_FORMATS, contentDisposition, jsonReply } from './replies.js';
import type { Call } from './route.js';
import { ALL_ROWS, echoParameters, readFacetGroups, readPage, readSort } from './search.js';

interface CatalogMatches {
  readonly selection: Selection;
  /** Every dataset that matches, in the order asked for. */
  readonly datasets: readonly Dataset[];
}

async function matchDatasets({ portal, parameters }: Call): Promise<CatalogMatches> {
  const catalog = await portal.catalog();
  const table = catalogTable(catalog);
  const scope = { searched: searchedMetadata(table), attributes: portal.attributes };
  const selection = new Selection(table, readCriteria(table, parameters, scope));
  const sort = readSort(table, parameters, collatorFor(parameters.text('lang')));
  const orders = sort.length > 0 ? sort : byRelevance(selection);
  const rows = orderRows(selection.rows, orders, selection.rows.length);
  return { selection, datasets: Array.from(rows, (row) => catalog[row]!) };
}

export async function searchCatalog(call: Call): Promise<Response> {
  const { parameters } = call;
  const format =
    CATALOG_FORMATS[parameters.choice('format', [...JSON_FORMATS, ...Object.keys(CATALOG_FORMATS)]) ?? 'json'];
  if (format) return exportCatalog(call, format);
  const page = readPage(parameters);
  const { selection, datasets } = await matchDatasets(call);
  // A template's metadata, such as `dcat.contact_name`, is a fair facet even if no dataset has it.
  const names = parameters.list('facet').filter((name) => !name.includes('.') || findField(selection.table, name));
  const result = {
    nhits: datasets.length,
    parameters: { ...echoParameters(parameters, page), staged: false },
    datasets: datasets.slice(page.start, page.start + page.rows).map((dataset) => describe(dataset, parameters)),
    facet_groups: readFacetGroups(selection, parameters, { names, collator: collatorFor(parameters.text('lang')) }),
  };
  return jsonReply(result, parameters);
}

/** Unlike a search, an export has every match unless `rows` says otherwise. */
async function exportCatalog(call: Call, format: ExportFormat<CatalogExport>): Promise<Response> {
  const { start, rows } = readPage(call.parameters, ALL_ROWS);
  const { datasets } = await matchDatasets(call);
  return catalogReply(call, format, datasets.slice(start, start + rows));
}

async function catalogReply(
  { portal, parameters, baseUrl }: Call,
  format: ExportFormat<CatalogExport>,
  datasets: readonly Dataset[],
): Promise<Response> {
  const write = await format.load();
  const chunks = write({ title: await portal.title(), datasets, zone: readZone(parameters), parameters, baseUrl });
  const disposition = contentDisposition(`catalog.${format.extension}`);
  return new Response(toStream([chunks]), {
    headers: { 'Content-Type': format.mediaType, 'Content-Disposition': disposition },
  });
}

export async function lookUpDataset(call: Call): Promise<Response> {
  call.parameters.choice('format', JSON_FORMATS);
  const { description } = await openDataset(call);
  return jsonReply(describe(description, call.parameters), call.parameters);
}

function describe(dataset: Dataset, parameters: RequestParameters): Dataset {
  return {
    data_visible: true,
    attachments: [],
    alternative_exports: [],
    ...dataset,
    extra_metas: parameters.flag('extrametas') ? (dataset.extra_metas ?? {}) : undefined,
    interop_metas: parameters.flag('interopmetas') ? (dataset.interop_metas ?? {}) : undefined,
  };
}
