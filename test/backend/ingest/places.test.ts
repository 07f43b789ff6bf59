import { describe, expect, test } from 'vitest';
import { fixture, read, readColumn } from './support.js';

const near = (lat: number, lon: number, digits = 4) => [expect.closeTo(lat, digits), expect.closeTo(lon, digits)];
const point = (...coordinates: unknown[]) => ({ type: 'Point', coordinates });
const collection = (geometries: unknown[], rest = {}) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: geometries.map((geometry, n) => ({ type: 'Feature', properties: { n }, geometry })),
    ...rest,
  });
const named = (name: string) => ({ crs: { type: 'name', properties: { name } } });

describe('two columns', () => {
  test.each([
    'lat,lon',
    'Latitude,Longitude',
    'LAT,LNG',
    'lat,long',
    'stop_lat,stop_lon',
    'decimalLatitude,decimalLongitude',
    'Latitude (WGS84),Longitude (WGS84)',
    'ylat,xlong',
    'خط العرض,خط الطول',
    'دائرة العرض,خط الطول',
    'Y,X',
    'coord_y,coord_x',
  ])('%s', async (header) => {
    expect((await read(`${header}\n25.2854,51.5310`)).rows).toEqual([[25.2854, 51.531, [25.2854, 51.531]]]);
  });

  test('decimal commas keep their fraction, even with three digits', async () => {
    expect((await read('name;lat;lon\nDepot;48,5734;7,7521')).rows[0]![3]).toEqual([48.5734, 7.7521]);
    expect(await read('lat,lon\n"48,573","7,752"')).toMatchObject({
      rows: [[48.573, 7.752, [48.573, 7.752]]],
      warnings: '',
    });
    expect((await read('lat;lon;size\n48.573;7.752;1,5')).rows[0]![3]).toEqual([48.573, 7.752]);
  });

  test('degrees, minutes and seconds', async () => {
    expect((await read(`lat;lon\n33°51'36"S;151°12'E`)).rows[0]![2]).toEqual(near(-33.86, 151.2));
  });

  test('a bad coordinate leaves its row in the table, and is counted', async () => {
    const { rows, report } = await read('name,lat,lon\na,25.3,51.5\nb,nan,51.5\nc,2530,51.5\nd,,');
    expect(rows.map((row) => row[3])).toEqual([[25.3, 51.5], null, null, null]);
    expect(report).toMatchObject({ unplaced: 2, warnings: [{ count: 2, lines: [3, 4] }] });
  });

  test.each([
    ['a grid in kilometres', 'Easting,Northing\n12.512,30.125'],
    ['a chart', 'x,y\n1,2\n3,4.5'],
    ['width and length', 'العرض,الطول\n12.5,30'],
    ['unrelated words', 'lat,long name\n12.5,30'],
  ])('%s is not a place', async (_, text) => {
    expect((await read(text)).types).not.toContain('geo_point_2d');
  });

  test('swapped columns are not plotted until the settings name them', async () => {
    const text = 'lat,lon\n151.2,-33.9\n144.9,-37.8';
    expect(await read(text)).toMatchObject({
      types: ['double', 'double'],
      warnings: expect.stringContaining('swapped'),
    });
    expect((await read(text, { coordinates: { x: 'lat', y: 'lon' } })).rows[0]![2]).toEqual([-33.9, 151.2]);
    expect((await read('lat,lon\n1.5,2.5', { coordinates: false })).types).toHaveLength(2);
    await expect(read(text, { coordinates: { x: 'lan', y: 'lon' } })).rejects.toThrow('"coordinates" names "lan"');
  });
});

describe('one column', () => {
  test.each([
    '48.8566, 2.3522',
    '48.8566,2.3522',
    '(48.8566, 2.3522)',
    '48,8566; 2,3522',
    '48,8566, 2,3522',
    '48.8566 2.3522',
    '48.8566°N 2.3522°E',
    'POINT (2.3522 48.8566)',
    'SRID=4326;point z(2.3522 48.8566 35)',
    JSON.stringify(point(2.3522, 48.8566)),
  ])('%s', async (cell) => {
    expect(await readColumn([cell])).toMatchObject({ type: 'geo_point_2d', values: [[48.8566, 2.3522]], warnings: '' });
  });

  test('the longitude may come first', async () => {
    expect((await readColumn(['151.209, -33.868'])).values).toEqual([[-33.868, 151.209]]);
    expect((await readColumn(['2.352, 48.856'], {}, 'lon_lat')).values).toEqual([[48.856, 2.352]]);
    expect((await readColumn(['2.352, 48.856'], { point_order: 'lon,lat' })).values).toEqual([[48.856, 2.352]]);
    expect(await readColumn(['[2.352, 48.856]'])).toMatchObject({
      values: [[48.856, 2.352]],
      warnings: expect.stringContaining('"point_order"'),
    });
  });

  test('shapes of several kinds, empty ones and broken ones', async () => {
    const { type, values, report } = await readColumn([
      'LINESTRING (0 1, 2 3)',
      'POINT (1 2)',
      'POINT EMPTY',
      'POLYGON ((0 0, 1',
    ]);
    expect([type, ...values]).toEqual([
      'geo_shape',
      {
        type: 'LineString',
        coordinates: [
          [0, 1],
          [2, 3],
        ],
      },
      point(1, 2),
      null,
      null,
    ]);
    expect(report).toMatchObject({ unplaced: 1, warnings: [{ lines: [5] }] });
  });
});

describe('geometry', () => {
  test('null, empty, malformed and far-off geometries keep their rows', async () => {
    const group = { type: 'GeometryCollection', geometries: [point(1, 2)] };
    const { rows, report } = await read(
      collection([group, null, point(), point('a', 'b'), point(10, 95), point('3', '4')]),
    );
    expect(rows.map((row) => row[1])).toEqual([group, null, null, null, null, point(3, 4)]);
    expect(report.unplaced).toBe(2);
  });

  test('the height of points is kept', async () => {
    expect(await read(collection([point(1, 2, 30)]))).toMatchObject({
      names: ['n', 'geo_point_2d', 'elevation'],
      rows: [[0, [2, 1], 30]],
    });
  });

  test('properties named X and Y do not displace it', async () => {
    const feature = { type: 'Feature', properties: { X: 401418.08, Y: 136649.24 }, geometry: point(-77, 38.9) };
    expect(await read(JSON.stringify(feature))).toMatchObject({
      rows: [[401418.08, 136649.24, [38.9, -77]]],
      warnings: '',
    });
  });
});

describe('coordinate systems', () => {
  const GRID = 'Easting,Northing\n380230.267,385291.218';

  test.each([
    GRID,
    'x,y\n380230,385291',
    'wkt\nPOINT (380230 385291)',
    'place\n"380230.267, 385291.218"',
    collection([point(380230, 385291), point(380231, 385292), point(5, 5)]),
  ])('undeclared numbers are never plotted: %s', async (text) => {
    const { types, warnings } = await read(text);
    expect(types.filter((type) => type.startsWith('geo'))).toEqual([]);
    expect(warnings).toContain('"crs"');
    expect((await read(text, { crs: 'EPSG:27700' })).rows[0]!.at(-1)).toEqual(near(53.3641, -2.2985, 3));
  });

  test('the former crs member is honoured', async () => {
    expect((await read(collection([point(2, 48)], named('urn:ogc:def:crs:OGC:1.3:CRS84')))).rows[0]![1]).toEqual([
      48, 2,
    ]);
    const { rows, report } = await read(collection([point(1503136, 8262205)], named('urn:ogc:def:crs:EPSG::3857')));
    expect([rows[0]![1], report.crs]).toEqual([near(59.376469, 13.5029), 'EPSG:3857']);
  });

  test('one that is not built in is refused by name, and can be spelled out', async () => {
    const text = collection([point(500000, 0)], named('EPSG:99999'));
    await expect(read(text)).rejects.toThrow(/"EPSG:99999".*"crs"/);
    expect((await read(text, { crs: '+proj=utm +zone=31 +datum=WGS84' })).rows[0]![1]).toEqual(near(0, 3));
  });

  test('degrees under a projected name are not projected again', async () => {
    const result = await read(collection([point(2, 48)], named('EPSG:2154')));
    expect(result).toMatchObject({ rows: [[0, [48, 2]]], warnings: expect.stringContaining('read as degrees') });
  });

  // Each row is a place as PROJ converts it.
  test('every built-in grid agrees with PROJ to about ten metres', async () => {
    for (const [code, x, y, lat, lon] of (await read(fixture('epsg-places.csv'), { coordinates: false }))
      .rows as number[][]) {
      const { rows } = await read(`x,y\n${x},${y}`, { crs: `EPSG:${code}`, decimal_separator: '.' });
      expect(rows[0]![2], `EPSG:${code}`).toEqual(near(lat!, lon!, 3.7));
    }
  });

  // Each row is a .prj file as PROJ writes it, and a place as PROJ converts it.
  test('a .prj is shifted from its datum, which it only names', async () => {
    const [, ...lines] = fixture('prj-places.tsv').toString().trim().split('\n');
    for (const [crs, x, y, lat, lon] of lines.map((line) => line.split('\t'))) {
      const { rows, warnings } = await read(`x,y\n${x!},${y!}`, { crs, decimal_separator: '.' });
      expect([rows[0]![2], warnings], crs).toEqual([near(Number(lat), Number(lon), 3.5), '']);
    }
  });

  test.each([
    ['6377397.155,299.1528128', true],
    ['6378137,298.257222101', false],
  ])('an unknown datum on the ellipsoid %s is reported: %s', async (ellipsoid, isReported) => {
    const crs = `GEOGCS["Local",DATUM["D_Local",SPHEROID["S",${ellipsoid}]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`;
    const { rows, warnings } = await read('x,y\n127.5,37.5', { crs });
    expect([rows[0]![2], warnings.includes('hundreds of metres')]).toEqual([near(37.5, 127.5), isReported]);
  });
});
