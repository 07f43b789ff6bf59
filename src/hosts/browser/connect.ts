import { messageOf } from '../../protocol/errors.js';
import type { Handler } from '../live-backend.js';
import { joinServiceWorker } from './join-service-worker.js';
import { loadAccounts } from './load-accounts.js';
import { serveLocalLinks } from './local-downloads.js';
import { addressOfSource, LOCAL_BASE, type FileSource } from './source-paths.js';
import { askWorker, WORKER_READY } from './worker-channel.js';

export interface Hosts {
  /** The service worker file, on the page's origin. */
  readonly serviceWorker?: string;
  /** The script that a dedicated worker runs, on any origin. */
  readonly worker?: string;
}

export interface BackendConnection {
  readonly address: string;
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

let joining: Promise<string | undefined> | undefined;
let starting: Promise<Handler> | undefined;

/** Reaches a backend for a source, in the first host that the page allows: a service worker, a worker, or itself. */
export async function connect(source: FileSource, { serviceWorker, worker }: Hosts): Promise<BackendConnection> {
  // A blob's address dies with its page, so nothing about it is worth storing.
  if (serviceWorker && source.location.startsWith('http')) {
    const scope = await (joining ??= joinServiceWorker(serviceWorker).catch(explainFallback));
    if (scope) return { address: addressOfSource(scope, source) };
  }
  const handle = await (starting ??= startLocally(worker));
  return { address: addressOfSource(LOCAL_BASE, source), fetch: (url, init) => handle(new Request(url, init)) };
}

function explainFallback(reason: unknown): undefined {
  console.info(`open-data-widgets: running without the service worker, as ${messageOf(reason)}.`);
}

async function startLocally(workerUrl: string | undefined): Promise<Handler> {
  try {
    const worker = workerUrl ? await startWorker(workerUrl).catch(() => undefined) : undefined;
    const handle: Handler = worker
      ? (request) => askWorker(worker, request)
      : (await import('./local-backend.js')).createLocalBackend(loadAccounts);
    serveLocalLinks(handle);
    return handle;
  } catch (error) {
    starting = undefined;
    throw error;
  }
}

/** A worker's script must be of the page's origin, which a blob is. Only a classic one starts in a sandboxed frame. */
async function startWorker(scriptUrl: string): Promise<Worker> {
  const starter = `import(${JSON.stringify(scriptUrl)}).catch((error) => postMessage(String(error)));`;
  const blobUrl = URL.createObjectURL(new Blob([starter], { type: 'text/javascript' }));
  try {
    const worker = new Worker(blobUrl, { name: 'open-data-widgets' });
    const first = await new Promise<Event>((resolve) => (worker.onmessage = worker.onerror = resolve));
    if (first instanceof MessageEvent && first.data === WORKER_READY) return worker;
    worker.terminate();
    throw new Error('The worker did not start.');
  } finally {
    URL.revokeObjectURL(blobUrl);
  }
}
