import type { Dataset } from '../protocol/dataset.js';
import type { DatasetsResult } from '../protocol/responses.js';
import { searchParameters, type CatalogFormat, type SearchCall } from './calls.js';
import type { CallOptions, Requester } from './requester.js';

const PATH = 'api/datasets/1.0/search/';

export interface CatalogDownloadCall extends CallOptions {
  readonly format: CatalogFormat;
}

/** The calls that concern a portal's list of datasets. */
export class CatalogApi {
  readonly #requester: Requester;

  constructor(requester: Requester) {
    this.#requester = requester;
  }

  async search(call: Omit<SearchCall, 'fields'> = {}): Promise<DatasetsResult> {
    const url = this.#requester.url(PATH, call, { ...searchParameters(call), extrametas: true, format: null });
    const answer = await this.#requester.json<DatasetsResult>(url, call, 'datasets');
    // A dataset without records may come without `fields`.
    const datasets = answer.datasets.map((dataset: Partial<Dataset>) => ({ fields: [], ...dataset }) as Dataset);
    return { ...answer, datasets };
  }

  download(call: CatalogDownloadCall): Promise<Response> {
    return this.#requester.stream(this.downloadUrl(call), call);
  }

  downloadUrl(call: CatalogDownloadCall): string {
    return this.#requester.url(PATH, call, { format: call.format, rows: -1, start: null });
  }
}
