import { isBackendPath } from '../backend/backend.js';
import { createPortal } from '../backend/portal/create-portal.js';
import { createLiveBackend, type Handler } from '../hosts/live-backend.js';
import { folderFiles } from '../hosts/node/folder-files.js';
import { listen, type Listening } from '../hosts/node/listen.js';
import { staticFiles } from '../hosts/node/static-files.js';
import { homePage } from './home-page.js';
import { locate } from './locate.js';
import { UsageError } from './usage-error.js';

const RECHECK_MILLISECONDS = 1000;

/** The script tag's files. The rest of the package is not for visitors. */
const LIBRARY_PATH = /^\/(open-data-widgets\.js|chunks\/)/;

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  /** The folder that holds `open-data-widgets.js`. */
  readonly library: string;
}

/** Serves the pages and the API of the portal at a path. */
export async function serve(path: string, { port, host, library }: ServeOptions): Promise<Listening> {
  const { folder, source } = await locate(path);
  const portal = createPortal({ files: folderFiles(folder), source });
  // Faulty settings should stop the command, not each later request.
  const title = await portal.title();
  const backend = createLiveBackend(portal, RECHECK_MILLISECONDS);
  const libraryFiles = staticFiles(library);

  const handle: Handler = async (request) => {
    const { pathname } = new URL(request.url);
    if (isBackendPath(pathname)) return backend.handle(request);
    if (LIBRARY_PATH.test(pathname)) return libraryFiles(request);
    if (pathname !== '/') return new Response('Not found', { status: 404 });
    const page = homePage(title, await portal.catalog().catch(() => []));
    return new Response(page, { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
  };

  return listen(handle, { port, host }).catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'the port is in use. Choose another with --port' : code;
    throw reason ? new UsageError(`Cannot listen on ${host}:${port}: ${reason}.`) : error;
  });
}
