import { createBackend as backendOf, type Gate } from '../backend/backend.js';
import { createPortal } from '../backend/portal/create-portal.js';
import type { PortalOptions } from '../backend/portal/portal.js';
import { needsAccounts } from '../backend/portal/settings.js';
import { SERVER_ROUTES } from '../backend/routes/server-routes.js';

export type BackendOptions = Pick<PortalOptions, 'files' | 'source' | 'maxFileBytes' | 'onReading'>;

/** Makes a fetch-style handler that answers Search API v1 from files. It never rejects: a failure is a JSON error. */
export function createBackend(options: BackendOptions): (request: Request) => Promise<Response> {
  const portal = createPortal(options);
  // It has no users, so it shows what the settings grant to the anonymous.
  const openAccounts = async () => new (await import('../backend/accounts/accounts.js')).Accounts(portal);
  let accounts: Promise<Gate> | undefined;
  const backend = backendOf(portal, SERVER_ROUTES, (settings) =>
    needsAccounts(settings) ? (accounts ??= openAccounts()) : undefined,
  );
  return (request) => backend(request);
}

export { memoryFiles } from '../backend/portal/memory-files.js';
export { webFiles } from '../hosts/web-files.js';
export type { FileStore, OpenFile } from '../backend/portal/file-store.js';
