import type { Portal } from './portal/portal.js';
import { errorReply, preflightReply, withCors } from './routes/replies.js';
import { dispatch } from './routes/router.js';
import { ROUTES } from './routes/routes.js';

const BACKEND_PATH = /^\/api\/|^\/explore\/dataset\/[^/]+\/(download|files)(\/|$)/;

/** Whether the backend, rather than a page or a static file, answers this path. Take any base path off first. */
export function isBackendPath(pathname: string): boolean {
  return BACKEND_PATH.test(pathname);
}

export interface BackendOptions {
  /** The path that the host takes off each request, such as `/data/`. Links in replies start with it. */
  readonly basePath?: string;
}

/** Answers Search API v1 from a portal's files. The handler never rejects: a failure is a JSON error. */
export function createBackend(portal: Portal, options: BackendOptions = {}): (request: Request) => Promise<Response> {
  const site = { portal, basePath: (options.basePath ?? '').replace(/\/?$/, '/') };
  return async (request) => {
    if (request.method === 'OPTIONS') return withCors(preflightReply());
    const response = await dispatch(ROUTES, request, site).catch(errorReply);
    if (request.method !== 'HEAD') return withCors(response);
    await response.body?.cancel();
    return withCors(new Response(null, response));
  };
}
