import { html, type TemplateResult } from 'lit';
import { createBackend } from '../src/backend/backend.js';
import { createPortal } from '../src/backend/portal/create-portal.js';
import { memoryFiles } from '../src/backend/portal/memory-files.js';
import { account, createClient } from '../src/entries/client.js';
import { developmentAccounts } from '../src/hosts/browser/development-accounts.js';
import './support.js';

const FILES = {
  'trees.csv': 'species,height\nOak,21\nLime,17\n',
  'portal.json': JSON.stringify({
    development_users: [{ username: 'demo', password: 'demo', admin: true }],
    datasets: [{ file: 'trees.csv' }],
  }),
};

const backends = new Map<string, Promise<(request: Request) => Promise<Response>>>();
const otherFetch = globalThis.fetch;
globalThis.fetch = async (input, init) => {
  const host = /^https:\/\/(signed-out|new|busy)\.invalid\//.exec(String(input))?.[1];
  if (!host) return otherFetch(input, init);
  if (!backends.has(host)) backends.set(host, startBackend(host));
  return (await backends.get(host)!)(new Request(input, init));
};

async function startBackend(kind: string) {
  const portal = createPortal({ files: memoryFiles(FILES), source: { portal: 'portal.json' } });
  const accounts = await developmentAccounts(portal);
  const backend = createBackend(portal, undefined, () => accounts);
  const api = account(
    createClient({ domain: `${kind}.invalid`, fetch: (url, init) => backend(new Request(url, init)) }),
  );
  if (kind !== 'signed-out') await api.signIn('demo', 'demo');
  if (kind === 'busy') {
    await api.setFollowing('trees', true);
    await api.sendNotice('trees', 'Heights are now in metres.');
    await api.createKey('Laptop');
    const draft = {
      title: 'A map of shade',
      url: 'https://example.org/',
      description: 'The coolest streets to walk in summer.',
    };
    await api.judgeReuse((await api.submitReuse('trees', draft)).id!, 'approved');
  }
  return backend;
}

/** A portal in the page, whose one user is demo, with the password demo. */
export const withAccounts = (kind: 'signed-out' | 'new' | 'busy', widgets: TemplateResult) =>
  html`<ods-dataset-context domain="${kind}.invalid" dataset="trees">${widgets}</ods-dataset-context>`;

/** A key that the portal refuses. */
export const withRevokedKey = (widgets: TemplateResult) =>
  html`<ods-dataset-context domain="new.invalid" dataset="trees" apikey="revoked">${widgets}</ods-dataset-context>`;
