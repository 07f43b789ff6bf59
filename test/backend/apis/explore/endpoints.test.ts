import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { BASE, PARKS, parks, portalApi } from '../support.js';

const api = portalApi();
const CATALOG = 'explore/v2.1/catalog';
const DATASET = `${CATALOG}/datasets/parks`;

describe('records', () => {
  test('are flat, with null for what is missing', async () => {
    const { total_count, results } = await api.json(`${DATASET}/records`);
    expect(total_count).toBe(4);
    expect(results[0]).toEqual({
      ...PARKS[0],
      ...{ tags: ['sea', 'trees'], open: true, seen: '2024-03-09T23:30:00+00:00', spot: { lon: 2.35, lat: 48.85 } },
      shape: { type: 'Feature', geometry: PARKS[0]!.shape, properties: {} },
    });
    expect(Object.values(results[3])).toEqual([3, 'garden of rest', ...Array(8).fill(null)]);
  });

  test('give a file its address', async () => {
    const dataset = `${CATALOG}/datasets/2024%20odd-names`;
    const [{ photo }] = (await api.json(`${dataset}/records`)).results;
    expect(photo).toMatchObject({ filename: 'a.png', url: `${BASE}api/${dataset}/files/${photo.id}` });
  });

  test('link to their pages and to themselves', async () => {
    const page = await api.json(`${DATASET}/records`, { include_links: true, limit: 3, select: 'n' });
    const next = await (await api.follow(page._links.find(({ rel }) => rel === 'next').href)).json();
    expect(next.results).toMatchObject([{ n: 3, _id: (await api.recordIds())[3] }]);
    expect(next._links.map(({ rel }) => rel)).not.toContain('next');
    expect((await (await api.follow(next.results[0]._links[0].href)).json()).name).toBe('garden of rest');
  });

  test.each([
    [`${DATASET}/records`, { limit: 101 }, 400, 'InvalidRESTParameterError'],
    [`${DATASET}/records`, { offset: 9991 }, 400, 'InvalidRESTParameterError'],
    [`${DATASET}/records`, { refine: 'city' }, 400, 'InvalidRESTParameterError'],
    [`${DATASET}/records`, { refine: 'nothing:1' }, 400, 'InvalidRESTParameterError'],
    [`${DATASET}/facets`, { facet: 'facet(name="city", colour=1)' }, 400, 'ODSQLError'],
    [`${DATASET}/exports/parquet`, {}, 400, 'InvalidRESTParameterError'],
    [`${DATASET}/exports/geojson`, { epsg: 3857 }, 400, 'InvalidRESTParameterError'],
    [`${DATASET}/records/nothing`, {}, 404, 'NotFoundResource'],
    [`${DATASET}/files/nothing`, {}, 404, 'NotFoundResource'],
    [`${CATALOG}/datasets/nothing`, {}, 404, 'NotFoundResource'],
  ])('%s with %j is refused', async (path, parameters, status, error_code) => {
    expect(await api.json(path, parameters, status)).toMatchObject({ error_code, message: expect.any(String) });
  });
});

describe('facets', () => {
  const values = async (parameters: object) =>
    (await api.json(`${DATASET}/facets`, parameters)).facets.map(({ name, facets }) => [
      name,
      ...facets.map(({ value, count, state }) => `${value} ${count} ${state}`),
    ]);

  test("follow the publisher's settings", async () => {
    expect(await values({ refine: 'tags:sea', exclude: 'city:Doha' })).toEqual([
      ['city', 'Paris 1 displayed', 'Doha undefined excluded'],
      ['tags', 'trees 2 displayed', 'sea 1 refined'],
    ]);
  });

  test("follow the request's settings", async () => {
    const facet = 'facet(name="city", disjunctive=true, sort="alphanum", limit=1)';
    expect(await values({ facet, refine: 'city:Paris' })).toEqual([['city', 'Doha 1 displayed', 'Paris 2 refined']]);
    const levels = { facet: 'facet(name="name", hierarchical=true, separator=" ")', refine: 'name:Harbour' };
    const [{ facets }] = (await api.json(`${DATASET}/facets`, levels)).facets;
    expect(facets[0].facets).toEqual([{ name: 'Garden', value: 'Harbour Garden', count: 1, state: 'displayed' }]);
  });
});

describe('exports', () => {
  const bytes = async (format: string, parameters: object) =>
    Buffer.from(await (await api.get(`${DATASET}/exports/${format}`, parameters)).arrayBuffer());

  test('write CSV with a byte order mark, and its settings', async () => {
    const parameters = { select: 'tags, area, n * 2 as twice', where: 'n < 2', order_by: 'n desc' };
    expect(`${await bytes('csv', parameters)}`).toBe('\ufefftags;area;twice\r\ntrees;0.3;2\r\nsea,trees;12;0\r\n');
    const settings = { delimiter: ',', list_separator: '/', quote_all: true, with_bom: false, use_labels: true };
    expect(`${await bytes('csv', { ...parameters, ...settings, where: 'n = 0' })}`).toBe(
      '"TAGS","AREA","twice"\r\n"sea/trees","12","0"\r\n',
    );
  });

  test('write groups, JSON Lines and gzip', async () => {
    const parameters = { select: 'count(*) as c', group_by: 'city', limit: 2 };
    const lines = '{"city":"Doha","c":1}\n{"city":"Paris","c":2}\n';
    expect(`${await bytes('jsonl', parameters)}`).toBe(lines);
    expect(`${gunzipSync(await bytes('jsonl', { ...parameters, compressed: true }))}`).toBe(lines);
    expect(await api.json(`${DATASET}/exports/json`)).toEqual((await api.json(`${DATASET}/records`)).results);
  });

  test('keep the place of a record whatever is selected', async () => {
    const { features } = await api.json(`${DATASET}/exports/geojson`, { select: 'n as id', where: 'n in (1, 2)' });
    expect(features).toEqual([
      { type: 'Feature', geometry: PARKS[1]!.shape, properties: { id: 1 } },
      { type: 'Feature', geometry: { type: 'Point', coordinates: [51.53, 25.29] }, properties: { id: 2 } },
    ]);
  });

  test.each([CATALOG, `${CATALOG}/datasets/2024%20odd-names`, DATASET])('of %s all answer', async (parent) => {
    const { links } = await api.json(`${parent}/exports`);
    const formats = links.filter(({ rel }) => rel !== 'self' && rel !== 'source');
    expect(formats.length).toBeGreaterThan(3);
    for (const { href, rel } of formats) {
      const reply = await api.follow(`${href}?where=${rel === 'shp' ? 'n=0' : ''}`);
      expect([rel, reply.status]).toEqual([rel, 200]);
      expect((await reply.arrayBuffer()).byteLength).toBeGreaterThan(20);
    }
  });
});

describe('the catalog', () => {
  const results = async (parameters: object) => (await api.json(`${CATALOG}/datasets`, parameters)).results;

  test('describes a dataset', async () => {
    const dataset = await api.json(DATASET);
    expect(dataset).toMatchObject({
      dataset_id: 'parks',
      metas: { default: { keyword: ['green'], publisher: 'Town' } },
    });
    expect(dataset.fields[3].annotations).toEqual({ facet: true, disjunctive: true, multivalued: '|' });
    expect(await results({ where: 'dataset_id = "parks"' })).toEqual([dataset]);
  });

  test('selects, orders and groups metadata', async () => {
    expect(await results({ select: 'dataset_id, default.title as t, theme, description', order_by: 'title' })).toEqual([
      { dataset_id: '2024 odd-names', t: 'Odd names', theme: ['A', 'B'], description: null },
      { dataset_id: 'parks', t: 'Parks <&>', theme: null, description: '<p>Green &amp; quiet</p>' },
    ]);
    expect(await results({ select: 'has_records, year(modified) as y', where: '"quiet"' })).toEqual([
      { has_records: true, y: 2024 },
    ]);
    expect(await results({ select: 'count(*) as c', group_by: 'publisher' })).toEqual([{ publisher: 'Town', c: 2 }]);
    expect(await api.text(`${CATALOG}/exports/csv`, { select: 'title, theme', refine: 'theme:A' })).toBe(
      'title;theme\r\nOdd names;A,B\r\n',
    );
  });

  test('counts facets, and links to attachments', async () => {
    const { facets } = await api.json(`${CATALOG}/facets`);
    expect(facets.find(({ name }) => name === 'publisher').facets).toMatchObject([{ value: 'Town', count: 2 }]);
    const metas = { id: 'a b', title: 'Notes', mimetype: 'text/plain', url: 'odsfile://a' };
    const attached = portalApi({ ...parks, description: { ...parks.description, attachments: [metas] } });
    expect((await attached.json(`${DATASET}/attachments`)).attachments).toEqual([
      { href: `${BASE}api/${DATASET}/attachments/a%20b`, metas },
    ]);
  });
});
