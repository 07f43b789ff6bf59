import type { PageMessage } from './service-worker-messages.js';

/** After this long without the service worker, a plain worker serves the page sooner. */
const PATIENCE_MILLISECONDS = 10_000;

/** Puts the page under our service worker, and gives its scope. Rejects where that cannot, or must not, be done. */
export async function joinServiceWorker(scriptUrl: string): Promise<string> {
  const script = new URL(scriptUrl, document.baseURI);
  const scope = new URL('./', script).href;
  const container = (navigator as Partial<Navigator>).serviceWorker;
  if (!container) throw new Error('this page cannot have one');
  if (!location.href.startsWith(scope)) throw new Error(`it serves only pages under ${scope}`);

  const isOurs = (worker: ServiceWorker | null) =>
    worker !== null && new URL(worker.scriptURL).pathname === script.pathname;
  const present = await container.getRegistration();
  if (present && ![present.installing, present.waiting, present.active].some(isOurs)) {
    throw new Error('the site has a service worker of its own');
  }

  const tell = (worker: ServiceWorker | null, message: PageMessage) => worker?.postMessage(message);
  await new Promise<void>((resolve, reject) => {
    const check = () => isOurs(container.controller) && resolve();
    container.addEventListener('controllerchange', check);
    setTimeout(() => reject(new Error('it did not start in time')), PATIENCE_MILLISECONDS);
    // Registering also looks for an update. Offline it may fail, while the worker in place still serves.
    container.register(script).catch(reject);
    tell(present?.active ?? null, { type: 'ods-connect' });
    check();
  });
  watchPageParts((urls) => tell(container.controller, { type: 'ods-keep', urls }));
  return scope;
}

/** Reports the page, then its scripts and styles and ours, as they load. */
function watchPageParts(report: (urls: string[]) => void): void {
  const origins = [location.origin, new URL(import.meta.url).origin];
  const isPart = (url: URL) => origins.includes(url.origin) && /\.(m?js|css|woff2)$/.test(url.pathname);
  report([location.href]);
  new PerformanceObserver((entries) => {
    const urls = entries.getEntries().map(({ name }) => name);
    const parts = urls.filter((url) => isPart(new URL(url)));
    if (parts.length > 0) report(parts);
  }).observe({ type: 'resource', buffered: true });
}
