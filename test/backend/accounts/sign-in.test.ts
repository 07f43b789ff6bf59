import { afterEach, describe, expect, test, vi } from 'vitest';
import { hashPassword, isPassword } from '../../../src/backend/accounts/identity/passwords.js';
import { ACCOUNT_ROUTES } from '../../../src/backend/accounts/routes/account-routes.js';
import { fileId } from '../../../src/backend/table/file-value.js';
import { account } from '../../../src/client/account-api.js';
import { keyAuth } from '../../../src/client/auth.js';
import { createBackend, memoryFiles } from '../../../src/entries/backend.js';
import { FILES, SETTINGS } from '../../fixtures/accounts/portal.js';
import { ORIGIN, PASSWORD, basic, portalWithAccounts, valuesOf } from './support.js';

const VISITS = '/api/records/1.0/search/?dataset=visits';
const withGrants = (...grants: object[]) => ({ datasets: [{ ...SETTINGS.datasets[1], grants }] });

afterEach(() => void vi.useRealTimers());

describe('grants', () => {
  test.each([
    [[{ user: 'Ana' }], ['v1', 'v2', 'v3']],
    [[{ group: 'nurses', query: '#attr(region, region)' }], ['v1', 'v3']],
    [
      [
        { user: 'ana', query: 'cost=10' },
        { group: 'signed-in', query: 'cost=30' },
      ],
      ['v1', 'v3'],
    ],
    [
      [{ user: 'ana', query: 'cost=10' }, { group: 'everyone' }],
      ['v1', 'v2', 'v3'],
    ],
    [[{ user: 'ana', query: 'NOT #attr(region, lacking)' }], []],
  ])('%j gives ana %j', async (grants, refs) => {
    const portal = await portalWithAccounts(withGrants(...grants));
    expect(await valuesOf(portal.as('ana'), 'visits', 'ref')).toEqual(refs);
    expect((await portal.as('ana').catalog.search()).datasets[0]!.metas.records_count).toBe(refs.length);
  });

  test('a faulty query gives nothing, and says so', async () => {
    const portal = await portalWithAccounts(withGrants({ user: 'ana', query: 'regoin:North' }));
    await expect(valuesOf(portal.as('ana'), 'visits', 'ref')).rejects.toThrow(/faulty query/);
    expect((await portal.as('ana').catalog.search()).nhits).toBe(0);
  });

  test('#attr in a query reads the caller’s attributes', async () => {
    const portal = await portalWithAccounts(withGrants({ group: 'everyone' }));
    const query = { q: '#attr(region, region)' };
    expect(await valuesOf(portal.as('ana'), 'visits', 'ref', query)).toEqual(['v1', 'v3']);
    expect(await valuesOf(portal.client(), 'visits', 'ref', query)).toEqual([]);
  });

  test.each([
    [{ grants: [{ user: 'ana' }] }, 'needs "restricted": true'],
    [{ restricted: true, grants: [{ query: 'a' }] }, 'either a "user" or a "group"'],
    [{ restricted: true, grants: [{ user: 'ana', query: ' ' }] }, 'must be a query'],
    [{ restriced: true }, 'Did you mean "restricted"?'],
    [{ metas: { restricted: true } }, 'hides nothing here'],
  ])('%j is refused rather than left public', async (entry, message) => {
    const portal = await portalWithAccounts({ datasets: [{ file: 'visits.csv', ...entry }] });
    expect((await (await portal.send(VISITS)).json()).error).toContain(message);
  });

  test('a public record cannot name a restricted file, and an unreadable file is not named', async () => {
    const index = { file: 'index.csv', fields: [{ name: 'doc', type: 'file' }] };
    const datasets = [index, SETTINGS.datasets[2], { file: 'zq-gone.csv', restricted: true }];
    const portal = await portalWithAccounts(
      { datasets },
      { 'index.csv': 'n,doc\n1,zq-pay.csv\n2,portal.json\n3,north.png\n' },
    );
    const docs = (await valuesOf(portal.client(), 'index', 'doc')) as { id: string }[];
    const replies = await Promise.all(docs.map(({ id }) => portal.send(`/api/datasets/1.0/index/files/${id}`)));
    expect(replies.map(({ status }) => status)).toEqual([404, 404, 200]);
    expect(replies[2]!.headers.get('Cache-Control')).toContain('private');

    const broken = await portalWithAccounts({ datasets: datasets.slice(2) });
    expect(await (await broken.send('/api/datasets/1.0/search/')).text()).not.toContain('zq');
  });

  test('a public record cannot name the settings, whatever their file is called', async () => {
    const datasets = [{ file: 'index.csv', fields: [{ name: 'doc', type: 'file' }] }, SETTINGS.datasets[1]];
    const files = memoryFiles({
      ...FILES,
      'index.csv': 'n,doc\n1,staging.json\n',
      'staging.json': JSON.stringify({ datasets }),
    });
    const backend = createBackend({ files, source: { portal: 'staging.json' } });
    const reply = await backend(new Request(`${ORIGIN}/api/datasets/1.0/index/files/${fileId('staging.json')}`));
    expect(reply.status).toBe(404);
  });

  test('the package’s backend, which has no users, shows only what is public', async () => {
    const files = memoryFiles({ ...FILES, 'portal.json': JSON.stringify(SETTINGS) });
    const backend = createBackend({ files, source: { portal: 'portal.json' } });
    const { datasets } = await (await backend(new Request(`${ORIGIN}/api/datasets/1.0/search/`))).json();
    expect(datasets.map(({ datasetid }) => datasetid)).toEqual(['clinics']);
  });
});

describe('credentials', () => {
  test('a password’s hash is slow and salted, whichever way its accents are composed', async () => {
    const hash = await hashPassword('caf\u00e9 au lait');
    expect(hash.iterations).toBeGreaterThanOrEqual(600_000);
    expect(await isPassword('cafe\u0301 au lait', hash)).toBe(true);
    const [first, second] = await Promise.all([1, 2].map(() => hashPassword(PASSWORD, { iterations: 1 })));
    expect(first!.hash).not.toBe(second!.hash);
  });

  test('a key works as a parameter or a header, is listed without itself, and makes no other key', async () => {
    const portal = await portalWithAccounts();
    const { key, id } = await portal.accountOf('ana').createKey('Laptop');
    const cookie = await portal.cookieOf('ana');
    await portal.restart();
    expect(await valuesOf(portal.client({ apikey: key }), 'visits', 'ref')).toEqual(['v1', 'v3']);
    expect(await valuesOf(portal.client({ auth: keyAuth(key) }), 'visits', 'ref')).toEqual(['v1', 'v3']);

    const { keys } = await portal.accountOf('ana').overview();
    expect(keys).toEqual([{ id, label: 'Laptop', hint: key.slice(0, 4), created_at: expect.any(String) }]);
    for (const secret of [key, cookie.Cookie.split('=')[1]])
      expect(JSON.stringify(portal.recorded)).not.toContain(secret);
    await expect(account(portal.client({ apikey: key })).createKey()).rejects.toMatchObject({ status: 403 });
    await expect(portal.accountOf('bo').revokeKey(id)).rejects.toMatchObject({ status: 404 });
  });

  test('a key can only read, even an administrator’s', async () => {
    const portal = await portalWithAccounts();
    const headers = { Authorization: `Apikey ${(await portal.accountOf('root').createKey()).key}` };
    const writes = ACCOUNT_ROUTES.filter(
      ({ methods, checksCredentials }) => methods?.includes('POST') && !checksCredentials,
    );
    const replies = await Promise.all(
      writes.map(({ path }) => portal.send(path.replace(':dataset', 'clinics'), { method: 'POST', headers })),
    );
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([403]));
  });

  test('the cookie is out of scripts’ reach, and ends with the password', async () => {
    const portal = await portalWithAccounts();
    const body = JSON.stringify({ username: ' Ana', password: PASSWORD });
    const cookie = (await portal.send('/api/account/1.0/session', { method: 'POST', body })).headers.get('Set-Cookie')!;
    expect(cookie).toMatch(/^__Host-ods_session=\w{40}; Path=\/; Max-Age=\d+; HttpOnly; SameSite=Lax; Secure$/);
    expect((await portal.send(VISITS, { headers: { Cookie: cookie } })).status).toBe(200);
    portal.people[0]!.password = await hashPassword('another one', { iterations: 1 });
    expect((await portal.send(VISITS, { headers: { Cookie: cookie } })).status).toBe(404);
    expect((await portal.send(VISITS, { headers: basic('ana') })).status).toBe(401);
  });

  test.each([
    { Origin: 'https://other.test' },
    { Origin: 'null' },
    { 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Mode': 'navigate', 'Sec-Fetch-Dest': 'document' },
    { 'Sec-Fetch-Site': 'same-site', 'Sec-Fetch-Mode': 'cors' },
  ])('another site (%j) can neither write nor sign in or out', async (site) => {
    const portal = await portalWithAccounts();
    for (const credentials of [await portal.cookieOf('ana'), basic('ana')]) {
      const before = portal.recorded.length;
      for (const path of ['keys', 'datasets/clinics/following', 'session', 'session/end']) {
        const body = JSON.stringify({ following: true, username: 'ana', password: PASSWORD });
        const reply = await portal.send(`/api/account/1.0/${path}`, {
          method: 'POST',
          body,
          headers: { ...credentials, ...site } as HeadersInit,
        });
        expect([401, 403]).toContain(reply.status);
      }
      expect(portal.recorded.length).toBe(before);
    }
  });

  test('JSONP takes a key, but nothing that a browser adds by itself', async () => {
    const portal = await portalWithAccounts();
    const { key } = await portal.accountOf('ana').createKey();
    expect(await (await portal.send(`${VISITS}&callback=f&apikey=${key}`)).text()).toMatch(/^f\(.*Sprain/);
    for (const headers of [await portal.cookieOf('ana'), basic('ana')]) {
      expect((await portal.send(`${VISITS}&callback=f`, { headers })).status).toBe(404);
    }
  });

  test('guesses are stopped even in a burst, for a quarter of an hour, and not for the owner elsewhere', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const portal = await portalWithAccounts();
    const status = async (password: string, address?: string) =>
      (await portal.send(VISITS, { headers: basic('ana', password) }, address)).status;
    expect(await Promise.all(Array.from({ length: 20 }, () => status(PASSWORD)))).toEqual(Array(20).fill(200));
    const guesses = await Promise.all(Array.from({ length: 20 }, (_, index) => status(`guess ${index}`)));
    expect(guesses.sort()).toEqual([...Array(5).fill(401), ...Array(15).fill(429)]);
    expect([await status(PASSWORD), await status(PASSWORD, '192.0.2.2')]).toEqual([429, 200]);
    vi.setSystemTime(Date.now() + 15 * 60_000);
    expect(await status(PASSWORD)).toBe(200);
  });

  test('a desktop tool is asked for a password in its protocol’s words, and a browser is not', async () => {
    const portal = await portalWithAccounts({ private: true });
    const reply = await portal.send('/api/wfs?service=WFS&request=GetCapabilities');
    expect([reply.status, reply.headers.get('WWW-Authenticate')]).toEqual([401, expect.stringMatching(/^Basic /)]);
    expect(await reply.text()).toContain('ExceptionReport');
    const fromPage = await portal.send(VISITS, { headers: { 'Sec-Fetch-Site': 'same-origin' } });
    expect(fromPage.headers.get('WWW-Authenticate')).not.toContain('Basic');
  });
});

test('quotas count each address and each user, outlive a restart, and start again at midnight UTC', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-03-09T23:59:00Z') });
  const portal = await portalWithAccounts({ quotas: { anonymous: 2, signed_in: 3 } });
  const ask = (headers = {}, address?: string) => portal.send('/api/datasets/1.0/clinics/', { headers }, address);
  const quotaOf = ({ status, headers }: Response) => [
    status,
    ...['Limit', 'Remaining', 'Reset'].map((name) => headers.get(`X-RateLimit-${name}`)),
  ];

  const first = await ask();
  expect(quotaOf(first)).toEqual([200, '2', '1', '2024-03-10 00:00:00+00:00']);
  expect(first.headers.get('Access-Control-Expose-Headers')).toMatch(/X-RateLimit-Reset.*Content-Disposition/);
  await ask();
  await portal.restart();
  const refused = await ask();
  expect(quotaOf(refused)).toEqual([429, '2', '0', '2024-03-10 00:00:00+00:00']);
  expect(await refused.json()).toEqual({
    error: expect.any(String),
    errorcode: 10005,
    call_limit: 2,
    limit_time_unit: 'day',
    reset_time: '2024-03-10T00:00:00Z',
  });
  expect((await ask({}, '192.0.2.2')).status).toBe(200);

  const { key } = await portal.accountOf('ana').createKey();
  for (const headers of [basic('ana'), await portal.cookieOf('ana'), { Authorization: `Apikey ${key}` }])
    expect((await ask(headers)).status).toBe(200);
  await expect(portal.as('ana').catalog.search()).rejects.toMatchObject({
    errorcode: 10002,
    resetsAt: new Date('2024-03-10'),
  });

  vi.setSystemTime(new Date('2024-03-10T00:00:00Z'));
  expect(quotaOf(await ask())).toEqual([200, '2', '1', '2024-03-11 00:00:00+00:00']);
});
