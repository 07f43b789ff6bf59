import { expect } from 'vitest';
import { Accounts } from '../../../src/backend/accounts/accounts.js';
import { hashPassword } from '../../../src/backend/accounts/identity/passwords.js';
import { Users } from '../../../src/backend/accounts/identity/users.js';
import type { Change } from '../../../src/backend/accounts/state/store.js';
import { createBackend } from '../../../src/backend/backend.js';
import { createPortal } from '../../../src/backend/portal/create-portal.js';
import { memoryFiles } from '../../../src/backend/portal/memory-files.js';
import { SERVER_ROUTES } from '../../../src/backend/routes/server-routes.js';
import { account } from '../../../src/client/account-api.js';
import { passwordAuth } from '../../../src/client/auth.js';
import { createClient, type ClientOptions } from '../../../src/client/client.js';
import { FILES, PASSWORD, PEOPLE, SETTINGS } from '../../fixtures/accounts/portal.js';

export { PASSWORD };
export const ORIGIN = 'https://portal.test';
export const REDIRECT = 'https://app.test/done';

export const basic = (username: string, password = PASSWORD) => ({
  Authorization: `Basic ${btoa(`${username}:${password}`)}`,
});

/** The clinics of test/fixtures/accounts, with accounts in memory. */
export async function portalWithAccounts(changes: object = {}, extraFiles: Record<string, string | Uint8Array> = {}) {
  const password = await hashPassword(PASSWORD, { iterations: 1 });
  const files = { ...FILES, ...extraFiles, 'portal.json': JSON.stringify({ ...SETTINGS, ...changes }) };
  const portal = createPortal({ files: memoryFiles(files), source: { portal: 'portal.json' } });
  const people = PEOPLE.map((person) => ({ ...person, id: `id-${person.username}`, password }));
  const recorded: Change[] = [];
  const start = () =>
    new Accounts(portal, {
      users: async () => new Users(people),
      journal: {
        earlier: JSON.parse(JSON.stringify(recorded)),
        record: async (changed) => void recorded.push(...changed),
      },
    });
  let accounts = start();
  const backend = createBackend(portal, SERVER_ROUTES, () => accounts);

  const send = (path: string, init?: RequestInit, address = '192.0.2.1') =>
    backend(new Request(new URL(path, ORIGIN), init), { address });
  const client = (options: ClientOptions = {}) =>
    createClient({ domain: ORIGIN, fetch: send, cacheLifetime: 0, retries: 0, ...options });
  const as = (username: string) => client({ auth: passwordAuth(username, PASSWORD) });
  const tokenRequest = (form: Record<string, string>) =>
    send('/oauth2/token/', { method: 'POST', body: new URLSearchParams(form) });

  return {
    ...{ send, client, as, people, recorded, portal, files, tokenRequest },
    accountOf: (username: string) => account(as(username)),
    async restart() {
      await accounts.save();
      accounts = start();
    },
    async cookieOf(username: string) {
      const reply = await send('/api/account/1.0/session', {
        method: 'POST',
        body: JSON.stringify({ username, password: PASSWORD }),
      });
      expect(reply.status).toBe(200);
      return { Cookie: reply.headers.get('Set-Cookie')!.split(';')[0]! };
    },
    /** Registers a confidential application, and has a user consent to it. */
    async codeFor(username: string) {
      const { client_id, client_secret } = await account(as('bo')).registerApplication({
        name: 'App',
        type: 'confidential',
        redirect_uri: REDIRECT,
      });
      const search = `?${new URLSearchParams({ client_id, redirect_uri: REDIRECT, response_type: 'code' })}`;
      const code = new URL(await account(as(username)).answerConsent(search, true)).searchParams.get('code')!;
      return {
        client_id,
        client_secret: client_secret!,
        code,
        redirect_uri: REDIRECT,
        grant_type: 'authorization_code',
      };
    },
  };
}

export type TestPortal = Awaited<ReturnType<typeof portalWithAccounts>>;

export async function valuesOf(client: ReturnType<TestPortal['client']>, dataset: string, field: string, query = {}) {
  return (await client.dataset(dataset).search({ rows: 100, query })).records.map(({ fields }) => fields[field]);
}
