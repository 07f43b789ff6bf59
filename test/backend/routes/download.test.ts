import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { apiOf, datasetOf, portalOf, referenceApi, tableApi } from '../harness.js';

const portal = referenceApi();
const SHAPE = {
  type: 'LineString',
  coordinates: [
    [0, 0],
    [1, 1],
  ],
};
const api = tableApi({ name: 'text', size: 'double', place: 'geo_point_2d', shape: 'geo_shape', at: 'datetime' }, [
  { name: 'الدوحة, "a"\nb', size: -1.5, place: [-25.29, 51.53], at: '2024-03-09T08:15:00Z' },
  { name: '@home', shape: SHAPE },
  {},
]);
const text = async (parameters) => (await api.call('download', parameters)).text();

test.each([';', ',', '\t', '.', '|', ']'])('CSV with the separator %j reads back', async (delimiter) => {
  const csv = await text({ csv_separator: delimiter, timezone: 'Asia/Qatar' });
  expect(Papa.parse(csv, { delimiter, newline: '\r\n', skipEmptyLines: true }).data).toEqual([
    ['name', 'size', 'place', 'shape', 'at', 'n'],
    ['الدوحة, "a"\nb', '-1.5', '-25.29,51.53', '', '2024-03-09T11:15:00+03:00', '0'],
    ["'@home", '', '', JSON.stringify(SHAPE), '', '1'],
    ['', '', '', '', '', '2'],
  ]);
});

test('formulas can be left as they are, and a lone empty cell still makes a row', async () => {
  expect(await text({ fields: 'name', q: 'n>0', escape_formulas: false })).toBe('name\r\n@home\r\n""\r\n');
});

test('rows and sort are honoured, and start is not', async () => {
  expect(await text({ fields: 'n', sort: 'n', rows: 2, start: 1 })).toBe('n\r\n2\r\n1\r\n');
});

test('GeoJSON takes the shape, or else the point, or else no geometry', async () => {
  const { features } = await api.json('download', { format: 'geojson', fields: 'place,shape', pretty_print: true });
  expect(features).toEqual([
    {
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [51.53, -25.29] },
      properties: { place: [-25.29, 51.53] },
    },
    { type: 'Feature', geometry: SHAPE, properties: {} },
    { type: 'Feature', geometry: null, properties: {} },
  ]);
});

test('JSON is the records of a search, with or without a callback', async () => {
  expect(await api.json('download', { format: 'json' })).toEqual((await api.json('search')).records);
  expect(await text({ format: 'jsonp', callback: 'show', q: 'nowhere' })).toBe('show([])');
});

test('a file is a link under the public address, and the download is named after its dataset', async () => {
  const photos = datasetOf('été', { photo: 'file' }, [{ photo: 'oak.png' }, { photo: 'https://example.org/elm.png' }]);
  const reply = await apiOf(portalOf(photos), { publicBase: 'https://town.example/data/' }).send(
    '/explore/dataset/été/download/',
  );
  expect(reply.headers.get('Content-Disposition')).toMatch(/^attachment; filename="_t_.csv"; filename\*=UTF-8''%c3%a9/);
  expect((await reply.text()).split('\r\n').slice(1, 3)).toEqual([
    expect.stringMatching(/^https:\/\/town.example\/data\/api\/datasets\/1.0\/%C3%A9t%C3%A9\/files\/[0-9a-f]{32}\/$/),
    'https://example.org/elm.png',
  ]);
});

test('a large download comes in pieces and can be abandoned', async () => {
  const reader = (await portal.call('download', 'dataset=quakes&format=json')).body!.getReader();
  const sizes = [await reader.read(), await reader.read(), await reader.read()].map(({ value }) => value!.length);
  expect(Math.max(...sizes)).toBeLessThan(100_000);
  await reader.cancel();
  expect((await reader.read()).done).toBe(true);
});

test.each([
  { csv_separator: ';;' },
  { csv_separator: '"' },
  { format: 'pdf' },
  { q: '(' },
  { format: 'json', callback: 'a()' },
])('%j is refused before anything is sent', async (parameters) =>
  expect(await api.refusal('download', parameters)).toHaveProperty('error'),
);
