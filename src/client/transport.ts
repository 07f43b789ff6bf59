import { ApiError } from '../protocol/errors.js';
import { errorOfResponse, errorOfSilence, isPassing } from './failures.js';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface TransportOptions {
  /** Stands in for the global `fetch`. */
  readonly fetch?: Fetch;
  /** Milliseconds to wait for each reply; 0 waits for ever. 30,000 by default. */
  readonly timeout?: number;
  /** How often a passing fault is tried again. 2 by default. */
  readonly retries?: number;
  /** Milliseconds before the first retry; each further one waits twice as long. 400 by default. */
  readonly retryDelay?: number;
}

/** Servers and proxies refuse addresses from about 4,096 characters. */
const LONGEST_URL = 4000;

/** Sends a request and reads its reply, trying again after a passing fault. Rejects with an `ApiError`, or the signal's reason. */
export async function send<T>(
  url: string,
  read: (response: Response) => T | Promise<T>,
  options: TransportOptions,
  signal?: AbortSignal,
): Promise<T> {
  const { retries = 2, retryDelay = 400 } = options;
  for (let attempt = 0; ; attempt++) {
    try {
      return await sendOnce(url, read, options, signal);
    } catch (error) {
      if (attempt >= retries || !(error instanceof ApiError && isPassing(error))) throw error;
      // The jitter keeps a page's many widgets from returning all at once.
      await new Promise((resume) => setTimeout(resume, retryDelay * 2 ** attempt * (0.75 + Math.random() / 2)));
    }
  }
}

async function sendOnce<T>(
  url: string,
  read: (response: Response) => T | Promise<T>,
  { fetch = globalThis.fetch, timeout = 30_000 }: TransportOptions,
  signal?: AbortSignal,
): Promise<T> {
  signal?.throwIfAborted();
  const patience = new AbortController();
  const timer = timeout > 0 ? setTimeout(() => patience.abort(), timeout) : undefined;
  const [address, init] = shortened(url);
  try {
    const response = await fetch(address, { ...init, signal: AbortSignal.any([patience.signal, signal ?? []].flat()) });
    if (!response.ok) throw await errorOfResponse(response);
    return await read(response);
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof ApiError) throw error;
    if (patience.signal.aborted) throw new ApiError('timeout', `No reply came within ${timeout / 1000} seconds.`);
    throw errorOfSilence(url.replace(/\/api\/.*|\?.*/s, '/'), error);
  } finally {
    clearTimeout(timer);
  }
}

/** Moves a long query into a form-encoded body, which needs no preflight. The key stays where a portal looks for it. */
function shortened(url: string): [string, RequestInit] {
  if (url.length <= LONGEST_URL) return [url, {}];
  const [path = url, search] = url.split('?');
  const body = new URLSearchParams(search);
  const apikey = body.get('apikey');
  body.delete('apikey');
  return [apikey ? `${path}?${new URLSearchParams({ apikey })}` : path, { method: 'POST', body }];
}
