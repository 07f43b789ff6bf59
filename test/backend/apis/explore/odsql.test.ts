import { describe, expect, test } from 'vitest';
import { datasetOf } from '../../harness.js';
import { portalApi, square } from '../support.js';

const api = portalApi();
const RECORDS = 'explore/v2.1/catalog/datasets/parks/records';
const rows = async (parameters: object) => (await api.json(RECORDS, parameters)).results;
const numbers = async (parameters: object) => (await rows({ order_by: 'n', ...parameters })).map(({ n }) => n);
const polygon = (...rings: number[][][]) => `geom'${JSON.stringify({ type: 'Polygon', coordinates: rings })}'`;

describe('where', () => {
  test.each([
    ['city = "Paris"', [0, 1]],
    ['city = "paris"', []],
    ["city:'Doha'", [2]],
    ['city != "Paris"', [2]],
    ['not city = "Paris"', [2, 3]],
    ['city = null', []],
    ['city is null', [3]],
    ['`city` IS NOT NULL', [0, 1, 2]],
    ['city < "e"', [2]],
    ['open is true', [0, 2]],
    ['open is not false', [0, 2, 3]],
    ['open and area > 12 or n = 1', [1, 2]],
    ['open and (area > 12 or n = 1)', [2]],
    ['12 < area', [2]],
    ['area * 2 + n >= 24', [0, 2]],
    ['area / n > 0', [1, 2]],
    ['area > n', [0, 2]],
    ['-area < -20', [2]],
    ['n in [1..3]', [1, 2, 3]],
    ['n in ]1..3[', [2]],
    ['city in ("Doha", "Oslo")', [2]],
    ['n not in (0, 1)', [2, 3]],
    ['"sea" in tags', [0, 2]],
    ["day = date'2024'", [0, 2]],
    ["day > date'2024/01'", [0]],
    ["day in [date'2023-12-31'..date'2024-01-15'[", [1]],
    ['seen < now(days=-1) and seen > now(year=2000)', [0, 1]],
    ['year(day) = 2024 and month(day) = 3', [0]],
    ['length(name) = 11', [2]],
    ['lower(city) = "doha"', [2]],
    ['ifnull(area, 0) < 1', [1, 3]],
    ['"garden"', [0, 3]],
    ['"gard"', []],
    ['"gard* paris"', [0]],
    ['name like "ile"', [1]],
    ['name like "%arb%"', [0]],
    ['search(name, "harbor gard")', [0]],
    ['search(name, "gadren")', [0, 3]],
    ['search(*, "حَديقة")', [2]],
    ['suggest(name, city, "gar")', [0, 3]],
    ['suggest(name, "gadren")', []],
    ['startswith(name, "garden")', [3]],
    ["within_distance(spot, geom'POINT(2.35 48.85)', 1km)", [0]],
    ["within_distance(spot, geom'POINT(2.35 48.85)', 1 mi)", [0, 1]],
    ["distance(spot, geom'POINT(2.35 48.85)', 2000m)", [0, 1]],
    ["distance(spot, geom'POINT(2.35 48.85)') > 100000", [2]],
    ['in_bbox(spot, 30, 50, 20, 60)', [2]],
    ['in_bbox(spot, 20, 50, 50, -170)', [2]],
    ["intersects(shape, geom'POINT(2.1 48.1)')", [0]],
    ["intersects(shape, geom'POINT(2.5 48.5)')", []],
    ["intersects(shape, geom'LINESTRING(11 9, 11 11)')", [1]],
    ["intersects(shape, geom'0101000020E610000000000000000026400000000000002440')", [1]],
    ["intersects(shape, geom'010100000000000000000026400000000000002440')", [1]],
    [`intersects(spot, ${polygon(square(0, 20, 60), square(2, 48, 1))})`, [2]],
    ["disjoint(shape, geom'POINT(2.1 48.1)')", [1]],
    [`within(shape, ${polygon(square(0, 0, 48.5))})`, [1]],
    [`within(shape, ${polygon(square(0, 0, 60), square(2.05, 48.05, 0.1))})`, [1]],
    [`geometry(shape, ${polygon(square(2, 48, 1))}, WITHIN)`, [0]],
  ])('%s', async (where, expected) => expect(await numbers({ where })).toEqual(expected));

  test('joins repeats, v1 queries and refinements, and reads aliases', async () => {
    expect(await numbers({ where: ['n > 0', 'n < 3'], qv1: '(area>1)' })).toEqual([2]);
    expect(await numbers({ refine: ['city:"Paris"', 'day:2024/03'] })).toEqual([0]);
    expect(await numbers({ exclude: 'city:Paris' })).toEqual([2, 3]);
    expect(await numbers({ select: 'n, area * 2 as twice', where: 'twice = 60' })).toEqual([2]);
  });

  test('reads datetimes in the time zone, and never shifts a date', async () => {
    expect(await numbers({ where: "seen = date'2024-03-10'", timezone: 'Asia/Qatar' })).toEqual([0]);
    expect(await numbers({ where: 'day(day) = 9', timezone: 'America/Lima' })).toEqual([0]);
  });
});

describe('select and order_by', () => {
  test('computes and names results', async () => {
    const select = `n + 1, upper(city) as c, tags as t, hour(seen) as h, date_format(seen, "EEE d MMMM yy, hh:mm a ZZ 'w'ww") as f`;
    expect(await rows({ select, timezone: 'Asia/Qatar', limit: 1 })).toEqual([
      { 'n + 1': 1, c: 'PARIS', t: ['sea', 'trees'], h: 2, f: 'Sun 10 March 24, 02:30 AM +03:00 w10' },
    ]);
  });

  test('includes and excludes fields by pattern', async () => {
    const keys = async (select: string) => Object.keys((await rows({ select }))[0]).join();
    expect(await keys('include(s*), exclude(shape), n')).toBe('seen,spot,n');
    expect(await keys('exclude(s*), exclude(*a*)')).toBe('n,city,open');
  });

  test('takes awkward names in back quotes, and parses JSON', async () => {
    const select = '`2016` + _2016 as sum, json_format(`select`) as j, json_format(recordid, 0) as k';
    const { results } = await api.json('explore/v2.1/catalog/datasets/2024 odd-names/records', { select });
    expect(results).toEqual([{ sum: 3, j: { a: [1] }, k: 0 }]);
  });

  test.each([
    ['area', [1, 0, 2, 3]],
    ['area desc', [2, 0, 1, 3]],
    ['-day', [0, 2, 1, 3]],
    ['city desc, n desc', [1, 0, 2, 3]],
    ['lower(city), -area * 2', [2, 0, 1, 3]],
  ])('orders by %s, with missing values last', async (order_by, expected) => {
    expect(await numbers({ order_by })).toEqual(expected);
  });

  test('shuffles alike for one seed', async () => {
    const order = async (seed: number) => (await numbers({ order_by: `random(${seed})` })).join();
    expect(await order(1)).toBe(await order(1));
    expect(new Set(await Promise.all([1, 2, 3, 4, 5].map(order))).size).toBeGreaterThan(1);
  });
});

describe('groups', () => {
  test('aggregates all the records, leaving out missing values', async () => {
    const select =
      'count(*), count(area) as c, count(distinct city) as d, sum(area) as s, min(day) as first, median(area) as m, percentile(area, 75) as p, max(area) - avg(n) as x';
    expect(await rows({ select })).toEqual([
      { 'count(*)': 4, c: 3, d: 2, s: 42.3, first: '2023-12-31', m: 12, p: 21, x: 28.5 },
    ]);
    expect(await rows({ select: 'count(*) as c, avg(area) as a', where: 'n > 9' })).toEqual([{ c: 0, a: null }]);
  });

  test.each([
    [
      'city',
      [
        ['Doha', 1],
        ['Paris', 2],
        [null, 1],
      ],
    ],
    [
      'tags',
      [
        ['sea', 2],
        ['trees', 2],
        [null, 1],
      ],
    ],
    [
      'open',
      [
        [false, 1],
        [true, 2],
        [null, 1],
      ],
    ],
    [
      'year(day)',
      [
        [2023, 1],
        [2024, 2],
        [null, 1],
      ],
    ],
    [
      'range(area, 0.1)',
      [
        ['[0.3, 0.4[', 1],
        ['[12, 12.1[', 1],
        ['[30, 30.1[', 1],
        [null, 1],
      ],
    ],
    [
      'range(area, *, 12, 30)',
      [
        ['[*, 12[', 1],
        ['[12, 30[', 1],
        [null, 1],
      ],
    ],
    [
      'range(day, 1 quarter)',
      [
        ['[2023-10-01, 2024-01-01[', 1],
        ['[2024-01-01, 2024-04-01[', 2],
        [null, 1],
      ],
    ],
    [
      'range(seen, 1 week)',
      [
        ['[2024-03-04T00:00:00+00:00, 2024-03-11T00:00:00+00:00[', 2],
        [null, 2],
      ],
    ],
    [
      "range(day, *, date'2024', *)",
      [
        ['[*, 2024[', 1],
        ['[2024, *[', 2],
        [null, 1],
      ],
    ],
  ])('groups by %s', async (key, expected) => {
    const groups = await rows({ select: 'count(*) as c', group_by: `${key} as k` });
    expect(groups.map(({ k, c }) => [k, c])).toEqual(expected);
  });

  test('orders and pages groups, by keys, aliases and aggregates', async () => {
    const parameters = { select: 'sum(area) as area, year(day) as y', group_by: 'city, y' };
    const page = await api.json(RECORDS, { ...parameters, order_by: 'area desc', limit: 2, offset: 1 });
    expect(page).toEqual({
      total_count: 4,
      results: [
        { city: 'Paris', y: 2024, area: 12 },
        { city: 'Paris', y: 2023, area: 0.3 },
      ],
    });
    expect((await rows({ ...parameters, order_by: 'max(area), y desc' }))[0].y).toBe(2023);
    expect(await rows({ group_by: 'tags as a, tags as b', limit: 2 })).toEqual([
      { a: 'sea', b: 'sea' },
      { a: 'trees', b: 'trees' },
    ]);
  });

  test('clusters points, and outlines them', async () => {
    const clusters = await rows({
      select: 'count(*) as c',
      group_by: 'geo_cluster(spot, 3) as at',
      order_by: 'c desc',
    });
    expect(clusters.map(({ c }) => c)).toEqual([2, 1, 1]);
    expect(clusters[0].at).toEqual({ lat: expect.closeTo(48.855), lon: expect.closeTo(2.355) });
    const [{ box, hull }] = await rows({ select: 'bbox(shape) as box, envelope(shape) as hull', where: 'n = 1' });
    expect(box.geometry.coordinates).toEqual([square(10, 10, 2)]);
    expect(hull.geometry.coordinates).toEqual([[...square(10, 10, 2).slice(0, 3), [10, 10]]]);
  });

  test('lists more groups than it would records', async () => {
    const many = portalApi(
      datasetOf(
        'parks',
        { n: 'int' },
        Array.from({ length: 150 }, (_, n) => ({ n })),
      ),
    );
    expect((await many.json(RECORDS, { group_by: 'n', limit: -1 })).results).toHaveLength(150);
    expect((await many.json(RECORDS, { limit: -1 })).results).toHaveLength(100);
  });
});

const repeated = (count: number, item: (index: number) => string) => Array.from({ length: count }, (_, at) => item(at));

test.each([
  [{ where: 'nothing = 1' }, 'There is no field "nothing"', 0],
  [{ where: 'n = 1 n = 2' }, 'Expected an operator', 6],
  [{ where: 'n = "one"' }, 'holds numbers', 4],
  [{ where: 'open = 2' }, 'holds booleans', 7],
  [{ where: "day = date'2024-02-30'" }, 'is not one', 6],
  [{ where: 'name = n' }, 'This needs text', 7],
  [{ where: 'name' }, 'is not a condition', 0],
  [{ where: 'spot = 1' }, 'is of type geo_point_2d', 0],
  [{ where: 'constructor(n) = 1' }, 'The functions are', 0],
  [{ where: 'count(*) > 1' }, 'cannot give a value here', 0],
  [{ where: 'startswith(n, "1")' }, 'This needs text', 11],
  [{ where: "within_distance(spot, geom'POINT(1 2)', 3)" }, 'Expected a length', 40],
  [{ where: "intersects(spot, geom'POINT(1 200)')" }, 'Expected a geometry', 17],
  [{ where: "intersects(spot, geom'0102000000ffffffff')" }, 'Expected a geometry', 17],
  [{ where: `${'('.repeat(101)}n = 1${')'.repeat(101)}` }, '100 levels', 101],
  [{ where: `${'n + '.repeat(200)}n = 1` }, '100 levels', 0],
  [{ where: `"${'a'.repeat(10_000)}"` }, '10,000 characters', 10_000],
  [{ select: 'name, count(*)' }, 'Add it to group_by', 0],
  [{ select: 'sum(name)' }, 'This needs numbers', 4],
  [{ select: 'n as a, area as a' }, 'Two results are named "a"', 8],
  [{ select: 'date_format(day, "jj")' }, 'no part of a date', 17],
  [{ select: repeated(101, (at) => `n as a${at}`) }, 'at most 100', expect.any(Number)],
  [{ group_by: repeated(21, (at) => `n+${at}`) }, 'at most 20', expect.any(Number)],
  [{ order_by: repeated(21, (at) => `n+${at}`) }, 'at most 20', expect.any(Number)],
  [{ group_by: 'range(area, 0)' }, 'above 0', 12],
  [{ group_by: 'range(area, 5, 1)' }, 'must ascend', 15],
  [{ group_by: 'range(day, 3km)' }, 'Expected a period', 11],
  [{ order_by: 'spot' }, 'is of type geo_point_2d', 0],
])('refuses a faulty clause, and points at the fault: %#', async (parameters, message, position) => {
  const refusal = await api.json(RECORDS, parameters, 400);
  expect(refusal).toMatchObject({ error_code: 'ODSQLError', message: expect.stringContaining(message), position });
});
