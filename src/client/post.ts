import { send, type Fetch, type TransportOptions } from './transport.js';

/** Sends a form or JSON, and gives the reply's text. It is never tried again, since it may have taken effect. */
export function post(url: string, content: object, options: TransportOptions, signal?: AbortSignal): Promise<string> {
  const { fetch = globalThis.fetch } = options;
  const sent =
    content instanceof URLSearchParams
      ? { body: content }
      : { body: JSON.stringify(content), headers: { 'Content-Type': 'application/json' } };
  const fetchWithBody: Fetch = (_address, init) => fetch(url, { ...init, ...sent, method: 'POST' });
  return send(url, (response) => response.text(), { ...options, fetch: fetchWithBody, retries: 0 }, signal);
}
