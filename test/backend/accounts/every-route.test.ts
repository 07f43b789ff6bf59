import { unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { ACCOUNT_ROUTES } from '../../../src/backend/accounts/routes/account-routes.js';
import { isBackendPath } from '../../../src/backend/backend.js';
import { FORMATS } from '../../../src/backend/export/formats.js';
import { CATALOG_FORMATS } from '../../../src/backend/export/catalog-formats.js';
import { SERVER_ROUTES } from '../../../src/backend/routes/server-routes.js';
import { fileId } from '../../../src/backend/table/file-value.js';
import { push } from '../../../src/client/push-api.js';
import { FILES, SETTINGS } from '../../fixtures/accounts/portal.js';
import { basic, portalWithAccounts, type TestPortal } from './support.js';

const SECRET = /zq[-_ ]|zq"|7777/i;
const ANAS_OWN = /Sprain|Cough|a picture/;
const DATASETS = ['clinics', 'visits', 'payroll'];
/** Enough for callers who are turned away before any route sees their question. */
const ONCE_EACH = { datasets: ['payroll'], isBrief: true };
const ROUTES = [...SERVER_ROUTES, ...ACCOUNT_ROUTES];

const JOIN = 'x=code&y.n.func=COUNT&join.j.localkey=code&join.j.remotekey=code';
const WFS = 'service=WFS&version=2.0.0&request=';
const CSW = 'service=CSW&version=2.0.2&elementSetName=full&request=';

/** What makes each kind of route give the most. A route that matches none is asked plainly. */
const QUESTIONS: [RegExp, (dataset: string) => string[]][] = [
  [
    /download$/,
    () =>
      Object.keys(FORMATS).map(
        (format) => `format=${format}${format.endsWith('p') && format !== 'shp' ? '&callback=f' : ''}`,
      ),
  ],
  [
    /datasets\/1.0\/search/,
    () => ['facet=keyword&extrametas=true', ...Object.keys(CATALOG_FORMATS).map((format) => `format=${format}`)],
  ],
  [
    /search$|1.0\/:dataset\/records$/,
    () => ['facet=region&facet=note', 'refine.region=North&disjunctive.region=true', 'q=NOT region:x', 'sort=nothing'],
  ],
  [
    /analyze$/,
    (id) => [
      'x=note&y.s.func=MAX&y.s.expr=cost',
      'y.s.func=MAX&y.s.expr=lat',
      `dataset=clinics&${JOIN}&join.j.remotedataset=${id}`,
    ],
  ],
  [/geo\w+$/, () => ['clusterprecision=12&clusterdistance=5&return_polygons=true']],
  [/v2.1.*facets$/, () => ['facet=region', 'facet=keyword']],
  [/v2.1.*records$/, () => ['select=max(cost)', 'group_by=note']],
  [
    /wfs$/,
    (id) => [
      `${WFS}GetCapabilities`,
      `${WFS}DescribeFeatureType`,
      `${WFS}GetFeature&typeNames=${id}`,
      `${WFS}GetFeature&typeNames=${id}&resultType=hits`,
    ],
  ],
  [
    /csw$/,
    (id) => [
      `${CSW}GetCapabilities`,
      `${CSW}GetRecords&typeNames=csw:Record&resultType=results`,
      `${CSW}GetRecordById&id=${id}`,
    ],
  ],
];

async function addressesOf(portal: TestPortal, path: string, datasets: string[]): Promise<string[]> {
  const recordIds = async (id: string) =>
    (await portal.as('root').dataset(id).search()).records.map(({ recordid }) => recordid);
  const values = {
    asset: ['all', fileId('zq-south.png'), fileId('north.png')],
    record: path.includes(':record') ? [...(await recordIds('visits')), ...(await recordIds('payroll'))] : [],
    format: ['csv', 'json', 'xlsx', 'geojson', 'ttl', 'dcat'],
    ...{ variant: ['300'], field: ['code'], part: ['$count'], resource: ['realtime'], id: ['none'] },
  };
  const fill = (pattern: string): string[] => {
    const name = /:(\w+)/.exec(pattern)?.[1];
    return name ? values[name].flatMap((value) => fill(pattern.replace(`:${name}`, () => value))) : [pattern];
  };
  return datasets.flatMap((id) => {
    const questions = ['', ...QUESTIONS.flatMap(([kind, ask]) => (kind.test(path) ? ask(id) : []))];
    const withDataset = (question: string) =>
      /dataset=clinics|service=/.test(question) ? question : `${question}&dataset=${id}`;
    return fill(path.replace(':dataset', id)).flatMap((filled) =>
      questions.map((question) => `${filled}?${withDataset(question)}`),
    );
  });
}

/** The status, the headers and the body, unpacked if it is an archive. */
async function contentOf(reply: Response): Promise<string> {
  const bytes = new Uint8Array(await reply.arrayBuffer());
  const parts = bytes[0] === 0x50 && bytes[1] === 0x4b ? Object.values(unzipSync(bytes)) : [bytes];
  const text = [reply.status, ...reply.headers, ...parts.map((part) => new TextDecoder().decode(part))].join('\n');
  return text.replace(/\d{4}-\d\d-\d\dT[\d:.]+|\w{3}, \d\d \w{3} \d{4} [\d:]+/g, 'TIME');
}

async function walk(
  portal: TestPortal,
  headers: HeadersInit,
  { addressesFrom = portal, datasets = DATASETS, isBrief = false } = {},
) {
  const answers: { route: string; address: string; status: number; content: string }[] = [];
  // Signing out would end the walk's own session, so it comes last.
  for (const { path, methods = ['GET'] } of ROUTES.toSorted(
    (a, b) => +a.path.endsWith('/end') - +b.path.endsWith('/end'),
  )) {
    const method = methods[0]!;
    const addresses = await addressesOf(addressesFrom, path, datasets);
    for (const address of isBrief ? addresses.slice(0, 1) : addresses) {
      // A body that no route takes, so that the walk changes nothing.
      const reply = await portal.send(address, {
        method,
        headers,
        body: method === 'POST' ? '{"label":1}' : undefined,
      });
      answers.push({ route: path, address, status: reply.status, content: await contentOf(reply) });
    }
  }
  return answers;
}

const leaks = (answers, pattern: RegExp) =>
  answers
    .filter(({ content, status }) => pattern.test(content) || status >= 500)
    .map(({ address, content }) => `${address}\n${content.slice(-300)}`);

/** A portal whose state holds secrets too, and whose caches an administrator has filled. */
async function busyPortal(changes = {}) {
  const portal = await portalWithAccounts(changes);
  const root = portal.accountOf('root');
  const { id } = await root.submitReuse('payroll', { title: 'zq reuse', url: 'https://app.test/' });
  await root.judgeReuse(id!, 'approved');
  const { key: pushkey } = await root.createPushKey('visits');
  await push(portal.client(), 'visits', { pushkey }).add({ ref: 'v4', region: 'South', note: 'zq-pushed' });
  return portal;
}

afterEach(() => void vi.useRealTimers());

test('the hosts hand every route to the backend', () => {
  expect(ROUTES.map(({ path }) => path).filter((path) => !isBackendPath(path))).toEqual([]);
});

test('no route shows a restricted value to anyone who lacks the grant', async () => {
  const portal = await busyPortal();

  // The walk is worth something only if every route of data answers it, and gives the secrets to one who may see them.
  const byRoot = await walk(portal, basic('root'), { datasets: ['visits', 'payroll'] });
  const silent = SERVER_ROUTES.filter(
    ({ path }) => !byRoot.some(({ route, status }) => route === path && status < 400),
  );
  expect(silent.map(({ path }) => path)).toEqual([]);
  const telling = byRoot.filter(({ content }) => SECRET.test(content)).map(({ route }) => route);
  for (const kind of [
    'analyze',
    'boundingbox',
    'download',
    'files',
    'v2.1',
    'odata',
    'wfs',
    'csw',
    'tpf',
    'reuses',
    'reading',
  ]) {
    expect(telling.join()).toContain(kind);
  }

  const byAna = await walk(portal, await portal.cookieOf('ana'));
  expect(leaks(byAna, SECRET)).toEqual([]);
  expect(leaks(byAna, ANAS_OWN).length).toBeGreaterThan(30);
  for (const headers of [{}, basic('bo'), basic('cy')]) {
    expect(leaks(await walk(portal, headers), new RegExp(`${SECRET.source}|${ANAS_OWN.source}`, 'i'))).toEqual([]);
  }
});

test('every answer is the one that a portal without the hidden data would give, counts and errors included', async () => {
  const [clinics, visits] = SETTINGS.datasets;
  const whole = await portalWithAccounts();
  const northOnly = FILES['visits.csv'].replace(/^v2.*\n/m, '');
  const bare = await portalWithAccounts(
    { datasets: [clinics, { ...visits, alternative_exports: [] }] },
    { 'visits.csv': northOnly },
  );
  // A misspelt id would be answered with a suggestion.
  const asked = { addressesFrom: whole, datasets: [...DATASETS, 'payrol'] };
  expect(await walk(whole, basic('ana'), asked)).toEqual(await walk(bare, basic('ana'), asked));

  const publicOnly = await portalWithAccounts({ datasets: [clinics] });
  expect(await walk(await portalWithAccounts(), {}, asked)).toEqual(await walk(publicOnly, {}, asked));
});

test('revoked and expired credentials open nothing', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const portal = await busyPortal();
  const root = portal.accountOf('root');
  const tokenOf = async (code) => ({
    Authorization: `Bearer ${(await (await portal.tokenRequest(code)).json()).access_token}`,
  });
  const works = async (headers) =>
    expect((await portal.send('/api/datasets/1.0/payroll/', { headers })).status).toBe(200);

  const expired = [await tokenOf(await portal.codeFor('root')), await portal.cookieOf('root')];
  for (const headers of expired) await works(headers);
  vi.setSystemTime(Date.now() + 15 * 24 * 3600_000);

  const [key, code, cookie] = [await root.createKey(), await portal.codeFor('root'), await portal.cookieOf('root')];
  const revoked = [{ Authorization: `Apikey ${key.key}` }, await tokenOf(code), cookie];
  for (const headers of revoked) await works(headers);
  await root.revokeKey(key.id);
  await root.withdrawConsent(code.client_id);
  await portal.send('/api/account/1.0/session/end', { method: 'POST', headers: cookie });

  const ofRemoved = { Authorization: `Apikey ${(await portal.accountOf('pia').createKey()).key}` };
  portal.people.find(({ username }) => username === 'pia')!.id = 'a later user of the same name';

  for (const headers of [...expired, ...revoked, ofRemoved]) {
    const answers = await walk(portal, headers, ONCE_EACH);
    expect(leaks(answers, SECRET)).toEqual([]);
    // A stale cookie is a visitor who is no longer signed in. Anything else is told that it is wrong.
    const statuses = answers
      .filter(({ route }) => SERVER_ROUTES.some(({ path }) => path === route))
      .map(({ status }) => status);
    if (!('Cookie' in headers)) expect(new Set(statuses)).toEqual(new Set([401]));
  }
});

test('a private portal answers 401 on every route of data', async () => {
  const answers = await walk(await busyPortal({ private: true }), {}, { ...ONCE_EACH, datasets: ['clinics'] });
  const open = new Set(answers.filter(({ status }) => status !== 401).map(({ route }) => route));
  expect([...open].sort()).toEqual([
    '/api/account/1.0/consent',
    '/api/account/1.0/session',
    '/api/account/1.0/session/end',
    '/oauth2/authorize',
  ]);
  expect(leaks(answers, /zq-|Aberdeen|Health/)).toEqual([]);
});
