import { READING_PATH, type Reading } from '../protocol/reading.js';
import { CatalogApi } from './catalog-api.js';
import { DatasetApi } from './dataset-api.js';
import { Requester, type CallOptions, type ClientOptions } from './requester.js';

/** Calls Search API v1 on one portal. Every call rejects with an `ApiError`, or with an `AbortError` once cancelled. */
export class Client {
  readonly catalog: CatalogApi;
  /** @internal */
  readonly requester: Requester;

  constructor(options: ClientOptions) {
    this.requester = new Requester(options);
    this.catalog = new CatalogApi(this.requester);
  }

  /** The portal's address, with a final slash. */
  get address(): string {
    return this.requester.address;
  }

  dataset(id: string): DatasetApi {
    return new DatasetApi(this.requester, id);
  }

  /** Requests any path of this portal, or an address that one of the `...Url` methods gave. */
  request(target: string, call: CallOptions = {}): Promise<Response> {
    const url = target.startsWith(this.address) ? target : this.requester.url(target, call);
    return this.requester.stream(url, call);
  }

  /** How far each data file has been read, and what was found. Only this project's backend answers. */
  async readings(call: CallOptions = {}): Promise<Reading[]> {
    const response = await this.request(READING_PATH, call);
    return ((await response.json()) as { readings: Reading[] }).readings;
  }

  /** Makes the next calls ask the portal again. */
  clearCache(): void {
    this.requester.clearCache();
  }
}

export function createClient(options: ClientOptions = {}): Client {
  return new Client(options);
}
