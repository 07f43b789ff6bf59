import type { Dataset } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import type { ExploreRow } from '../../../protocol/explore.js';
import { CATALOG_FORMATS } from '../../export/catalog-formats.js';
import { openDataset } from '../../routes/dataset-call.js';
import { jsonReply } from '../../routes/replies.js';
import type { Call } from '../../routes/route.js';
import { catalogTable, searchedMetadata } from '../../table/catalog-table.js';
import { metadataOf } from '../../table/metadata.js';
import { describe, withLists } from './describe.js';
import { TABLE_FORMATS, withListSeparator } from './exports.js';
import { facetsReply } from './facets.js';
import { chooseFormat, fileReply } from './file-reply.js';
import { readExportPage, readInquiry, readPage, type Inquiry, type Subject } from './inquiry.js';
import { catalogUrl, datasetUrl, linksOf, pageLinks } from './links.js';
import type { Item } from './odsql/parse.js';
import { execute, isGrouped, type Page } from './odsql/statement.js';
import { exportOf, rowReader } from './rows.js';

const CATALOG: Dataset = { datasetid: 'catalog', metas: {}, fields: [] };
const FACETS = ['features', 'modified', 'publisher', 'keyword', 'theme', 'language', 'license'];

/** What `select` may name beside the metadata. */
const PARTS = [
  '*',
  'dataset_uid',
  'has_records',
  'data_visible',
  'attachments',
  'alternative_exports',
  'fields',
  'metas',
];

const { rss, rdf, ttl } = CATALOG_FORMATS;
const FORMATS = { ...TABLE_FORMATS, rss: rss!, rdf: rdf!, ttl: ttl!, dcat: rdf! };

function subjectOf(datasets: readonly Dataset[]): Subject {
  const synonyms = (name: string) =>
    name === 'datasetid' ? ['dataset_id'] : name.includes('.') ? [] : [`default.${name}`];
  return { table: catalogTable(datasets), searched: searchedMetadata, synonyms };
}

export async function listDatasets(call: Call): Promise<Response> {
  const { portal, parameters } = call;
  const catalog = await portal.catalog();
  const inquiry = readInquiry(subjectOf(catalog), parameters);
  const page = readPage(parameters, inquiry.statement);
  const { total, rows } = presentDatasets(call, catalog, inquiry, page);
  const links = parameters.flag('include_links')
    ? pageLinks(call, `${catalogUrl(call)}/datasets`, page.offset, page.limit, Math.min(total, page.reach))
    : undefined;
  return jsonReply({ total_count: total, _links: links, results: rows }, parameters);
}

export async function lookUpDataset(call: Call): Promise<Response> {
  const catalog = [(await openDataset(call)).description];
  const inquiry = readInquiry(subjectOf(catalog), call.parameters);
  return jsonReply(presentDatasets(call, catalog, inquiry, { offset: 0, limit: 1 }).rows[0] ?? {}, call.parameters);
}

export async function listCatalogFacets(call: Call): Promise<Response> {
  const published = new Map(FACETS.map((name) => [name, undefined]));
  return facetsReply(call, subjectOf(await call.portal.catalog()), catalogUrl(call), published);
}

export function listRootLinks(call: Call): Response {
  const links = linksOf(catalogUrl(call).replace(/\/catalog$/, ''), ['catalog']).filter(({ rel }) => rel !== 'source');
  return jsonReply({ links }, call.parameters);
}

export function listCatalogLinks(call: Call): Response {
  return jsonReply({ links: linksOf(catalogUrl(call), ['datasets', 'exports', 'facets']) }, call.parameters);
}

export function listCatalogExports(call: Call): Response {
  return jsonReply({ links: linksOf(`${catalogUrl(call)}/exports`, Object.keys(FORMATS)) }, call.parameters);
}

export async function listAttachments(call: Call): Promise<Response> {
  const { datasetid, attachments = [] } = (await openDataset(call)).description;
  const address = `${datasetUrl(call, datasetid)}/attachments`;
  const listed = attachments.map((metas) => ({ href: `${address}/${encodeURIComponent(metas.id)}`, metas }));
  return jsonReply({ links: linksOf(address), attachments: listed }, call.parameters);
}

export async function exportCatalog(call: Call): Promise<Response> {
  const { portal, parameters, baseUrl } = call;
  const { extension, mediaType } = chooseFormat(call, FORMATS);
  const catalog = await portal.catalog();
  const inquiry = readInquiry(subjectOf(catalog), parameters);
  const { statement, scope, selection } = inquiry;
  const page = readExportPage(parameters);

  if (extension.startsWith('json')) {
    const write = (rows: ExploreRow[]) =>
      extension === 'json' ? [JSON.stringify(rows)] : rows.map((row) => `${JSON.stringify(row)}\n`);
    const { rows } = presentDatasets(call, catalog, inquiry, page);
    const load = () => Promise.resolve(() => write(rows));
    return fileReply(call, { extension, mediaType, load }, CATALOG.datasetid, {});
  }

  const results = execute(statement, scope, selection, page);
  if (statement.select.length > 0 || results.areGroups) {
    const format = TABLE_FORMATS[extension];
    if (!format) throw new ApiError('bad-request', 'This format lists whole datasets: leave out select and group_by.');
    return fileReply(
      call,
      format,
      CATALOG.datasetid,
      exportOf(call, CATALOG, scope, withListSeparator(results, parameters)),
    );
  }
  const datasets = Array.from(results.rows, (row) => catalog[row]!);
  const job = { title: await portal.title(), datasets, zone: scope.zone, parameters, baseUrl };
  return fileReply(call, CATALOG_FORMATS[extension]!, CATALOG.datasetid, job);
}

function presentDatasets(call: Call, catalog: readonly Dataset[], inquiry: Inquiry, page: Page) {
  const { statement, scope, selection } = inquiry;
  const partOf = ({ term }: Item) => (term.kind === 'name' && PARTS.includes(term.name) ? term.name : undefined);
  const parts = isGrouped(statement) ? [] : statement.select.filter(partOf);
  const select = statement.select.filter((item) => !parts.includes(item));
  const results = execute({ ...statement, select }, scope, selection, page);
  const columns = select.length > 0 || results.areGroups ? results.columns : new Map<string, never>();
  const job = exportOf(call, CATALOG, scope, { ...results, columns });
  const rows: ExploreRow[] = Array.from(job.rows, rowReader(job));
  if (results.areGroups) return { total: results.total, rows };

  const whole = rows.map((computed, index) => {
    const dataset = catalog[results.rows[index]!]!;
    const described: ExploreRow = { ...describe(call, dataset) };
    if (statement.select.length === 0) return described;
    // The catalog's table holds metadata as it is searched, which is not as it was written.
    const metadata = metadataOf({ ...dataset, metas: withLists(dataset.metas) });
    const written = [...columns].flatMap(([name, { field }]) =>
      field ? [[name, metadata.get(field.name) ?? null]] : [],
    );
    const picked = parts.flatMap((item) =>
      partOf(item) === '*' ? Object.entries(described) : [[item.name, described[partOf(item)!]]],
    );
    return { ...computed, ...Object.fromEntries([...written, ...picked]) } as ExploreRow;
  });
  return { total: results.total, rows: whole };
}
