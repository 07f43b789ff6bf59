import type { Portal } from './portal/portal.js';
import { errorReply, preflightReply, withCors } from './routes/replies.js';
import { dispatch } from './routes/router.js';
import { ROUTES } from './routes/routes.js';

const BACKEND_PATH = /^\/(api|ld\/(resources|ontologies))\/|^\/explore\/dataset\/[^/]+\/(download|files)(\/|$)/;

/** Whether the backend, rather than a page or a static file, answers this path. Take any base path off first. */
export function isBackendPath(pathname: string): boolean {
  return BACKEND_PATH.test(pathname);
}

export interface RequestContext {
  /** The portal's address as its readers see it, ending in a slash. Links in replies start with it. */
  readonly publicBase?: string;
}

export type Backend = (request: Request, context?: RequestContext) => Promise<Response>;

/** Answers Search API v1 from a portal's files. The handler never rejects: a failure is a JSON error. */
export function createBackend(portal: Portal, routes = ROUTES): Backend {
  return async (request, context) => {
    if (request.method === 'OPTIONS') return withCors(preflightReply());
    const baseUrl = context?.publicBase ?? new URL('/', request.url).href;
    const response = await dispatch(routes, { request, portal, baseUrl }).catch(errorReply);
    if (request.method !== 'HEAD') return withCors(response);
    await response.body?.cancel();
    return withCors(new Response(null, response));
  };
}
