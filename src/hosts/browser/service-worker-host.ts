import { fetchAndKeep, fetchOrCopy, keepForOffline } from './offline-copies.js';
import type { PageMessage } from './service-worker-messages.js';
import { storedSnapshots } from './snapshots.js';
import { SourceBackends, type OpenAccounts } from './source-backends.js';

// The little that is used of a service worker's types, which cannot be loaded beside those of the DOM.
interface LastingEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface WorkerEvents {
  install: LastingEvent;
  activate: LastingEvent;
  message: LastingEvent & { readonly data: PageMessage | undefined };
  fetch: LastingEvent & {
    readonly request: Request;
    readonly clientId: string;
    respondWith(reply: Promise<Response>): void;
  };
}

export interface ServiceWorkerScope {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof WorkerEvents>(type: Type, listener: (event: WorkerEvents[Type]) => void): void;
}

const PAGE_PARTS = ['document', 'iframe', 'script', 'style', 'font'];

/** Answers the API under the worker's scope, and lets pages that were seen once open offline. */
export function hostInServiceWorker(worker: ServiceWorkerScope, openAccounts?: OpenAccounts): void {
  const background = new Set<Promise<unknown>>();
  const keepAlive = (work: Promise<unknown>) => {
    background.add(work);
    void work.finally(() => background.delete(work));
  };
  const backends = new SourceBackends(worker.registration.scope, {
    fetchFile: (url) => fetchAndKeep(url, keepAlive),
    snapshotsOf: (source) => storedSnapshots(source, keepAlive),
    openAccounts,
  });

  worker.addEventListener('install', (event) => event.waitUntil(worker.skipWaiting()));
  worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

  worker.addEventListener('message', (event) => {
    if (event.data?.type === 'ods-keep') event.waitUntil(keepForOffline(event.data.urls));
    if (event.data?.type === 'ods-connect') event.waitUntil(worker.clients.claim());
  });

  const pagesSeen = new Set<string>();
  worker.addEventListener('fetch', (event) => {
    const { request, clientId } = event;
    // A new page must see changed files. It is known by its requests, since they can overtake any message that it posts.
    if (!pagesSeen.has(clientId)) backends.expire();
    pagesSeen.add(clientId);
    const reply = backends.handle(request);
    if (reply) {
      event.respondWith(reply);
      event.waitUntil(reply.then(() => Promise.all(background)));
    } else if (request.method === 'GET' && PAGE_PARTS.includes(request.destination)) {
      event.respondWith(fetchOrCopy(request));
    }
  });
}
