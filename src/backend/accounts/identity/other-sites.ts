import type { Arrival } from '../../backend.js';

// A browser adds a cookie, or a Basic password that it remembers, to requests that other sites make. Their word for
// who is asking holds only where the browser does not say that another site is behind the request.

export function isFromOtherSite({ request, baseUrl }: Arrival): boolean {
  const site = request.headers.get('Sec-Fetch-Site');
  if (site) return site !== 'same-origin' && site !== 'none';
  // Over plain HTTP, browsers say only this much.
  const origin = request.headers.get('Origin');
  return origin !== null && !(URL.canParse(origin) && new URL(origin).host === new URL(baseUrl).host);
}

/** A link that the reader followed. What it leads to is shown to them, not to the site that holds the link. */
export function isFollowedLink({ method, headers }: Request): boolean {
  return method === 'GET' && headers.get('Sec-Fetch-Dest') === 'document';
}

/** A script's request that needs CORS to be read. With cookies or a remembered password, ours never allows that. */
export function isScripted({ headers }: Request): boolean {
  return (headers.get('Sec-Fetch-Mode') ?? 'cors') === 'cors';
}

export function isFromBrowser({ headers }: Request): boolean {
  return headers.has('Sec-Fetch-Site') || (headers.get('User-Agent') ?? '').startsWith('Mozilla/');
}
