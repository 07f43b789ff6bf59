import { resolve } from 'node:path';
import { Accounts } from '../backend/accounts/accounts.js';
import { isBackendPath } from '../backend/backend.js';
import { createPortal } from '../backend/portal/create-portal.js';
import { needsAccounts, type PortalSettings } from '../backend/portal/settings.js';
import { SERVER_ROUTES } from '../backend/routes/server-routes.js';
import { createLiveBackend, type Handler } from '../hosts/live-backend.js';
import { forwardedAddress, networkOf } from '../hosts/node/caller-address.js';
import { folderFiles, isWithin } from '../hosts/node/folder-files.js';
import { listen, type Listening } from '../hosts/node/listen.js';
import { openState } from '../hosts/node/state/open-state.js';
import { readUsers } from '../hosts/node/state/users-file.js';
import { staticFiles } from '../hosts/node/static-files.js';
import { messageOf } from '../protocol/errors.js';
import { accessWarnings } from './access-warnings.js';
import { awaitingSettings } from './awaited-settings.js';
import { locate } from './locate.js';
import { readingPrinter } from './report.js';
import { servedPages } from './site/served-pages.js';
import { UsageError } from './usage-error.js';

const RECHECK_MILLISECONDS = 1000;

/** The script tag's files. The rest of the package is not for visitors. */
const LIBRARY_PATH = /^\/(open-data-widgets\.js|chunks\/)[^%]*$/;

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  /** The folder that holds `open-data-widgets.js`. */
  readonly library: string;
  /** The folder of accounts and pushed records. Without it, nothing can be written. */
  readonly state?: string | undefined;
  /** The address at which a reverse proxy publishes the portal, ending in a slash. */
  readonly publicUrl?: string | undefined;
}

/** Serves the pages and the API of the portal at a path. */
export async function serve(path: string, options: ServeOptions): Promise<Listening> {
  const { port, host, library, state, publicUrl } = options;
  const { folder, source: found } = await locate(path);
  if (state !== undefined && isWithin(resolve(state), resolve(folder))) {
    throw new UsageError('--state needs a folder of its own, not one that holds the data.');
  }
  const onDisk = folderFiles(folder, state);
  const isBareFolder = folder === path && 'files' in found;
  const { files, source } = isBareFolder
    ? awaitingSettings(folder, onDisk, found.files)
    : { files: onDisk, source: found };
  const portal = createPortal({ files, source, onReading: readingPrinter(), onSettingsFault: faultPrinter() });
  const { accounts: stored, close: closeState } = state ? await openState(state, portal) : { accounts: undefined };
  const accounts = stored ?? new Accounts(portal);
  const openAccounts = async () => ((stored ?? needsAccounts(await portal.settings())) ? accounts : undefined);

  const pages = await servedPages(portal, files, openAccounts);
  const backend = createLiveBackend(portal, RECHECK_MILLISECONDS, SERVER_ROUTES, openAccounts);
  const libraryFiles = staticFiles(library);
  const recheckSettings = atMostEvery(RECHECK_MILLISECONDS, () => portal.refreshSettings().catch(() => undefined));
  await warnOfAccounts(await portal.settings(), options);

  const handle: Handler = async (request, { address = '' } = {}) => {
    const { pathname } = new URL(request.url);
    if (LIBRARY_PATH.test(pathname)) return libraryFiles(request);
    // A grant that is taken away must end for every route, not only for the next page that opens.
    await recheckSettings();
    const context = { publicBase: publicUrl, address: networkOf((publicUrl && forwardedAddress(request)) ?? address) };
    return isBackendPath(pathname) ? backend.handle(request, context) : pages(request, context);
  };

  const listening = await listen(handle, { port, host }).catch(async (error: unknown) => {
    await closeState?.();
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'the port is in use. Choose another with --port' : code;
    throw reason ? new UsageError(`Cannot listen on ${host}:${port}: ${reason}.`) : error;
  });
  // The reports should not wait for a first visitor. Failures are among them.
  portal.catalog().catch(() => undefined);
  return { url: listening.url, close: () => listening.close().then(closeState) };
}

async function warnOfAccounts(settings: PortalSettings, { state, host, publicUrl }: ServeOptions): Promise<void> {
  const warnings = accessWarnings(settings, state ? await readUsers(state) : undefined);
  const isExposed = !['127.0.0.1', '::1', 'localhost'].includes(host) && !publicUrl?.startsWith('https:');
  if (state && isExposed) warnings.push('passwords and keys travel unencrypted. Put an HTTPS proxy in front.');
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

/** Every request meets a fault in the settings anew, and it is printed once. */
function faultPrinter(): (error: unknown) => void {
  let last = '';
  return (error) => {
    if (messageOf(error) !== last) console.error((last = messageOf(error)));
  };
}

function atMostEvery(milliseconds: number, work: () => Promise<void>): () => Promise<void> {
  let doneAt = Date.now();
  let latest = Promise.resolve();
  return () => {
    if (Date.now() - doneAt > milliseconds) [doneAt, latest] = [Date.now(), work()];
    return latest;
  };
}
