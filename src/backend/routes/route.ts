import type { PortalView } from '../portal/portal.js';
import type { RequestParameters } from './parameters.js';

/** One request, as a route sees it. */
export interface Call {
  readonly request: Request;
  readonly portal: PortalView;
  /** The portal's own address, ending in a slash, for links in replies. */
  readonly baseUrl: string;
  /** The query string, merged with a form-encoded body. */
  readonly parameters: RequestParameters;
  /** The decoded values of the path's `:name` segments. */
  readonly segments: Readonly<Partial<Record<string, string>>>;
}

export type Handler = (call: Call) => Response | Promise<Response>;

export interface RoutePattern {
  /** Such as `/api/datasets/1.0/:dataset`. A request may add a trailing slash. */
  readonly path: string;
  /** GET and POST unless given. HEAD is answered wherever GET is. */
  readonly methods?: readonly string[];
  /** The route reads the body itself, so it is not taken for a form. */
  readonly readsBody?: boolean;
}

export interface Route extends RoutePattern {
  readonly handle: Handler;
  /** Words a refusal that came before `handle`, where the route's protocol has errors of its own. */
  readonly refuse?: (error: unknown) => Promise<Response>;
}
