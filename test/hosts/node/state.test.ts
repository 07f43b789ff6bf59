import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Store } from '../../../src/backend/accounts/state/store.js';
import { createBackend } from '../../../src/backend/backend.js';
import { createPortal } from '../../../src/backend/portal/create-portal.js';
import { memoryFiles } from '../../../src/backend/portal/memory-files.js';
import { account, createClient, passwordAuth, push, tokenAuth } from '../../../src/entries/client.js';
import { networkOf } from '../../../src/hosts/node/caller-address.js';
import { FileJournal } from '../../../src/hosts/node/state/file-journal.js';
import { tryLock } from '../../../src/hosts/node/state/lock.js';
import { openState } from '../../../src/hosts/node/state/open-state.js';
import { FILES, PASSWORD, SETTINGS } from '../../fixtures/accounts/portal.js';
import secrets from '../../fixtures/accounts/state-v1-secrets.json';

function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'state-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function storeIn(folder: string) {
  const journal = await FileJournal.open(folder);
  onTestFinished(() => journal.close());
  return new Store(journal);
}

afterEach(() => void vi.useRealTimers());

test('a state of version 1 opens whole', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: secrets.writtenAt });
  const folder = emptyFolder();
  cpSync('test/fixtures/accounts/state-v1', folder, { recursive: true });
  const settings = JSON.stringify({ ...SETTINGS, quotas: { signed_in: 100 } });
  const portal = createPortal({
    files: memoryFiles({ ...FILES, 'portal.json': settings }),
    source: { portal: 'portal.json' },
  });
  const { accounts, close } = await openState(folder, portal);
  const backend = createBackend(portal, undefined, () => accounts);
  const fetch = (url: string, init?: RequestInit) => backend(new Request(new URL(url, 'http://portal.test'), init));
  const client = (options: object) => createClient({ domain: 'http://portal.test', fetch, ...options });

  const byCookie = await fetch('/api/datasets/1.0/clinics/?extrametas=true', { headers: { Cookie: secrets.cookie } });
  expect(byCookie.headers.get('X-RateLimit-Remaining')).toBe('98');
  expect((await byCookie.json()).extra_metas.explore.download_count).toBe(1);
  for (const options of [{ apikey: secrets.apikey }, { auth: tokenAuth(secrets.access_token) }]) {
    expect((await client(options).dataset('visits').search()).nhits).toBe(2);
  }
  expect(await account(client({ auth: passwordAuth('ana', PASSWORD) })).overview()).toMatchObject({
    keys: [{ label: 'Laptop' }],
    applications: [{ name: 'App' }],
    authorized: [{ name: 'App' }],
    following: [{ id: 'clinics' }],
    notices: [{ text: 'Cardiff has opened.' }],
    reuses: [{ title: 'Beds by town', status: 'approved' }],
  });
  const { client_id, client_secret, refresh_token, code } = secrets;
  for (const grant of [
    { grant_type: 'refresh_token', refresh_token },
    { grant_type: 'authorization_code', code, redirect_uri: 'https://app.test/done' },
  ]) {
    const body = new URLSearchParams({ client_id, client_secret, ...grant } as Record<string, string>);
    expect((await fetch('/oauth2/token/', { method: 'POST', body })).status).toBe(200);
  }
  await push(client({}), 'clinics', { pushkey: secrets.pushkey }).add({ code: 'D', town: 'Derry' });
  expect((await client({}).dataset('clinics').search()).records.map(({ fields }) => fields.town)).toEqual([
    'Ayr',
    'Cardiff',
    'Derry',
  ]);
  await close();
});

test('a write that was cut off at any byte counts for nothing, and the next one is kept', async () => {
  const folder = emptyFolder();
  const path = join(folder, 'journal.jsonl');
  const store = await storeIn(folder);
  await store.write(() => [['popularity', 'a', 1]]);
  const acknowledged = statSync(path).size;
  await store.write(() => [
    ['popularity', 'é', 2],
    ['popularity', 'a', null],
  ]);
  const bytes = readFileSync(path);
  for (let cut = acknowledged; cut < bytes.length; cut++) {
    writeFileSync(path, bytes.subarray(0, cut));
    await (await storeIn(folder)).write(() => [['popularity', 'b', cut]]);
    expect(Object.fromEntries((await storeIn(folder)).items('popularity'))).toEqual({ a: 1, b: cut });
  }
});

test('concurrent writes each see the one before, and the file does not grow with them', async () => {
  const folder = emptyFolder();
  const store = await storeIn(folder);
  const increment = () =>
    store.write(() => [
      ['popularity', 'n', (store.items('popularity').get('n') ?? 0) + 1],
      ['cookies', 'large', 'x'.repeat(100_000)],
    ]);
  await Promise.all(Array.from({ length: 50 }, increment));
  expect((await storeIn(folder)).items('popularity').get('n')).toBe(50);
  expect(statSync(join(folder, 'journal.jsonl')).size).toBeLessThan(1_500_000);
});

test('a write that cannot be saved is refused, and does not show', async () => {
  const folder = emptyFolder();
  const store = await storeIn(folder);
  rmSync(folder, { recursive: true });
  await expect(store.write(() => [['popularity', 'a', 1]])).rejects.toMatchObject({ status: 507 });
  expect(store.items('popularity').size).toBe(0);
});

test.each([
  ['{"version":2}\n', 'version 2'],
  ['{"version":1}\n[["calls",\n[]\n', 'damaged at line 2'],
  ['', 'damaged at line 1'],
])('a journal of %j is refused and left as it is', async (content, message) => {
  const path = join(emptyFolder(), 'journal.jsonl');
  writeFileSync(path, content);
  await expect(FileJournal.open(join(path, '..'))).rejects.toThrow(message);
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test.each(['near', 'far'.repeat(50)])('a lock has one holder at most, in a folder named %s', async (name) => {
  const folder = join(emptyFolder(), name);
  mkdirSync(folder);
  const racers = (await Promise.all([1, 2, 3].map(() => tryLock(folder, 'server')))).filter(Boolean);
  expect(racers.length).toBeLessThanOrEqual(1);
  const unlock = racers[0] ?? (await tryLock(folder, 'server'));
  expect(await tryLock(folder, 'server')).toBeUndefined();
  await unlock!();
  expect(readdirSync(folder)).toEqual([]);
});

test('an IPv6 network is one caller', () => {
  const addresses = ['2001:db8::1', '2001:0db8:0:0:a:b:c:d', '2001:db8:0:1::', '::ffff:192.0.2.1'];
  expect(addresses.map(networkOf)).toEqual(['2001:db8:0:0', '2001:db8:0:0', '2001:db8:0:1', '192.0.2.1']);
});
