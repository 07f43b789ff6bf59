import { ApiError } from '../../protocol/errors.js';
import { RequestParameters, readParameters } from './parameters.js';
import { errorReply } from './replies.js';
import type { Call, RoutePattern } from './route.js';

const READ_METHODS = ['GET', 'POST'];

/** Runs the first route that takes a request's path and method. */
export async function dispatch<Matched extends RoutePattern>(
  routes: readonly Matched[],
  request: Request,
  run: (route: Matched, parts: Pick<Call, 'parameters' | 'segments'>) => Response | Promise<Response>,
): Promise<Response> {
  const url = new URL(request.url);
  const parts = url.pathname.replace(/\/$/, '').split('/');
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const allowed = new Set<string>();

  for (const route of routes) {
    const segments = matchPath(route.path, parts);
    if (!segments) continue;
    const methods = route.methods ?? READ_METHODS;
    if (methods.includes(method)) {
      const parameters = route.readsBody ? new RequestParameters(url.searchParams) : await readParameters(request, url);
      return run(route, { parameters, segments });
    }
    for (const other of methods) allowed.add(other);
  }

  if (allowed.size === 0) throw new ApiError('not-found', `There is no API at ${url.pathname}.`);
  const choices = [...allowed].join(', ');
  const reply = errorReply(new ApiError('bad-request', `This API takes ${choices}, not ${method}.`, { status: 405 }));
  reply.headers.set('Allow', choices);
  return reply;
}

function matchPath(path: string, parts: readonly string[]): Call['segments'] | undefined {
  const expected = path.split('/');
  const isVariable = (part: string) => part.startsWith(':');
  const matches =
    expected.length === parts.length &&
    expected.every((part, index) => (isVariable(part) ? parts[index] !== '' : part === parts[index]));
  if (!matches) return undefined;
  return Object.fromEntries(
    expected.flatMap((part, index) => (isVariable(part) ? [[part.slice(1), decodeSegment(parts[index]!)]] : [])),
  );
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new ApiError('bad-request', `The path holds a malformed escape: "${segment}".`);
  }
}
