import { ApiError } from '../protocol/errors.js';
import { Query, type Parameters } from '../protocol/query.js';
import type { Auth } from './auth.js';
import { portalAddress } from './domain.js';
import { parseJson } from './failures.js';
import { SharedAnswers } from './shared-answers.js';
import { send, type TransportOptions } from './transport.js';

export interface ClientOptions extends TransportOptions {
  /** A portal's short name, its host or its full address. By default, the page's own origin. */
  readonly domain?: string;
  /** Sent to that portal alone, as a parameter: a header would cost a preflight. */
  readonly apikey?: string;
  /** Signs each request: `passwordAuth`, `keyAuth`, `tokenAuth`, or the `auth` of an `OAuth`. */
  readonly auth?: Auth;
  /** Selects another catalog of the portal. */
  readonly source?: string;
  readonly lang?: string;
  /** Milliseconds for which an answer is reused. 60,000 by default. */
  readonly cacheLifetime?: number;
}

export interface CallOptions {
  /** The filters and sort: a `Query`, parameters such as `{ 'refine.kind': 'park' }`, or a query string. */
  readonly query?: Query | Parameters | string;
  /** Further API parameters, sent as they are. */
  readonly params?: Parameters;
  readonly signal?: AbortSignal;
  /** A call cancels the one before it on the same channel, which then rejects with an `AbortError`. */
  readonly channel?: string;
}

/** Turns calls into requests to one portal. */
export class Requester {
  readonly address: string;
  readonly options: ClientOptions;
  readonly #answers: SharedAnswers;
  readonly #channels = new Map<string, AbortController>();

  constructor(options: ClientOptions) {
    this.address = portalAddress(options.domain ?? '');
    const { auth, fetch = globalThis.fetch } = options;
    this.options = auth ? { ...options, fetch: auth(fetch) } : options;
    this.#answers = new SharedAnswers(options.cacheLifetime ?? 60_000);
  }

  /** `own` holds the endpoint's parameters. Where they are defined, they overrule the query's. */
  url(path: string, { query, params }: CallOptions = {}, own: Parameters = {}): string {
    const { apikey, source, lang } = this.options;
    const defined = Object.entries({ ...own, ...params }).filter(([, value]) => value !== undefined);
    const all = { apikey, source, lang, ...Query.from(query).toParameters(), ...Object.fromEntries(defined) };
    const search = Query.from(all).toApiParams().toString();
    return this.address + path + (search && `?${search}`);
  }

  async text(url: string, call: CallOptions): Promise<string> {
    const signal = this.#signalOf(call);
    const load = (shared: AbortSignal) => send(url, (response) => response.text(), this.options, shared);
    const text = await this.#answers.get(url, load, signal);
    // An answer from the cache can be superseded too.
    signal?.throwIfAborted();
    return text;
  }

  /** `mark` is a key that every true answer has. It tells one from the JSON of a proxy or of another service. */
  async json<T>(url: string, call: CallOptions, mark?: string): Promise<T> {
    const text = await this.text(url, call);
    try {
      const answer = parseJson(text);
      if (typeof answer === 'object' && answer && (!mark || mark in answer)) return answer as T;
      throw new ApiError('bad-reply', 'The reply is JSON, but not that of Search API v1.');
    } catch (error) {
      this.#answers.forget(url);
      throw error;
    }
  }

  /** The reply itself, unread, neither shared nor remembered. */
  stream(url: string, call: CallOptions = {}): Promise<Response> {
    return send(url, (response) => response, this.options, this.#signalOf(call));
  }

  clearCache(): void {
    this.#answers.clear();
  }

  #signalOf({ signal, channel }: CallOptions): AbortSignal | undefined {
    if (channel === undefined) return signal;
    const latest = new AbortController();
    this.#channels.get(channel)?.abort();
    this.#channels.set(channel, latest);
    return signal ? AbortSignal.any([signal, latest.signal]) : latest.signal;
  }
}
