import type { DatasetApi } from '../../client/dataset-api.js';
import type { Dataset, Field } from '../../protocol/dataset.js';
import { namesWithoutShapes } from '../../protocol/fields.js';
import { PAGING_LIMIT } from '../../protocol/limits.js';
import type { Query } from '../../protocol/query.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { chooseColumns, defaultSort } from './columns.js';
import { RecordPages } from './record-pages.js';

/** What a table shows for one query. */
export interface TableContent {
  readonly api: DatasetApi;
  readonly dataset: Dataset;
  readonly columns: readonly Field[];
  /** With the sort that is in effect. */
  readonly query: Query;
  readonly nhits: number;
  readonly records: RecordPages;
}

interface TableRequest {
  readonly displayedFields: readonly string[];
  readonly pageSize: number;
  readonly signal: AbortSignal;
  /** Called when a later page has arrived, or failed. */
  readonly onChange: () => void;
}

export async function loadTable(context: DatasetContext, request: TableRequest): Promise<TableContent> {
  const { displayedFields, pageSize, signal, onChange } = request;
  const asked = context.query.without('start');
  const { api, dataset, query: sendable } = await context.open(asked);
  const sort = sendable.sort ?? defaultSort(dataset);
  const query = sendable.with('sort', sort);
  const columns = chooseColumns(dataset, displayedFields);

  const fields = namesWithoutShapes(dataset, columns);
  // A context may ask for only so many rows.
  const statedRows = Number(query.get('rows'));
  const most = statedRows > 0 ? Math.min(Math.ceil(statedRows), PAGING_LIMIT) : PAGING_LIMIT;

  const { nhits, records } = await context.search({
    query: asked.with('sort', sort),
    fields,
    rows: Math.min(pageSize, most),
    signal,
  });
  const load = async (start: number, rows: number, pageSignal: AbortSignal) =>
    (await api.search({ query, fields, start, rows, signal: pageSignal })).records;
  const pages = new RecordPages({ length: Math.min(nhits, most), pageSize, load, onChange }, records);
  return { api, dataset, columns, query, nhits, records: pages };
}
