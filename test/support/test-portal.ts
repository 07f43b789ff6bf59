import { createBackend } from '../../src/backend/backend.js';
import { createPortal } from '../../src/backend/portal/create-portal.js';
import { memoryFiles } from '../../src/backend/portal/memory-files.js';
import { webFiles } from '../../src/hosts/web-files.js';

type Interceptor = (request: Request, answer: () => Promise<Response>) => Response | Promise<Response>;

const hosts = new Map<string, (request: Request) => Promise<Response>>();
const realFetch = globalThis.fetch;

globalThis.fetch = async (input, init) => {
  const request = new Request(input, init);
  const response = await (hosts.get(new URL(request.url).host) ?? realFetch)(request);
  request.signal.throwIfAborted();
  return response;
};

const fixtureBackend = createBackend(
  createPortal({ files: webFiles(`${location.origin}/test/fixtures/portal/`), source: { portal: 'portal.json' } }),
);

/**
 * The real backend, standing in the page for a remote portal. It serves the given files, or else the fixture portal
 * (quakes, zones and films). Each has its own domain, so no test gets the cached answers of another.
 */
export function testPortal(files?: Record<string, string | Uint8Array>) {
  const source = files && ('portal.json' in files ? { portal: 'portal.json' } : { files: Object.keys(files) });
  const backend = files ? createBackend(createPortal({ files: memoryFiles(files), source: source! })) : fixtureBackend;
  const portal = {
    domain: `portal${hosts.size}.test`,
    /** Every request so far. */
    calls: [] as { url: URL; signal: AbortSignal }[],
    /** Set it to delay, break or alter answers. */
    intercept: undefined as Interceptor | undefined,
  };
  hosts.set(portal.domain, async (request) => {
    portal.calls.push({ url: new URL(request.url), signal: request.signal });
    return portal.intercept ? portal.intercept(request, () => backend(request)) : backend(request);
  });
  return portal;
}
