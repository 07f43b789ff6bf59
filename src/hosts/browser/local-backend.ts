import type { Handler } from '../live-backend.js';
import { SourceBackends, type OpenAccounts } from './source-backends.js';
import { LOCAL_BASE } from './source-paths.js';

/** The backend of a worker or of the page. It keeps what it reads in memory alone. */
export function createLocalBackend(openAccounts?: OpenAccounts): Handler {
  const backends = new SourceBackends(LOCAL_BASE, { openAccounts });
  return (request) => backends.handle(request) ?? Promise.resolve(new Response(null, { status: 404 }));
}
