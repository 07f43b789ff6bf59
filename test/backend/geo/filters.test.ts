import { describe, expect, test } from 'vitest';
import { tableApi } from '../harness.js';

const square = (west, south, side) => [
  [west, south],
  [west + side, south],
  [west + side, south + side],
  [west, south + side],
  [west, south],
];

describe('points', () => {
  const places = [[48.8566, 2.3522], [51.5074, -0.1278], [-17, 179.6], [-17, -179.7], [89.9, 100], undefined];
  const api = tableApi(
    { place: 'geo_point_2d' },
    places.map((place) => ({ place })),
  );

  test.each([
    [{ 'geofilter.distance': '48.8566,2.3522' }, [0]],
    [{ 'geofilter.distance': '48.8566, 2.3522, 343000' }, [0]],
    [{ 'geofilter.distance': '48.8566,2.3522,344km' }, [0, 1]],
    [{ 'geofilter.distance': '-17,180,50000' }, [2, 3]],
    [{ 'geofilter.distance': '89.9,-80,30000' }, [4]],
    [{ 'geofilter.distance': '0,0,30000000' }, [0, 1, 2, 3, 4]],
    [{ 'geofilter.bbox': '-20,179,0,-179' }, [2, 3]],
    [{ 'geofilter.bbox': '-20,180,0,181' }, [3]],
    [{ 'geofilter.bbox': '40,359,60,365' }, [0, 1]],
    [{ 'geofilter.bbox': '-95,-400,95,400' }, [0, 1, 2, 3, 4]],
    [{ 'geofilter.polygon': '((48, 2), (49, 2), (49, 3), (48, 2))' }, [0]],
    [{ 'geofilter.polygon': '(-20,178),(-20,182),(0,180)' }, [2, 3]],
    [{ q: '#distance(place, "51.5,-0.13", 2000)' }, [1]],
    [{ q: '#polygon(place, "(48,2),(49,2),(49,3)")' }, [0]],
    [{ q: 'NOT #geometry(place, "Point")' }, [5]],
  ])('%o', async (parameters, rows) => expect(await api.matching(parameters)).toEqual(rows));

  test('a circle gives the distance as text, and the nearest first', async () => {
    const circle = { 'geofilter.distance': '51.5074,-0.1278,400000' };
    const { records } = await api.json('search', circle);
    expect(records.map(({ fields }) => fields.dist)).toEqual(['0', expect.stringMatching(/^3435\d\d\./)]);
    expect(await api.ordered({ ...circle, sort: '-dist' })).toEqual([0, 1]);
    expect(await (await api.call('download', { ...circle, sort: 'dist', fields: 'n' })).text()).toBe('n\r\n1\r\n0\r\n');
  });

  test.each([
    ['distance', '91,0,10'],
    ['distance', '1,2,-3'],
    ['distance', '1,,3'],
    ['distance', '1,2,far'],
    ['bbox', '1,2,3'],
    ['bbox', '3,0,1,1'],
    ['polygon', '(1,2),(3,4)'],
    ['polygon', '(1,2),(3,4),(5,1e99)'],
  ])('geofilter.%s=%s is refused', async (kind, value) => {
    expect((await api.refusal('search', { [`geofilter.${kind}`]: value })).error).toContain(value);
  });
});

describe('shapes', () => {
  const api = tableApi({ shape: 'geo_shape', place: 'geo_point_2d' }, [
    { shape: { type: 'Polygon', coordinates: [square(0, 0, 10), square(4, 4, 2)] }, place: [5, 5] },
    {
      shape: {
        type: 'LineString',
        coordinates: [
          [20, 0],
          [30, 10],
        ],
      },
    },
    {
      shape: {
        type: 'GeometryCollection',
        geometries: [
          {
            type: 'MultiPoint',
            coordinates: [
              [40, 0],
              [50, 10],
            ],
          },
        ],
      },
    },
    { place: [5, 60] },
    { shape: { type: 'Polygon', coordinates: [square(70, 0, 10).slice(0, -1)] } },
    { shape: { type: 'Polygon', coordinates: [] } },
  ]);

  test.each([
    ['a box within a polygon', { 'geofilter.bbox': '1,1,2,2' }, [0]],
    ['a box within its hole', { 'geofilter.bbox': '4.5,4.5,5.5,5.5' }, []],
    ['the same box, on the named field', { 'geofilter.bbox': '4.5,4.5,5.5,5.5', geo_field: 'place' }, [0]],
    ['a strip that holds no corner', { 'geofilter.bbox': '1,-5,2,55' }, [0, 1]],
    ['a box beside a line', { 'geofilter.bbox': '8,20,10,22' }, []],
    ['a record with only a point', { 'geofilter.bbox': '4,55,6,65' }, [3]],
    ['a ring left open', { 'geofilter.distance': '5,75' }, [4]],
    ['a circle that reaches an edge', { 'geofilter.distance': '5,11,111000' }, [0]],
    ['one that falls short', { 'geofilter.distance': '5,11,110000' }, []],
    ['a polygon around a member', { 'geofilter.polygon': '(9,49),(9,52),(12,49)' }, [2]],
    ['a type', { q: '#geometry(shape, linestring)' }, [1]],
  ])('%s', async (_title, parameters, rows) => expect(await api.matching(parameters)).toEqual(rows));
});
