import { afterEach, expect, test, vi } from 'vitest';
import { account } from '../../../src/client/account-api.js';
import { portalWithAccounts } from './support.js';

const DRAFT = { title: 'Beds by town', url: 'https://app.test/beds' };

afterEach(() => void vi.useRealTimers());

test('a reuse is listed only while an administrator approves it', async () => {
  const portal = await portalWithAccounts();
  const [visitor, ana, root] = [account(portal.client()), portal.accountOf('ana'), portal.accountOf('root')];
  await expect(visitor.submitReuse('clinics', DRAFT)).rejects.toMatchObject({ status: 401 });
  await expect(ana.submitReuse('payroll', DRAFT)).rejects.toMatchObject({ status: 404 });
  await expect(ana.submitReuse('clinics', { ...DRAFT, url: 'javascript:alert(1)' })).rejects.toThrow(
    '"url" must be a web address',
  );

  const { id } = await ana.submitReuse('clinics', DRAFT);
  expect((await visitor.reuses()).nhits).toBe(0);
  expect((await portal.accountOf('bo').overview()).reuses).toEqual([]);
  await expect(ana.judgeReuse(id!, 'approved')).rejects.toMatchObject({ status: 403 });
  await root.judgeReuse(id!, 'approved');
  expect(await visitor.reuses({ dataset: 'clinics' })).toMatchObject({
    nhits: 1,
    reuses: [{ ...DRAFT, dataset: { id: 'clinics', title: 'Clinics' }, user: { username: 'ana' } }],
  });
  expect((await root.reuses({ dataset: 'visits' })).nhits).toBe(0);

  await root.judgeReuse(id!, 'rejected');
  expect((await visitor.reuses()).nhits).toBe(0);
  expect((await ana.overview()).reuses).toMatchObject([{ status: 'rejected' }]);
  await expect(portal.accountOf('bo').deleteReuse(id!)).rejects.toMatchObject({ status: 404 });
  await ana.deleteReuse(id!);
  expect((await root.overview()).reuses).toEqual([]);
});

test('a notice reaches those who followed before it, while they may see the dataset', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const portal = await portalWithAccounts();
  const [ana, cy, pia] = ['ana', 'cy', 'pia'].map(portal.accountOf);
  await ana!.setFollowing('visits', true);
  await expect(ana!.sendNotice('visits', 'Hello')).rejects.toMatchObject({ status: 403 });
  expect(await pia!.sendNotice('visits', 'Costs are now in euros.')).toBe(1);
  vi.setSystemTime(Date.now() + 1);
  await cy!.setFollowing('visits', true);

  expect((await ana!.overview()).notices).toMatchObject([
    { text: 'Costs are now in euros.', dataset: { id: 'visits' } },
  ]);
  expect(await cy!.overview()).toMatchObject({ notices: [], following: [{ id: 'visits' }] });
  await cy!.setFollowing('visits', false);
  expect(await cy!.isFollowing('visits')).toBe(false);
  portal.people[0]!.groups = [];
  expect(await ana!.overview()).toMatchObject({ notices: [], following: [] });
});

test('one user cannot fill the state with reuses', async () => {
  const ana = (await portalWithAccounts()).accountOf('ana');
  await expect(ana.submitReuse('clinics', { ...DRAFT, title: 'x'.repeat(121) })).rejects.toThrow(
    'at most 120 characters',
  );
  for (let count = 0; count < 20; count++) await ana.submitReuse('clinics', DRAFT);
  await expect(ana.submitReuse('clinics', DRAFT)).rejects.toThrow('at most 20');
});

test('downloads and views order the catalog', async () => {
  const portal = await portalWithAccounts({
    datasets: ['a', 'b', 'c'].map((datasetid) => ({ datasetid, file: 'clinics.csv' })),
  });
  for (let visitor = 0; visitor < 6; visitor++) await portal.send('/api/datasets/1.0/b/', {}, `192.0.2.${visitor}`);
  // Neither one visitor's reloads nor a map's own requests count.
  for (let reload = 0; reload < 9; reload++) await portal.send('/api/datasets/1.0/a/');
  await portal.send('/explore/dataset/a/download/', {
    headers: { 'Sec-Fetch-Site': 'same-origin', 'Sec-Fetch-Mode': 'cors' },
  });
  await portal.send('/explore/dataset/c/download/');
  await portal.restart();

  const sorted = async (key: string) =>
    (await portal.client().catalog.search({ query: { sort: `explore.${key}` } })).datasets.map(
      ({ datasetid, extra_metas }) => `${datasetid} ${extra_metas!.explore![key]}`,
    );
  expect(await sorted('popularity_score')).toEqual(['b 6', 'c 5', 'a 1']);
  expect(await sorted('download_count')).toEqual(['c 1', 'a 0', 'b 0']);
});
