import type { CatalogFormat, SearchCall } from '../../client/calls.js';
import type { Client } from '../../client/client.js';
import type { Field } from '../../protocol/dataset.js';
import type { Parameters, Query } from '../../protocol/query.js';
import type { DatasetsResult } from '../../protocol/responses.js';
import { Context } from './context.js';

const DATE_METAS = /(^|\.)(modified|issued|created|data_processed|metadata_processed)$/;

interface OpenCatalog {
  readonly client: Client;
  readonly query: Query;
}

/** A portal's list of datasets, and the query that widgets share on it. */
export class CatalogContext extends Context {
  readonly type = 'catalog';

  #client: Client | undefined;

  /** A catalog has no schema: its metadata are texts, but for a few dates. @internal */
  field(name: string): Field {
    return { name, label: name, type: DATE_METAS.test(name) ? 'date' : 'text' };
  }

  /** Gives all that a request needs. */
  async open(query: Query = this.query): Promise<OpenCatalog> {
    const client = await this.connect();
    if (client !== this.#client) {
      this.#client = client;
      this.notify();
    }
    return { client, query };
  }

  search(call: SearchCall = {}): Promise<DatasetsResult> {
    const query = call.query ?? this.query;
    return this.counted(
      call,
      this.open().then(({ client }) => client.catalog.search({ ...call, query })),
    );
  }

  /** A link to the list of matching datasets, once the portal has been reached. */
  getDownloadURL(format: CatalogFormat = 'csv', params?: Parameters): string | undefined {
    return this.#client?.catalog.downloadUrl({ format, params, query: this.query });
  }
}
