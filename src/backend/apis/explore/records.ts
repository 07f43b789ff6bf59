import { ApiError } from '../../../protocol/errors.js';
import type { ExploreRow } from '../../../protocol/explore.js';
import { publishedFacets } from '../../../protocol/fields.js';
import type { LoadedDataset } from '../../portal/portal.js';
import { allOf } from '../../query/filter.js';
import { Selection } from '../../query/selection.js';
import { openDataset } from '../../routes/dataset-call.js';
import { jsonReply } from '../../routes/replies.js';
import type { Call } from '../../routes/route.js';
import { recordId } from '../../table/record-ids.js';
import { facetsReply } from './facets.js';
import { readInquiry, readPage, type Inquiry, type Subject } from './inquiry.js';
import { datasetUrl, linksOf, pageLinks } from './links.js';
import { execute, type Results } from './odsql/statement.js';
import { exportOf, rowReader } from './rows.js';

export const subjectOf = ({ table, description }: LoadedDataset): Subject => ({
  table,
  language: description.metas.language,
});

export async function listRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const dataset = await openDataset(call);
  const inquiry = readInquiry(subjectOf(dataset), parameters);
  const page = readPage(parameters, inquiry.statement);
  const results = execute(inquiry.statement, inquiry.scope, inquiry.selection, page);
  const address = `${datasetUrl(call, dataset.description.datasetid)}/records`;
  const links = parameters.flag('include_links')
    ? pageLinks(call, address, page.offset, page.limit, Math.min(results.total, page.reach))
    : undefined;
  const rows = presentRows(call, dataset, inquiry, results);
  return jsonReply({ total_count: results.total, _links: links, results: rows }, parameters);
}

export async function lookUpRecord(call: Call): Promise<Response> {
  const dataset = await openDataset(call);
  const id = call.segments.record ?? '';
  const inquiry = readInquiry(subjectOf(dataset), call.parameters);
  const { statement, scope } = inquiry;
  const { criteria } = inquiry.selection;
  const selection = new Selection(scope.table, {
    ...criteria,
    filter: allOf([{ kind: 'record', id }, criteria.filter]),
  });
  if (selection.rows.length === 0) {
    throw new ApiError('not-found', `"${dataset.description.datasetid}" has no record "${id}".`);
  }
  const [row] = presentRows(call, dataset, inquiry, execute(statement, scope, selection, { offset: 0, limit: 1 }));
  return jsonReply(row ?? {}, call.parameters);
}

export async function listRecordFacets(call: Call): Promise<Response> {
  const dataset = await openDataset(call);
  const { description } = dataset;
  const published = new Map(publishedFacets(description).map(({ field, sort }) => [field.name, sort]));
  return facetsReply(call, subjectOf(dataset), datasetUrl(call, description.datasetid), published);
}

function presentRows(call: Call, { description, table }: LoadedDataset, { scope }: Inquiry, results: Results) {
  const job = exportOf(call, description, scope, results);
  const rows: ExploreRow[] = Array.from(job.rows, rowReader(job));
  if (results.areGroups || !call.parameters.flag('include_links')) return rows;
  return rows.map((row, index) => {
    const id = recordId(table, results.rows[index]!);
    return { _id: id, _links: linksOf(`${datasetUrl(call, description.datasetid)}/records/${id}`), ...row };
  });
}
