import { expect, test } from 'vitest';
import { createClient, explore } from '../../src/entries/client.js';
import { BASE, portalApi } from '../backend/apis/support.js';

const client = createClient({ domain: BASE, fetch: portalApi().follow });
const parks = explore(client, 'parks');

test.each([
  { q: 'garden OR doha', 'q.other': 'area>1' },
  { 'refine.name': "L'Île <b>&" },
  { 'refine.city': ['Paris', 'Doha'], 'disjunctive.city': true, 'exclude.day': '2023' },
  { 'refine.tags': ['sea', 'trees'] },
  { 'refine.seen': '2024/03/10', timezone: 'Asia/Qatar' },
  { 'geofilter.distance': '25.29,51.53' },
  { 'geofilter.distance': '47.9,2.5,20km' },
  { 'geofilter.bbox': '0,0,30,60' },
  { 'geofilter.polygon': '(20,50), (30,50), (25,55)' },
])('the query %j keeps the same records as in v1', async (query) => {
  const { records } = await client.dataset('parks').search({ query: { ...query, sort: '-n' } });
  const { results } = await parks.list({ query: { ...query, sort: 'area', start: 1 }, select: 'n', orderBy: 'n' });
  expect(records.length).toBeGreaterThan(0);
  expect(results).toEqual(records.map(({ fields }) => ({ n: fields.n })));
});

test('groups, counts facets, exports and reads the catalog', async () => {
  const call = { select: 'sum(area) as total', groupBy: 'city', where: 'area > 1', limit: 1, offset: 1 };
  expect(await parks.list(call)).toEqual({ total_count: 2, results: [{ city: 'Paris', total: 12 }] });
  expect(await (await parks.export({ ...call, format: 'jsonl' })).text()).toBe('{"city":"Paris","total":12}\n');
  expect(await parks.facets({ facets: ['city'], where: 'n = 2' })).toMatchObject([{ facets: [{ value: 'Doha' }] }]);
  const { results } = await explore(client).list({ query: { q: 'quiet' } });
  expect(results).toEqual([await explore(client).get('parks')]);
});

test("rejects with the portal's message", async () => {
  await expect(parks.list({ where: 'n >' })).rejects.toMatchObject({
    kind: 'bad-request',
    message: 'Expected a field or a value at the end.',
    position: 3,
  });
});
