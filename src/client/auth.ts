import type { Fetch } from './transport.js';

/** A way to sign requests. Each is a function of its own, so that a page loads only the one that it uses. */
export type Auth = (fetch: Fetch) => Fetch;

export function withAuthorization(init: RequestInit, authorization: string): RequestInit {
  const headers = new Headers(init.headers);
  headers.set('Authorization', authorization);
  return { ...init, headers };
}

function headerAuth(authorization: string): Auth {
  return (fetch) => (url, init) => fetch(url, withAuthorization(init, authorization));
}

export const toBase64 = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes));

/** HTTP Basic. */
export function passwordAuth(username: string, password: string): Auth {
  return headerAuth(`Basic ${toBase64(new TextEncoder().encode(`${username}:${password}`))}`);
}

/** An API key in a header, which keeps it out of addresses and of the logs that hold them. */
export function keyAuth(key: string): Auth {
  return headerAuth(`Apikey ${key}`);
}

/** An OAuth2 access token that was obtained elsewhere. It is not refreshed. */
export function tokenAuth(accessToken: string): Auth {
  return headerAuth(`Bearer ${accessToken}`);
}
