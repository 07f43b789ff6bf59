import { EXPLORE_PATH } from '../protocol/explore.js';
import type { ExploreDataset, ExploreFacetGroup, ExploreResult, ExploreRow } from '../protocol/explore.js';
import { Query, type Parameters } from '../protocol/query.js';
import type { Client } from './client.js';
import { exploreFilters, hasGeofilter } from './explore-parameters.js';
import type { CallOptions } from './requester.js';

/** Clauses are ODSQL. The filters of `query` apply too, but neither its sort nor its page. */
export interface ExploreCall extends CallOptions {
  readonly select?: string;
  readonly where?: string;
  readonly groupBy?: string;
  readonly orderBy?: string;
  /** 10 by default, or all for an export. -1 gives as many as the portal allows. */
  readonly limit?: number;
  readonly offset?: number;
}

export interface ExploreFacetsCall extends CallOptions {
  readonly facets: readonly string[];
  readonly where?: string;
}

export interface ExploreExportCall extends ExploreCall {
  /** Such as `csv`, `json`, `jsonl`, `xlsx` or `geojson`. */
  readonly format: string;
}

/** The calls of Explore API v2.1 on the records of one dataset, or on the datasets of the catalog. */
export class ExploreApi<Row = ExploreRow> {
  readonly #client: Client;
  readonly #datasetId: string | undefined;
  readonly #root: string;
  readonly #items: string;

  constructor(client: Client, datasetId?: string) {
    this.#client = client;
    this.#datasetId = datasetId;
    this.#root = `${EXPLORE_PATH}catalog${datasetId === undefined ? '' : `/datasets/${encodeURIComponent(datasetId)}`}`;
    this.#items = datasetId === undefined ? 'datasets' : 'records';
  }

  /** Records or datasets, or groups of them. */
  async list<Result = Row>(call: ExploreCall = {}): Promise<ExploreResult<Result>> {
    return this.#client.requester.json(await this.#url(this.#items, call), call, 'results');
  }

  /** One record or dataset. */
  async get(id: string, call: CallOptions & Pick<ExploreCall, 'select'> = {}): Promise<Row> {
    return this.#client.requester.json(await this.#url(`${this.#items}/${encodeURIComponent(id)}`, call), call);
  }

  async facets(call: ExploreFacetsCall): Promise<readonly ExploreFacetGroup[]> {
    const url = await this.#url('facets', call);
    return (await this.#client.requester.json<{ facets: ExploreFacetGroup[] }>(url, call, 'facets')).facets;
  }

  async export(call: ExploreExportCall): Promise<Response> {
    return this.#client.requester.stream(await this.#url(`exports/${encodeURIComponent(call.format)}`, call), call);
  }

  async #url(path: string, call: ExploreCall & Partial<ExploreFacetsCall>): Promise<string> {
    const { select, groupBy, orderBy, limit, offset, params, signal } = call;
    const query = Query.from(call.query);
    const needsFields = this.#datasetId !== undefined && hasGeofilter(query);
    const fields = needsFields ? (await this.#client.dataset(this.#datasetId).describe({ signal })).fields : [];
    const filters = exploreFilters(query, fields, call.facets);
    const own: Parameters = { ...filters, where: [call.where, ...filters.where], select, limit, offset };
    return this.#client.requester.url(
      `${this.#root}/${path}`,
      { params },
      { ...own, group_by: groupBy, order_by: orderBy },
    );
  }
}

/** Calls Explore API v2.1 through a client. It is not one of its methods, so that other pages do not load it. */
export function explore(client: Client): ExploreApi<ExploreDataset>;
export function explore(client: Client, datasetId: string): ExploreApi;
export function explore(client: Client, datasetId?: string): ExploreApi<unknown> {
  return new ExploreApi(client, datasetId);
}
