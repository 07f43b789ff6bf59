import { createBackend, type Backend, type GateOpener, type RequestContext } from '../backend/backend.js';
import type { Portal } from '../backend/portal/portal.js';
import type { Route } from '../backend/routes/route.js';

export type Handler = (request: Request, context?: RequestContext) => Promise<Response>;

/**
 * A catalog search or a dataset's description: what a page asks for first, and again when it is refreshed. The clients
 * of the other APIs may start anywhere.
 */
const OPENING_PATH = /^\/api\/(datasets\/1\.0\/[^/]+\/?$|explore|odata|wfs|csw|tpf)/;

export interface LiveBackend {
  readonly handle: Backend;
  /** Has the next opening request look at the files, however recently that was done. */
  expire(): void;
}

/** A backend that notices changed files. It looks when a page opens a dataset, at most once in `milliseconds`. */
export function createLiveBackend(
  portal: Portal,
  milliseconds: number,
  routes?: readonly Route[],
  openGate?: GateOpener,
): LiveBackend {
  const backend = createBackend(portal, routes, openGate);
  let checkedAt = Date.now();
  let checking = Promise.resolve();
  return {
    async handle(request, context) {
      if (OPENING_PATH.test(new URL(request.url).pathname)) {
        if (Date.now() - checkedAt > milliseconds) {
          checkedAt = Date.now();
          checking = portal.refresh().catch(() => undefined);
        }
        await checking;
      }
      return backend(request, context);
    },
    expire() {
      checkedAt = 0;
    },
  };
}
