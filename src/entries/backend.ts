import { createBackend as backendOf } from '../backend/backend.js';
import { createPortal } from '../backend/portal/create-portal.js';
import type { PortalOptions } from '../backend/portal/portal.js';
import { SERVER_ROUTES } from '../backend/routes/server-routes.js';

export type BackendOptions = Pick<PortalOptions, 'files' | 'source' | 'maxFileBytes' | 'onReading'>;

/** Makes a fetch-style handler that answers Search API v1 from files. It never rejects: a failure is a JSON error. */
export function createBackend(options: BackendOptions): (request: Request) => Promise<Response> {
  return backendOf(createPortal(options), SERVER_ROUTES);
}

export { memoryFiles } from '../backend/portal/memory-files.js';
export { webFiles } from '../hosts/web-files.js';
export type { FileStore, OpenFile } from '../backend/portal/file-store.js';
