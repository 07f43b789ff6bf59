import { expect, test } from 'vitest';
import { flattenFacets, tableApi } from '../harness.js';

const SCHEMA = {
  kind: 'text',
  area: 'text hierarchical=> multivalued=|',
  floors: 'int facetsort=-num',
  day: 'date',
  month: 'date timeserie_precision=month',
  at: 'datetime',
  open: 'boolean',
};
const api = tableApi(SCHEMA, [
  { kind: '5', area: 'EU > FR > Paris|EU > DE', floors: 2, day: '2024-03-09', month: '1984-12', open: 'true' },
  { kind: '10', area: 'EU > FR > Lyon', floors: 10, day: '2024-03-10', at: '2023-12-31T23:30:00Z' },
  { kind: '1', area: 'Asia', floors: 2, day: '2024-11-01' },
  { kind: 'é', day: '1999-01-01' },
  { kind: 'é' },
]);

const facet = async (name, parameters = {}) =>
  flattenFacets(await api.json('search', { facet: name, ...parameters }), name);
const paths = async (name, parameters = {}) => (await facet(name, parameters)).map((line) => line.split(' ')[0]);

test.each([
  [undefined, ['é', '1', '10', '5']],
  ['count', ['1', '10', '5', 'é']],
  ['-alphanum', ['é', '5', '10', '1']],
  ['num', ['1', '5', '10', 'é']],
  ['-num', ['10', '5', '1', 'é']],
])('facetsort=%s', async (sort, expected) => expect(await paths('kind', { 'facetsort.kind': sort })).toEqual(expected));

test("the publisher's order applies unless the request has its own", async () => {
  expect(await paths('floors')).toEqual(['10', '2']);
  expect(await paths('floors', { 'facetsort.floors': '-count' })).toEqual(['2', '10']);
});

test('dates are chronological, and open along the refined path', async () => {
  expect(await facet('day')).toEqual(['1999 1 displayed', '2024 3 displayed']);
  const { facet_groups } = await api.json('search', { 'refine.day': '2024-3' });
  const days = ['09', '10'].map((name) => ({ name, path: `2024/03/${name}`, count: 1, state: 'displayed' }));
  const march = { name: '03', path: '2024/03', count: 2, state: 'refined', facets: days };
  expect(facet_groups).toEqual([
    { name: 'day', facets: [{ name: '2024', path: '2024', count: 2, state: 'displayed', facets: [march] }] },
  ]);
});

test("dates stop at the field's precision, and only datetimes follow the time zone", async () => {
  expect(await facet('month', { 'refine.month': '1984/12' })).toEqual(['1984 1 displayed', '1984/12 1 refined']);
  expect(await paths('at', { timezone: 'Asia/Qatar' })).toEqual(['2024']);
  expect(await paths('at')).toEqual(['2023']);
  expect(await paths('day', { timezone: 'Pacific/Honolulu' })).toEqual(['1999', '2024']);
});

test('a record counts once towards a node that several of its values are under', async () => {
  expect(await facet('area')).toEqual(['EU 2 displayed', 'Asia 1 displayed']);
  expect(await facet('area', { 'refine.area': 'EU > FR' })).toEqual([
    'EU 2 displayed',
    'EU>FR 2 refined',
    'EU>FR>Lyon 1 displayed',
    'EU>FR>Paris 1 displayed',
    'EU>DE 1 displayed',
  ]);
});

test('an excluded value is listed at zero, under its ancestors', async () => {
  expect(await facet('kind', { 'exclude.kind': ['é', '10'] })).toEqual([
    '1 1 displayed',
    '5 1 displayed',
    '10 0 excluded',
    'é 0 excluded',
  ]);
  expect(await facet('day', { 'exclude.day': '2024/03' })).toEqual([
    '1999 1 displayed',
    '2024 1 displayed',
    '2024/03 0 excluded',
    '2024/11 1 displayed',
  ]);
});

test('numbers and booleans are refined however they are spelled', async () => {
  expect(await facet('floors', { 'refine.floors': '2.0' })).toEqual(['2 2 refined']);
  expect(await facet('open', { 'refine.open': 'True' })).toEqual(['true 1 refined']);
});

test('two disjunctive facets each count under the other', async () => {
  const both = { 'refine.kind': ['5', '10'], 'disjunctive.kind': true, 'refine.floors': 2, 'disjunctive.floors': true };
  expect(await facet('kind', both)).toEqual(['1 1 displayed', '5 1 refined']);
  expect(await facet('floors', both)).toEqual(['10 1 displayed', '2 1 refined']);
});

test('with no hits there are no groups', async () => {
  expect(await api.json('search', { facet: 'kind', 'refine.kind': 'none' })).not.toHaveProperty('facet_groups');
});

test('a hundred values are listed unless facetlimit says otherwise, and a refined one always is', async () => {
  const many = tableApi(
    { code: 'text' },
    Array.from({ length: 500 }, (_, n) => ({ code: `c${1000 + n}` })),
  );
  const listed = async (parameters) =>
    flattenFacets(await many.json('search', { facet: 'code', ...parameters }), 'code');
  expect(await listed({})).toHaveLength(100);
  expect(await listed({ facetlimit: -1 })).toHaveLength(500);
  const chosen = { facetlimit: 50, 'facetlimit.code': 1, 'refine.code': 'c1499', 'disjunctive.code': true };
  expect(await listed(chosen)).toEqual(['c1000 1 displayed', 'c1499 1 refined']);
});

test.each([
  { facet: 'nosuch' },
  { 'refine.nosuch': 'a' },
  { 'refine.day': 'soon' },
  { facet: 'kind', 'facetsort.kind': 'size' },
])('%o is refused', async (parameters) =>
  expect((await api.refusal('search', parameters)).error).toMatch(/nosuch|soon|size/),
);
