import { isBackendPath } from '../backend/backend.js';
import { createPortal } from '../backend/portal/create-portal.js';
import { SERVER_ROUTES } from '../backend/routes/server-routes.js';
import { createLiveBackend, type Handler } from '../hosts/live-backend.js';
import { folderFiles } from '../hosts/node/folder-files.js';
import { listen, type Listening } from '../hosts/node/listen.js';
import { staticFiles } from '../hosts/node/static-files.js';
import { locate } from './locate.js';
import { readingPrinter } from './report.js';
import { servedPages } from './site/served-pages.js';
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
  const files = folderFiles(folder);
  const portal = createPortal({ files, source, onReading: readingPrinter() });
  const pages = await servedPages(portal, files, source);
  const backend = createLiveBackend(portal, RECHECK_MILLISECONDS, SERVER_ROUTES);
  const libraryFiles = staticFiles(library);

  const handle: Handler = async (request) => {
    const { pathname } = new URL(request.url);
    if (isBackendPath(pathname)) return backend.handle(request);
    return LIBRARY_PATH.test(pathname) ? libraryFiles(request) : pages(request);
  };

  const listening = await listen(handle, { port, host }).catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'the port is in use. Choose another with --port' : code;
    throw reason ? new UsageError(`Cannot listen on ${host}:${port}: ${reason}.`) : error;
  });
  // The reports should not wait for a first visitor. Failures are among them.
  portal.catalog().catch(() => undefined);
  return listening;
}
