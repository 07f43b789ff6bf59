import { expect, test } from 'vitest';
import { referenceApi, tableApi } from '../harness.js';

const portal = referenceApi();
const triangle = (x, side = 3) => ({
  type: 'Polygon',
  coordinates: [
    [
      [x, 0],
      [x + side, 0],
      [x, side],
      [x, 0],
    ],
  ],
});
const api = tableApi({ shape: 'geo_shape', place: 'geo_point_2d', size: 'int' }, [
  { shape: triangle(0), size: 1 },
  { shape: triangle(10), size: 5 },
  { shape: triangle(0), size: 2 },
  { place: [-5, 20] },
  {},
]);

test('boundingbox frames and counts the records that have a place', async () => {
  expect(await api.json('boundingbox')).toEqual({
    count: 4,
    bbox: [0, -5, 20, 3],
    geometries: { Polygon: 3, Point: 1 },
  });
  expect(await api.json('boundingbox', { q: 'size>9' })).toEqual({ count: 0, bbox: [], geometries: {} });
  expect(await portal.json('boundingbox', { dataset: 'films' })).toEqual({ count: 0, bbox: [], geometries: {} });
});

test('wrap_longitude frames the short way round', async () => {
  const fiji = tableApi({ place: 'geo_point_2d' }, [{ place: [-17, 179.6] }, { place: [-16, -179.7] }]);
  expect((await fiji.json('boundingbox')).bbox).toEqual([-179.7, -17, 179.6, -16]);
  expect((await fiji.json('boundingbox', { wrap_longitude: true })).bbox).toEqual([179.6, -17, -179.7, -16]);
  expect((await api.json('boundingbox', { wrap_longitude: true })).bbox).toEqual([0, -5, 20, 3]);

  const { bbox } = await portal.json('boundingbox', { dataset: 'zones', q: 'alaska', wrap_longitude: true });
  expect([bbox[0], bbox[2]].map(Math.round)).toEqual([172, -130]);
});

test('geopolygon gives each distinct shape once, and its digest finds its records', async () => {
  const result = await api.json('geopolygon', { clusterprecision: 5, 'y.s.func': 'SUM', 'y.s.expr': 'size' });
  expect(result).toMatchObject({
    clusters: [
      { count: 2, series: { s: 3 }, cluster: triangle(0), cluster_center: [1, 1] },
      { count: 1, series: { s: 5 }, cluster: triangle(10) },
      { count: 1, series: { s: null }, cluster: { type: 'Point', coordinates: [20, -5] } },
    ],
    series: { s: { min: 3, max: 5 } },
  });
  const found = await Promise.all(result.clusters.map(({ geo_digest }) => api.matching({ geo_digest })));
  expect(found).toEqual([[0, 2], [1], [3]]);
  expect(await api.matching({ geo_digest: 'unknown' })).toEqual([]);
});

test('geocluster places a shape at its centre', async () => {
  const { clusters } = await api.json('geocluster', { clusterprecision: 8 });
  expect(clusters.map(({ cluster_center }) => cluster_center)).toEqual([
    [1, 1],
    [1, 11],
    [-5, 20],
  ]);
});

test('shapes get lighter as the map zooms out, keep their digest, and never vanish', async () => {
  const [far, near] = await Promise.all(
    [0, 12].map((zoom) => portal.json('geopreview', { dataset: 'zones', clusterprecision: zoom })),
  );
  expect(JSON.stringify(far).length).toBeLessThan(JSON.stringify(near).length / 10);
  expect(far.map(({ geo_digest }) => geo_digest)).toEqual(near.map(({ geo_digest }) => geo_digest));
  for (const { geometry } of far) {
    const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
    expect(rings.length).toBeGreaterThan(0);
    for (const ring of rings) expect([ring.length >= 4, ring.at(-1)]).toEqual([true, ring[0]]);
  }
});

test('a download is simplified only on request', async () => {
  const size = async (more) =>
    (await (await portal.call('download', { dataset: 'zones', format: 'geojson', ...more })).text()).length;
  expect(await size({ geo_simplify: true, geo_simplify_zoom: 2 })).toBeLessThan(
    (await size({ geo_simplify_zoom: 2 })) / 4,
  );
});

test('a dataset without places is refused by name', async () => {
  expect((await portal.refusal('geopreview', { dataset: 'films' })).error).toMatch(/no points or shapes/);
  expect((await api.refusal('geopolygon', { geo_field: 'size' })).error).toMatch(/"size" holds no points/);
});
