import { ApiError } from '../protocol/errors.js';
import type { Portal } from './portal/portal.js';
import { needsAccounts, type PortalSettings } from './portal/settings.js';
import { errorReply, preflightReply, withCors } from './routes/replies.js';
import type { Route } from './routes/route.js';
import { dispatch } from './routes/router.js';
import { ROUTES } from './routes/routes.js';

const BACKEND_PATH =
  /^\/(api|ld\/(resources|ontologies))\/|^\/(explore\/dataset\/[^/]+\/(download|files)|oauth2\/(authorize|token))(\/|$)/;

/** Whether the backend, rather than a page or a static file, answers this path. Take any base path off first. */
export function isBackendPath(pathname: string): boolean {
  return BACKEND_PATH.test(pathname);
}

export interface RequestContext {
  /** The portal's address as its readers see it, ending in a slash. Links in replies start with it. */
  readonly publicBase?: string;
  /** The network address that the request came from. */
  readonly address?: string;
}

export type Backend = (request: Request, context?: RequestContext) => Promise<Response>;

export interface Arrival {
  readonly request: Request;
  readonly baseUrl: string;
  readonly address: string;
}

/** Stands before the routes of a portal that has accounts, and gives each only what its caller may see. */
export interface Gate {
  answer(routes: readonly Route[], arrival: Arrival): Promise<Response>;
}

/** Gives no gate where there are no accounts, so that their code need not be loaded. */
export type GateOpener = (settings: PortalSettings) => Gate | undefined | Promise<Gate | undefined>;

export function arrivalOf(request: Request, { publicBase, address = '' }: RequestContext = {}): Arrival {
  return { request, baseUrl: publicBase ?? new URL('/', request.url).href, address };
}

/** Answers Search API v1 from a portal's files. The handler never rejects: a failure is a JSON error. */
export function createBackend(portal: Portal, routes = ROUTES, openGate?: GateOpener): Backend {
  const answer = async (arrival: Arrival) => {
    const settings = await portal.settings();
    const gate = await openGate?.(settings);
    if (gate) return gate.answer(routes, arrival);
    if (needsAccounts(settings)) {
      throw new ApiError('forbidden', 'This portal has accounts. Serve it, or develop on service-worker-accounts.js.');
    }
    return dispatch(routes, arrival.request, (route, parts) => route.handle({ ...arrival, ...parts, portal }));
  };

  return async (request, context) => {
    if (request.method === 'OPTIONS') return withCors(preflightReply());
    const response = await answer(arrivalOf(request, context)).catch(errorReply);
    if (request.method !== 'HEAD') return withCors(response);
    await response.body?.cancel();
    return withCors(new Response(null, response));
  };
}
