import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { account, passwordAuth, push } from '../../src/entries/client.js';
import { PASSWORD, SETTINGS } from '../fixtures/accounts/portal.js';
import { command, folders, startServer } from './accounts-support.js';
import { temporaryFolder } from './support.js';

const contentOf = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[])
    .filter((path) => statSync(join(folder, path)).isFile() && !path.endsWith('.js'))
    .map((path) => `${path}\n${readFileSync(join(folder, path))}`)
    .join('\n');

const codesIn = async (client) =>
  ((await (await client.dataset('clinics').download({ format: 'json' })).json()) as { fields }[]).map(
    ({ fields }) => fields.code,
  );

test('users are added and removed while the server runs, and no secret is stored or logged', async () => {
  const { data } = await folders();
  const state = join(data, 'new state');
  const server = await startServer({ data, state });
  const user = (args: string, input?: string) => command(['user', ...args.split(' '), '--state', state], input);

  expect(await user('add dee', 'short\n')).toMatchObject({ code: 2, output: expect.stringContaining('at least 8') });
  const added = await Promise.all(
    ['add Dee --group nurses --attr region=North', 'add eli --admin'].map((args) => user(args, `${PASSWORD}\n`)),
  );
  expect(added.map(({ code }) => code)).toEqual([0, 0]);
  expect((await user('list')).output.trim().split('\n').sort()).toEqual([
    'dee: group nurses, region=North',
    'eli: administrator',
  ]);

  const { key } = await account(server.as('dee')).createKey();
  const count = async () => (await server.client({ apikey: key }).dataset('visits').search()).nhits;
  expect(await count()).toBe(2);
  expect((await user('update dee --name Dee')).output).toContain('Now dee (Dee): group nurses, region=North');
  await user('update dee --group nurses --attr region=East');
  expect(await count()).toBe(0);
  await user('remove dee');
  await expect(count()).rejects.toMatchObject({ status: 401 });
  for (const secret of [key, PASSWORD]) expect(contentOf(state) + server.log()).not.toContain(secret);
  await expect(startServer({ data, state })).rejects.toThrow('Another server is using');
});

test('whenever the server is killed, every acknowledged write is there and no batch is there in part', async () => {
  const place = await folders();
  let server = await startServer(place);
  const { key: pushkey } = await account(server.as('pia')).createPushKey('clinics');
  const acknowledged: string[] = [];
  // The padding has the journal rewritten several times on the way.
  const town = 'x'.repeat(5000);

  for (const [round, writesBeforeKill] of [1, 37, 150].entries()) {
    const api = push(server.client(), 'clinics', { pushkey });
    const goal = acknowledged.length + writesBeforeKill;
    const write = async (writer: number) => {
      for (let turn = 0; ; turn++) {
        const name = `${round}-${writer}-${turn}`;
        await api.add([
          { code: `${name} first`, town },
          { code: `${name} second`, town },
        ]);
        if (acknowledged.push(name) === goal) void server.kill();
      }
    };
    await Promise.allSettled(Array.from({ length: 10 }, (_, writer) => write(writer)));
    expect(acknowledged.length).toBeGreaterThanOrEqual(goal);
    await server.kill();

    server = await startServer(place);
    const codes = await codesIn(server.client());
    const [firsts, seconds] = [' first', ' second'].map((half) =>
      codes.filter((code) => code.endsWith(half)).map((code) => code.replace(half, '')),
    );
    expect(firsts).toEqual(seconds);
    expect(acknowledged.filter((name) => !firsts!.includes(name))).toEqual([]);
  }
});

test('fifty clients reading and writing at once get no failure, and lose nothing', async () => {
  const server = await startServer(await folders({ quotas: { anonymous: 1000 } }));
  const { key: pushkey } = await account(server.as('pia')).createPushKey('clinics');
  const work = async (id: number) => {
    const [visitor, ana] = [server.client(), server.as('ana')];
    const apikey = (await account(ana).createKey()).key;
    for (let turn = 0; turn < 3; turn++) {
      const code = `${id}-${turn}`;
      await push(visitor, 'clinics', { pushkey }).add({ code });
      expect((await visitor.dataset('clinics').search({ query: { q: `#exact(code,"${code}")` } })).nhits).toBe(1);
      expect(
        (
          await server
            .client({ apikey })
            .dataset('visits')
            .search({ facets: ['region'] })
        ).nhits,
      ).toBe(2);
    }
  };
  await Promise.all(Array.from({ length: 50 }, (_, id) => work(id)));
  expect((await server.client().request('api/datasets/1.0/search/')).headers.get('X-RateLimit-Remaining')).toBe('849');
  expect(await codesIn(server.client())).toHaveLength(152);
  expect((await account(server.as('ana')).overview()).keys).toHaveLength(50);
});

test('pages show only what their visitor may see, and follow a change to the settings', async () => {
  const place = await folders();
  const { url, client } = await startServer(place);
  const paths = [
    '/',
    '/explore/',
    '/explore/dataset/payroll/',
    '/explore/embed/dataset/payroll/table/',
    '/portal.json',
    '/zq-pay.csv',
  ];
  const pages = (send = fetch) => Promise.all(paths.map(async (path) => (await send(url + path, {})).text()));
  expect((await pages(passwordAuth('root', PASSWORD)(fetch) as typeof fetch)).join()).toContain('zq title');
  expect((await pages()).join()).not.toMatch(/zq|Visits/);
  expect((await fetch(`${url}/chunks/..%2Fmodules/cli.js`)).status).toBe(404);

  writeFileSync(join(place.data, 'portal.json'), JSON.stringify({ ...SETTINGS, private: true }));
  await expect
    .poll(() =>
      client()
        .dataset('clinics')
        .search()
        .catch(({ status }) => status),
    )
    .toBe(401);
  const page = await fetch(`${url}/explore/`);
  expect([page.status, page.headers.get('Cache-Control')]).toEqual([401, 'private, no-store']);
  expect(await page.text()).not.toContain('Clinics');
});

test('a portal.json that is written while the server runs takes effect, and its loss opens nothing', async () => {
  const data = temporaryFolder({ 'pay.csv': 'name,pay\nana,1\n' });
  const { url, log } = await startServer({ data });
  const status = async () => (await fetch(`${url}/api/records/1.0/search/?dataset=pay`)).status;
  expect(await status()).toBe(200);
  writeFileSync(join(data, 'portal.json'), JSON.stringify({ datasets: [{ file: 'pay.csv', restricted: true }] }));
  await expect.poll(status).toBe(404);
  rmSync(join(data, 'portal.json'));
  await expect.poll(async () => (await status(), log())).toContain('portal.json does not exist');
  expect(await status()).toBe(404);
});

test('X-Forwarded-For counts only behind a proxy, and only its last address', async () => {
  const remaining = async (url: string, forwarded: string) =>
    (await fetch(`${url}/api/datasets/1.0/search/`, { headers: { 'X-Forwarded-For': forwarded } })).headers.get(
      'X-RateLimit-Remaining',
    );
  const start = async (...flags: string[]) => startServer(await folders({ quotas: { anonymous: 9 } }), ...flags);
  const [direct, proxied] = await Promise.all([start(), start('--public-url', 'https://portal.test')]);
  const counts: unknown[] = [];
  for (const forwarded of ['192.0.2.1', '192.0.2.2', '192.0.2.3, 192.0.2.2']) {
    counts.push(`${await remaining(direct.url, forwarded)} ${await remaining(proxied.url, forwarded)}`);
  }
  expect(counts).toEqual(['8 8', '7 8', '6 7']);

  const body = JSON.stringify({ username: 'ana', password: PASSWORD });
  const reply = await fetch(`${proxied.url}/api/account/1.0/session`, {
    method: 'POST',
    body,
    headers: { Origin: 'https://portal.test' },
  });
  expect(reply.headers.get('Set-Cookie')).toMatch(/; Secure$/);
});

test('without --state, nothing restricted shows and nothing is written', async () => {
  const { data } = await folders({ development_users: [{ username: 'root', password: PASSWORD, admin: true }] });
  const server = await startServer({ data });
  expect((await server.client().catalog.search()).datasets.map(({ datasetid }) => datasetid)).toEqual(['clinics']);
  await expect(server.as('root').catalog.search()).rejects.toMatchObject({ status: 401 });
  expect(server.log()).toContain('nobody can sign in');
});

test('build leaves out restricted datasets and credentials, and says so', async () => {
  const { data } = await folders({ development_users: [{ username: 'zq-user', password: 'zq-password' }] });
  const out = temporaryFolder();
  const { code, output } = await command(['build', data, '--out', out]);
  expect(code).toBe(0);
  for (const omission of ['restricted dataset visits', 'restricted dataset payroll', 'development_users'])
    expect(output).toContain(omission);
  expect(contentOf(out)).toContain('Aberdeen');
  expect(contentOf(out)).not.toMatch(/zq|visits|payroll|"pia"|north\.png/);

  const shared = { datasets: [SETTINGS.datasets[1], { file: './visits.csv' }] };
  for (const [changes, reason] of [
    [{ private: true }, 'is private'],
    [shared, 'holds a restricted one'],
  ] as const) {
    const refused = await command(['build', (await folders(changes)).data, '--out', join(out, 'other')]);
    expect([refused.code, refused.output, existsSync(join(out, 'other'))]).toEqual([
      1,
      expect.stringContaining(reason),
      false,
    ]);
  }
});
