import { createBackend } from '../../../src/backend/backend.js';
import { createPortal } from '../../../src/backend/portal/create-portal.js';
import { memoryFiles } from '../../../src/backend/portal/memory-files.js';
import { createClient } from '../../../src/client/client.js';
import { Query } from '../../../src/protocol/query.js';

/** Serves files with the real backend, and gives the function that opens one of their datasets. */
export function openerOf(files: Record<string, string>) {
  const backend = createBackend(createPortal({ files: memoryFiles(files), source: { files: Object.keys(files) } }));
  const client = createClient({ domain: 'portal.test', fetch: (url, init) => backend(new Request(url, init)) });
  return async (id: string) => {
    const api = client.dataset(id);
    return { client, api, dataset: await api.describe(), query: Query.empty };
  };
}
