import fc from 'fast-check';
import { expect, test } from 'vitest';
import { covers } from '../../../src/backend/geo/parts.js';
import { tableApi } from '../harness.js';

const apiOfPoints = (places) =>
  tableApi(
    { place: 'geo_point_2d', size: 'int' },
    places.map((place, size) => ({ place, size })),
  );

const coordinate = fc.noBias(fc.integer({ min: -30_000, max: 30_000 })).map((value) => value / 1000);
const scattered = fc.sample(fc.tuple(coordinate, coordinate), { seed: 8, numRuns: 5000 });
const crowd = apiOfPoints(scattered);
const total = (clusters) => clusters.reduce((sum, { count }) => sum + count, 0);

test('clusters have a centre, an outline and series, and the reply has their ranges', async () => {
  const api = apiOfPoints([[10, 10], [10, 13], [13, 10], [11, 11], undefined, [-40, 100]]);
  expect(await api.json('geocluster', { clusterprecision: 2, 'y.s.func': 'SUM', 'y.s.expr': 'size' })).toEqual({
    clusters: [
      {
        cluster_center: [11, 11],
        count: 4,
        series: { s: 6 },
        cluster: {
          type: 'Polygon',
          coordinates: [
            [
              [10, 10],
              [13, 10],
              [10, 13],
              [10, 10],
            ],
          ],
        },
      },
      { cluster_center: [-40, 100], count: 1, series: { s: 5 }, cluster: { type: 'Point', coordinates: [100, -40] } },
    ],
    count: { min: 1, max: 4 },
    series: { s: { min: 5, max: 6 } },
    clusterprecision: 2,
  });
});

test('neighbours on either side of a grid line make one marker, but two cells of a heat map', async () => {
  const api = apiOfPoints([
    [1, -0.01],
    [1, 0.01],
  ]);
  const view = { clusterprecision: 3, clusterdistance: 64 };
  expect((await api.json('geocluster', view)).clusters).toMatchObject([{ count: 2, cluster: { type: 'LineString' } }]);
  expect((await api.json('geocluster', { ...view, clustermode: 'heatmap' })).clusters).toHaveLength(2);
});

test.each([0, 4, 9, 29])('at zoom %i every record in view is counted once', async (clusterprecision) => {
  const view = { clusterprecision, 'geofilter.bbox': '-10,-20,15,5', q: 'size>100' };
  const { nhits } = await crowd.json('search', view);
  expect(total((await crowd.json('geocluster', view)).clusters)).toBe(nhits);
  expect(total((await crowd.json('geocluster', { ...view, clustermode: 'heatmap' })).clusters)).toBe(nhits);
});

test('every record is within an outline', async () => {
  const { clusters } = await crowd.json('geocluster', { clusterprecision: 2 });
  const outside = scattered.filter(([y, x]) => !clusters.some(({ cluster }) => covers(cluster.coordinates, [x, y])));
  expect(outside).toEqual([]);
});

test('wherever the view is panned, its clusters are those of the whole world', async () => {
  const clustersIn = async (parameters) =>
    (await crowd.json('geocluster', { clusterprecision: 5, ...parameters })).clusters.map((one) => JSON.stringify(one));
  const world = new Set(await clustersIn({}));
  for (const west of [-25, -11.3, -10, 4.7]) {
    const view = { 'geofilter.bbox': `${west / 2},${west},${west / 2 + 12},${west + 15}` };
    const whole = await clustersIn({ ...view, whole_clusters: true });
    const cut = await clustersIn(view);
    expect(whole.filter((cluster) => !world.has(cluster))).toEqual([]);
    expect(cut).toHaveLength(whole.length);
    expect(cut.filter((cluster) => world.has(cluster)).length).toBeGreaterThan(5);
  }
});

test.each([
  { clusterprecision: 1 },
  { clusterprecision: 3, 'geofilter.bbox': '-12,-25,20,3', 'y.s.func': 'SUM', 'y.s.expr': 'size' },
  { clusterprecision: 2, 'geofilter.bbox': '-12,10,20,-20', whole_clusters: true },
  { clusterprecision: 1, clustermode: 'heatmap', clusterdistance: 15, 'geofilter.bbox': '0,0,40,40' },
])('the tree of points gives the same clusters as a scan of them: %j', async (view) => {
  const api = apiOfPoints([undefined, ...scattered, ...Array(300).fill([3, 3])]);
  const clustersOf = async (q) =>
    (await api.json('geocluster', { ...view, q })).clusters.map((one) => JSON.stringify(one)).sort();
  expect(await clustersOf('')).toEqual(await clustersOf('n>0'));
});

test('maxpoints keeps the largest clusters, and the ranges still cover all', async () => {
  const all = await crowd.json('geocluster', { clusterprecision: 3 });
  const one = await crowd.json('geocluster', { clusterprecision: 3, maxpoints: 1 });
  expect(one).toMatchObject({ clusters: [{ count: all.count.max }], count: all.count });
});

test('an empty view has no clusters', async () => {
  const result = await crowd.json('geocluster', { clusterprecision: 3, 'geofilter.bbox': '60,60,70,70' });
  expect(result).toEqual({ clusters: [], count: { min: 0, max: 0 }, clusterprecision: 3 });
});

test.each([
  [{}, /clusterprecision/],
  [{ clusterprecision: 30 }, /at most 29/],
  [{ clusterprecision: 20, shapeprecision: 10 }, /shapeprecision/],
  [{ clusterprecision: 2, clustermode: 'bubbles' }, /polygon, heatmap/],
])('%o is refused', async (parameters, message) => {
  expect((await crowd.refusal('geocluster', parameters)).error).toMatch(message);
});
