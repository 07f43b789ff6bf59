import { describe, expect, test } from 'vitest';
import { isBackendPath } from '../../../src/backend/backend.js';
import { apiOf, datasetOf, flattenFacets, portalOf, referenceApi } from '../harness.js';

const api = referenceApi();
const get = async (path: string) => (await api.send(path)).json();

test('the backend claims its own paths and leaves the pages', () => {
  const claimed = ['/api/records/1.0/search/', '/explore/dataset/a/download/', '/explore/dataset/a/files/b/300/'];
  const left = ['/', '/apiary.csv', '/explore/dataset/a/table/', '/explore/dataset/download/'];
  expect([...claimed, ...left].filter(isBackendPath)).toEqual(claimed);
});

describe('records', () => {
  test('each type has its wire form, and a missing value has no key', async () => {
    const schema = {
      open: 'boolean',
      month: 'date timeserie_precision=month',
      at: 'datetime',
      photo: 'file',
      none: 'int',
    };
    const row = { open: 'false', month: '1984-12', at: '2024-03-09T08:15:02.5Z', photo: 'img/oak.JPG' };
    const one = apiOf(portalOf(datasetOf('t', schema, [row], { modified: '2024-01-01T00:00:00Z' })));
    const { records } = await one.json('search', 'dataset=t&timezone=America/Lima');
    const photo = {
      id: expect.stringMatching(/^[0-9a-f]{32}$/),
      filename: 'oak.JPG',
      mimetype: 'image/jpeg',
      format: 'JPEG',
      thumbnail: true,
    };
    expect(records).toEqual([
      {
        datasetid: 't',
        recordid: expect.stringMatching(/^[0-9a-f]{40}$/),
        fields: { open: false, month: '1984-12', at: '2024-03-09T03:15:02.500-05:00', photo },
        record_timestamp: '2023-12-31T19:00:00-05:00',
      },
    ]);
  });

  test('a record is found again by its id', async () => {
    const [record] = (await api.json('search', 'dataset=quakes&start=900&rows=1')).records;
    expect(await get(`/api/datasets/1.0/quakes/records/${record.recordid}`)).toEqual(record);
    expect((await api.json('search', { dataset: 'quakes', q: `recordid:'${record.recordid}'` })).records).toEqual([
      record,
    ]);
    expect((await api.send(`/api/datasets/1.0/films/records/${record.recordid}/`)).status).toBe(404);
  });

  test('fields picks values, and the geometry stays', async () => {
    const [record] = (await api.json('search', 'dataset=quakes&fields=mag, net,dist')).records;
    expect([record.fields, record.geometry.type]).toEqual([{ mag: 2, net: 'ci' }, 'Point']);
    expect((await api.refusal('search', 'dataset=quakes&fields=nosuch')).error).toMatch(/no field "nosuch"/);
  });

  test('the request is echoed with its defaults, and without credentials or page state', async () => {
    const query =
      'dataset=films&q=a&sort=title&refine.city=Paris&exclude.code=1&exclude.code=2&disjunctive.city&apikey=k&tab=map&facet=';
    expect((await api.json('search', query)).parameters).toEqual({
      ...{ dataset: 'films', q: 'a', sort: ['title'], rows: 10, start: 0, format: 'json', timezone: 'UTC' },
      ...{ refine: { city: 'Paris' }, exclude: { code: ['1', '2'] }, disjunctive: { city: true } },
    });
  });

  test('paging stops at 10,000', async () => {
    expect((await api.json('search', 'dataset=films&start=9990')).records).toEqual([]);
    expect((await api.json('search', 'dataset=films&start=4&rows=-1')).parameters.rows).toBe(9996);
    expect((await api.refusal('search', 'dataset=films&start=9991')).error).toMatch(/10,000.*download/);
  });

  test('a page can be GeoJSON', async () => {
    const { features } = await api.json('search', 'dataset=zones&format=geojson&sort=population&start=1&rows=1');
    expect(features.map(({ properties }) => properties.name)).toEqual(['Texas']);
  });

  test('the dataset may be in the path', async () => {
    expect((await get('/api/datasets/1.0/films/records/?q=trees')).nhits).toBe(2);
    expect(await get('/api/datasets/1.0/films/records/analyze?y.n.func=COUNT')).toEqual([{ n: 14 }]);
  });

  test.each([
    '',
    'dataset=films&dataset=zones',
    'dataset=films&start=-1',
    'dataset=films&rows=1.5',
    'dataset=films&timezone=Mars',
    'dataset=films&format=constructor',
    'dataset=films&format=jsonp',
    'dataset=quakes&sort=position',
    'dataset=quakes&facet=position',
  ])('?%s is refused', async (query) => expect((await api.refusal('search', query)).error).toMatch(/\.$/));
});

describe('catalog', () => {
  test('extra metadata is sent only on request', async () => {
    expect(await get('/api/datasets/1.0/films/')).not.toHaveProperty('extra_metas');
    const { datasets } = await get('/api/datasets/1.0/search/?q=cinema&extrametas=true');
    expect(datasets).toMatchObject([{ datasetid: 'films', extra_metas: { explore: { download_count: 100 } } }]);
  });

  test('lists, dates and templates are facets, and markup is not searched', async () => {
    const entry = (id, metas, dcat) => {
      const { table, description } = datasetOf(id, {}, [], metas);
      return { table, description: { ...description, interop_metas: { dcat } } };
    };
    const catalog = apiOf(
      portalOf(
        entry(
          'a',
          { theme: ['Parks, gardens', 'Sport'], description: '<strong>Lawns</strong>' },
          { creator: 'Town hall' },
        ),
        entry('b', { theme: 'Sport', modified: '2020-05-01' }, {}),
      ),
    );
    const search = async (query) => (await catalog.send(`/api/datasets/1.0/search/?${query}`)).json();
    const result = await search(
      'facet=theme&facet=modified&facet=dcat.creator&facet=creator&facet=granularity&facet=dcat.other',
    );
    expect(result.facet_groups.map(({ name }) => flattenFacets(result, name))).toEqual([
      ['Sport 2 displayed', 'Parks, gardens 1 displayed'],
      ['2020 1 displayed'],
      ['Town hall 1 displayed'],
      ['Town hall 1 displayed'],
    ]);
    expect([(await search('q=lawn')).nhits, (await search('q=strong')).nhits]).toEqual([1, 0]);
  });
});

describe('transport', () => {
  const SEARCH = '/api/records/1.0/search/?dataset=films';

  test('a POST merges its form with the query string, up to 5 MB', async () => {
    const post = (body, headers = {}) => api.send(`${SEARCH}&q=trees`, { method: 'POST', body, headers });
    expect((await (await post(new URLSearchParams({ q: 'doha' }))).json()).nhits).toBe(1);
    expect((await post('x'.repeat(5_000_001))).status).toBe(413);
    expect((await post('{"q": "doha"}', { 'Content-Type': 'application/json' })).status).toBe(415);
  });

  test('pretty_print indents, and JSONP is script', async () => {
    const reply = await api.send(`${SEARCH}&pretty_print=true&format=jsonp&callback=angular.callbacks._0`);
    expect(await reply.text()).toMatch(/^angular\.callbacks\._0\(\{\n {2}"nhits": 14,[^]*\}\)$/);
    expect(reply.headers.get('Content-Type')).toMatch(/javascript/);
  });

  test('a preflight allows the headers that portal widgets send, and errors carry CORS too', async () => {
    const { headers } = await api.send(SEARCH, { method: 'OPTIONS' });
    expect(headers.get('Access-Control-Allow-Headers')).toMatch(/Authorization.*ODS-Widgets-Version/);
    const missing = await api.send('/api/nothing');
    expect([missing.status, missing.headers.get('Access-Control-Allow-Origin')]).toEqual([404, '*']);
  });

  test('HEAD has no body, other methods are refused, and so is a malformed path', async () => {
    const head = await api.send(SEARCH, { method: 'HEAD' });
    expect([head.status, await head.text()]).toEqual([200, '']);
    const deletion = await api.send(SEARCH, { method: 'DELETE' });
    expect([deletion.status, deletion.headers.get('Allow')]).toEqual([405, 'GET, POST']);
    expect((await api.send('/api/datasets/1.0/%E0/')).status).toBe(400);
  });

  test('the readings can be asked for', async () => {
    await api.json('search', 'dataset=films');
    const { readings } = await get('/api/standalone/1.0/reading/');
    expect(readings).toContainEqual(expect.objectContaining({ datasetid: 'films', state: 'ready' }));
  });
});
