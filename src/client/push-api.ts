import type { Client } from './client.js';
import { post } from './post.js';

type Values = Readonly<Record<string, unknown>>;

export interface PushOptions {
  readonly pushkey: string;
  /** The name of the dataset's realtime source, on a vendor's portal. Ours takes any. */
  readonly resource?: string;
}

/** Changes one dataset's records. A batch is taken whole or not at all. */
export class PushApi {
  readonly #client: Client;
  readonly #root: string;
  readonly #pushkey: string;

  constructor(client: Client, datasetId: string, { pushkey, resource = 'realtime' }: PushOptions) {
    this.#client = client;
    this.#root = `api/push/1.0/${encodeURIComponent(datasetId)}/${encodeURIComponent(resource)}/`;
    this.#pushkey = pushkey;
  }

  /** Adds records. Each replaces any that has its key. */
  add(records: Values | readonly Values[]): Promise<void> {
    return this.#send('push/', records);
  }

  /** Deletes the records that have these keys. */
  delete(records: Values | readonly Values[]): Promise<void> {
    return this.#send('delete/', records);
  }

  deleteById(recordid: string): Promise<void> {
    return this.#send(`${encodeURIComponent(recordid)}/delete/`, new URLSearchParams());
  }

  async #send(path: string, content: object): Promise<void> {
    const { requester } = this.#client;
    const url = requester.url(this.#root + path, { params: { pushkey: this.#pushkey } });
    await post(url, content, requester.options).finally(() => requester.clearCache());
  }
}

export function push(client: Client, datasetId: string, options: PushOptions): PushApi {
  return new PushApi(client, datasetId, options);
}
