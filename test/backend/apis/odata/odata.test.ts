import { describe, expect, test } from 'vitest';
import { BASE, PARKS, portalApi } from '../support.js';

const api = portalApi();
const numbers = async (options: object) => (await api.json('odata/parks', options)).value.map(({ n }) => n);

describe('the model', () => {
  test('names sets and properties as OData allows', async () => {
    const { value } = await api.json('odata/');
    expect(value.map(({ name, url }) => [name, url])).toEqual([
      ['parks', 'parks'],
      ['_2024_odd_names', '_2024_odd_names'],
    ]);
    const metadata = await api.xml('odata/$metadata');
    expect(metadata.attributes('EntitySet', 'EntityType')).toEqual(['OpenData.parks', 'OpenData._2024_odd_names']);
    expect(metadata.attributes('Annotation', 'String')).toContain('Parks <&>');

    const [entity] = (await api.json('odata/_2024_odd_names', { $filter: "_2016_2 eq 1 and recordid_2 eq 'own'" }))
      .value;
    expect(metadata.attributes('Property', 'Name').slice(-7)).toEqual(Object.keys(entity));
    expect(entity).toMatchObject({ _2016: 2, born: '1984-01-01', photo: expect.stringMatching(/^http.*\/files\//) });
    expect((await api.json('odata/2024 odd-names')).value).toEqual([entity]);
  });

  test('gives one entity by its key, however that is written', async () => {
    const [recordid] = await api.recordIds();
    for (const key of [`'${recordid}'`, recordid, `recordid='${recordid}'`]) {
      expect(await api.json(`odata/parks(${key})`)).toEqual({
        ...{ '@odata.context': `${BASE}api/odata/$metadata#parks/$entity`, recordid, ...PARKS[0], open: true },
        spot: { type: 'Point', coordinates: [2.35, 48.85] },
      });
    }
    expect(await numbers({ $filter: `recordid eq '${recordid}'` })).toEqual([0]);
  });

  test('selects properties, and annotates them on request', async () => {
    const $format = 'application/json;odata.metadata=full;IEEE754Compatible=true';
    const reply = await api.get('odata/parks', { $select: 'n,day', $skip: 3, $count: true, $format });
    expect(reply.headers.get('OData-Version')).toBe('4.0');
    const body = await reply.json();
    expect(body).toMatchObject({ '@odata.context': `${BASE}api/odata/$metadata#parks(n,day)`, '@odata.count': '4' });
    expect(body.value).toMatchObject([
      { '@odata.type': '#OpenData.parks', 'n@odata.type': '#Int64', n: '3', day: null },
    ]);
    expect((await (await api.follow(body.value[0]['@odata.id'])).json()).name).toBe('garden of rest');
  });
});

test.each([
  ["name eq 'L''Île <b>&'", [1]],
  ['city eq Doha', [2]],
  ["city ne 'Paris'", [2, 3]],
  ['area eq null', [3]],
  ['null ne area', [0, 1, 2]],
  ['not (area lt 1)', [0, 2, 3]],
  ['open or n eq 3 and area gt 0', [0, 2]],
  ['not open', [1]],
  ["city in ('Doha', null)", [2, 3]],
  ['day ge 2024-01-15', [0, 2]],
  ['seen gt 2024-03-09T08:15:02Z', [0, 1]],
  ['seen eq 2024-03-10T02:30+03:00', [0]],
  ['date(seen) eq day and year(day) eq 2024 and seen lt now()', [0]],
  ['n div 2 eq 1 and n divby 2 gt 1', [3]],
  ['area mul 2 sub n mod 2 eq -0.4d', [1]],
  ["contains(tolower(name), 'garden') eq true", [0, 3]],
  ["not (startswith(city, 'P') or endswith(city, 'x'))", [2]],
  ["substring(name, 1, 2) eq 'ar' and indexof(concat(name, city), 'Paris') eq length(name)", [0]],
  ['round(area) eq 0 and ceiling(area) eq 1', [1]],
])('filters by %s', async ($filter, expected) => expect(await numbers({ $filter })).toEqual(expected));

test('searches, sorts and counts', async () => {
  expect(await numbers({ $search: 'garden NOT "of rest"' })).toEqual([0]);
  expect(await numbers({ $orderby: 'city desc, area', top: 3 })).toEqual([1, 0, 2]);
  expect(await api.text('odata/parks/$count')).toBe('4');
  expect(await api.text('odata/parks/$count', { $filter: 'area gt 1' })).toBe('2');
});

test('links each page to the next, within $skip and $top', async () => {
  const init = { headers: { Prefer: 'odata.maxpagesize=1' } };
  const options = { $orderby: 'n desc', $filter: "name ne 'a+b & c'", $skip: 1, $top: 2, $count: true, apikey: 'k' };
  const first = await api.json('odata/parks', options, 200, init);
  expect(first['@odata.nextLink']).toContain('apikey=k');
  const second = await (await api.follow(first['@odata.nextLink'], init)).json();
  expect([first, second].map((page) => [page['@odata.count'], page.value[0].n])).toEqual([
    [4, 2],
    [4, 1],
  ]);
  expect(second).not.toHaveProperty(['@odata.nextLink']);
});

test.each([
  ['parks', { $filter: 'nothing eq 1' }, 400],
  ['parks', { $filter: "name eq 'open" }, 400],
  ['parks', { $filter: 'n eq 1 1' }, 400],
  ['parks', { $filter: "geo.intersects(spot, geography'POINT(1 2)')" }, 400],
  ['parks', { $filter: `n${' div 1'.repeat(200)} eq 1` }, 400],
  ['parks', { $filter: ['n eq 1', 'n eq 2'] }, 400],
  ['parks', { $select: 'nothing' }, 400],
  ['parks', { $orderby: 'spot' }, 400],
  ['parks', { $top: -1 }, 400],
  ['parks', { $where: 'n eq 1' }, 400],
  ['parks', { $format: 'atom' }, 406],
  ['parks', { $apply: 'groupby((city))' }, 501],
  ["parks('a')", { $filter: 'n eq 1' }, 400],
  ["parks('a')", {}, 404],
  ['nothing', {}, 404],
  ['$batch', {}, 501],
  ['parks', {}, 405, { method: 'DELETE' }],
  ['parks', {}, 400, { headers: { 'OData-MaxVersion': '3.0' } }],
  ['parks', {}, 406, { headers: { Accept: 'application/atom+xml' } }],
])('refuses %s in its own words: %#', async (path, options, status, init = undefined) => {
  expect(await api.json(`odata/${path}`, options, status, init)).toEqual({
    error: { code: expect.any(String), message: expect.any(String) },
  });
});
