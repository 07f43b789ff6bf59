import { encodePath, isWebAddress } from '../backend/addresses.js';
import type { FileStore, OpenFile } from '../backend/portal/file-store.js';
import { ApiError } from '../protocol/errors.js';

export type FetchFile = (url: string) => Promise<Response>;

/** Asks the server whether the browser's copy is still good, so that changed data reaches returning visitors. */
export const fetchFresh: FetchFile = (url) => fetch(url, { cache: 'no-cache' });

/** The files at addresses relative to `base`. */
export function webFiles(base: string, fetchFile: FetchFile = fetchFresh): FileStore {
  const addressOf = (path: string) => (isWebAddress(path) ? path : new URL(encodePath(path), base).href);
  return { open: async (path) => openWebFile(addressOf(path), fetchFile) };
}

export async function openWebFile(url: string, fetchFile: FetchFile = fetchFresh): Promise<OpenFile> {
  const response = await fetchFile(url).catch((cause: unknown) => {
    throw new ApiError('file', `${url} cannot be reached. ${whyUnreachable(url)}`, { cause });
  });
  if (!response.ok) throw new ApiError('file', `${url} ${whyRefused(response.status)}`);
  const { headers } = response;
  const modified = new Date(headers.get('Last-Modified') ?? Number.NaN);
  // The length of a compressed reply is not that of the file, and other origins hide whether it is compressed.
  const size = headers.has('Content-Encoding') || response.type === 'cors' ? 0 : Number(headers.get('Content-Length'));
  return {
    body: response.body ?? new Blob().stream(),
    size: size || undefined,
    modified: Number.isNaN(modified.getTime()) ? undefined : modified,
    version: versionOf(response),
  };
}

export function versionOf({ headers }: Response): string | undefined {
  const modified = headers.get('Last-Modified');
  return headers.get('ETag') ?? (modified ? `${modified} ${headers.get('Content-Length') ?? ''}` : undefined);
}

function whyRefused(status: number): string {
  if (status === 404 || status === 410)
    return `was not found (${status}). Check its address, capital letters included.`;
  if (status === 401 || status === 403) return `is not public (${status}). Publish it where no sign-in is needed.`;
  return `cannot be had: its server answered with status ${status}.`;
}

/** A script cannot tell blocking from a network fault, so this names the likeliest cause. */
function whyUnreachable(url: string): string {
  const { origin, navigator } = globalThis as { origin?: string; navigator?: { onLine?: boolean } };
  if (url.startsWith('file:')) return 'Browsers do not let a page read files from disk: serve the folder over HTTP.';
  if (navigator?.onLine === false) return 'The device is offline.';
  if (origin?.startsWith('https:') && url.startsWith('http:'))
    return 'A secure page cannot load it over http: use https.';
  if (origin === undefined || origin === new URL(url).origin) return 'Its server may be down.';
  return (
    'Its server probably blocks cross-origin requests (CORS), or is down. Have it send the header ' +
    '"Access-Control-Allow-Origin: *", or upload the file to the same site as this page.'
  );
}
