import { fetchFresh, versionOf } from '../web-files.js';

// Copies stand in only when the network fails, so a visitor who is online never sees a stale one.
const CACHE = 'open-data-widgets-offline-1';

/** Each release has scripts of new names. The oldest copies make room. */
const MOST_COPIES = 400;

/** Fetches a data file and keeps a copy of it. `keepAlive` is given the writing of that copy. */
export async function fetchAndKeep(url: string, keepAlive: (work: Promise<unknown>) => void): Promise<Response> {
  try {
    const response = await fetchFresh(url);
    const copy = await copyOf(url);
    const isKept = copy !== undefined && versionOf(response) !== undefined && versionOf(copy) === versionOf(response);
    if (!isKept && mayKeep(response)) keepAlive(keep(url, response.clone()));
    return response;
  } catch (error) {
    return (await copyOf(url)) ?? Promise.reject(error as Error);
  }
}

/** Keeps a page and its scripts, which may have loaded before the service worker could see them. */
export async function keepForOffline(urls: readonly string[]): Promise<void> {
  const keepOne = async (url: string) => {
    const response = await fetch(url);
    if (mayKeep(response) && !response.redirected) await keep(url, response);
  };
  await Promise.allSettled(urls.map(keepOne));
}

export async function fetchOrCopy(request: Request): Promise<Response> {
  try {
    return await fetch(request);
  } catch (error) {
    // A page is the same whatever filters its address holds.
    const copy = await copyOf(request.url, request.mode === 'navigate');
    return copy ?? Promise.reject(error as Error);
  }
}

function mayKeep({ status, url, headers }: Response): boolean {
  return status === 200 && url.startsWith('http') && !/no-store|private/.test(headers.get('Cache-Control') ?? '');
}

async function copyOf(url: string, ignoreSearch = false): Promise<Response | undefined> {
  try {
    const exact = await caches.match(url, { cacheName: CACHE, ignoreVary: true });
    return (
      exact ??
      (ignoreSearch ? await caches.match(url, { cacheName: CACHE, ignoreVary: true, ignoreSearch }) : undefined)
    );
  } catch {
    return undefined;
  }
}

async function keep(url: string, response: Response): Promise<void> {
  try {
    const cache = await caches.open(CACHE);
    await cache.put(url, response);
    for (const oldest of (await cache.keys()).slice(0, -MOST_COPIES)) await cache.delete(oldest);
  } catch {
    // Storage is full or forbidden: the site still works online.
  }
}
