import type { RecordsFormat, SearchCall } from '../../client/calls.js';
import type { Client } from '../../client/client.js';
import type { DatasetApi } from '../../client/dataset-api.js';
import type { Dataset, Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { findField, isSortable } from '../../protocol/fields.js';
import { Query, type Parameters } from '../../protocol/query.js';
import type { RecordsResult } from '../../protocol/responses.js';
import { formatSort, parseSort } from '../../protocol/sort.js';
import { Context } from './context.js';

const PROGRESS_MILLISECONDS = 300;

interface Described {
  readonly client: Client;
  readonly api: DatasetApi;
  readonly dataset: Dataset;
}

export interface OpenDataset extends Described {
  /** The query as it is to be sent: with a time zone, and without a sort that the dataset lacks. */
  readonly query: Query;
}

/** One dataset, and the query that widgets share on it. */
export class DatasetContext extends Context {
  readonly type = 'dataset';

  #describing: Promise<Described> | undefined;
  #described: Described | undefined;

  /** The dataset's description, once it has arrived. */
  get dataset(): Dataset | undefined {
    return this.#described?.dataset;
  }

  /** The zone in which datetimes are read and shown. @internal */
  get timeZone(): string {
    return timeZoneOf(this.query, this.dataset);
  }

  /** @internal */
  field(name: string): Field | undefined {
    return findField(this.dataset, name);
  }

  /** Gives all that a request needs, for the context's query unless another is given. */
  async open(query: Query = this.query): Promise<OpenDataset> {
    const describing = (this.#describing ??= this.#describe());
    const described = await describing.catch((error: unknown) => {
      if (this.#describing === describing) this.#describing = undefined;
      throw error;
    });
    if (this.#describing === describing && this.#described !== described) {
      this.#described = described;
      this.notify();
    }
    return { ...described, query: sendable(query, described.dataset) };
  }

  search(call: SearchCall = {}): Promise<RecordsResult> {
    const opening = this.open(Query.from(call.query ?? this.query));
    return this.counted(
      call,
      opening.then(({ api, query }) => api.search({ ...call, query })),
    );
  }

  /** A link to the matching records, once the dataset's description has arrived. */
  getDownloadURL(format: RecordsFormat = 'csv', params?: Parameters): string | undefined {
    return this.#described?.api.downloadUrl({ format, params, query: sendable(this.query, this.#described.dataset) });
  }

  /** @internal */
  protected override invalidate(): void {
    this.#describing = undefined;
    super.invalidate();
  }

  async #describe(): Promise<Described> {
    const { datasetId, schema } = this.settings;
    const client = await this.connect();
    const { source } = this;
    if (source.kind === 'domain' && !datasetId) {
      throw new ApiError('settings', `Name a dataset with ${this.name}-dataset, or a file with ${this.name}-src.`);
    }
    const stopWatching = source.kind === 'domain' ? undefined : this.#watchReading(client, datasetId);
    try {
      const api = client.dataset(datasetId || (await firstDatasetId(client)));
      return { client, api, dataset: schema ? parseSchema(schema, api.id) : await api.describe() };
    } finally {
      stopWatching?.();
    }
  }

  #watchReading(client: Client, datasetId: string | undefined): () => void {
    const stopped = new AbortController();
    const report = async () => {
      const readings = await client.readings({ signal: stopped.signal }).catch(() => []);
      const own = readings.find((reading) => !datasetId || reading.datasetid === datasetId);
      if (own?.state === 'reading' && !stopped.signal.aborted) this.reportProgress(own.progress);
    };
    const timer = setInterval(() => void report(), PROGRESS_MILLISECONDS);
    return () => {
      stopped.abort();
      clearInterval(timer);
      this.reportProgress(undefined);
    };
  }
}

async function firstDatasetId(client: Client): Promise<string> {
  // Readings are in the order of the file's sheets, whereas the catalog puts the most recently changed first.
  await client.catalog.search({ rows: 0 });
  const readings = await client.readings();
  const first = readings.find(({ state }) => state !== 'failed') ?? readings[0];
  if (!first) throw new ApiError('not-found', 'The source holds no dataset.');
  return first.datasetid;
}

function parseSchema(schema: string, datasetid: string): Dataset {
  try {
    return { datasetid, metas: {}, fields: [], ...(JSON.parse(schema) as Partial<Dataset>) };
  } catch (cause) {
    throw new ApiError('settings', 'The dataset-schema attribute is not valid JSON.', { cause });
  }
}

function sendable(query: Query, dataset: Dataset): Query {
  const sort = parseSort(query.sort).filter(({ name }) => {
    const field = findField(dataset, name);
    return field ? isSortable(field) : name === 'record_timestamp' || name === 'dist';
  });
  return Query.from({ ...query.toParameters(), sort: formatSort(sort), timezone: timeZoneOf(query, dataset) });
}

function timeZoneOf(query: Query, dataset: Dataset | undefined): string {
  return dataset?.metas.timezone ?? query.get('timezone') ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
}
