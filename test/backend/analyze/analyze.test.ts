import { describe, expect, test } from 'vitest';
import { apiOf, datasetOf, portalOf, rounded, tableApi } from '../harness.js';

const api = tableApi({ city: 'text', tags: 'text multivalued=,', size: 'double', day: 'date', at: 'datetime' }, [
  { city: 'Lyon', tags: 'a,b', size: 1, day: '2020-12-31', at: '2024-03-09T23:30:00Z' },
  { city: 'Doha', tags: 'a', size: 2, day: '2021-01-01', at: '2024-03-10T23:45:00Z' },
  { city: 'Lyon', size: 6, day: '2021-01-04' },
  { city: '=Évry', day: '2021-02-04' },
  { size: 7 },
]);

const COUNT = { 'y.n.func': 'COUNT' };
const sizeBy = (func) => ({ 'y.v.func': func, 'y.v.expr': 'size' });
const analyze = (parameters) => api.json('analyze', parameters);
const xs = async (parameters) => (await analyze({ ...COUNT, ...parameters })).map(({ x }) => x);

describe('series', () => {
  test.each([
    ['COUNT', 5, 0],
    ['sum', 16, null],
    ['AVG', 4, null],
    ['MIN', 1, null],
    ['MAX', 7, null],
    ['STDDEV', Math.sqrt(6.5), null],
    ['SUMSQUARES', 90, null],
  ])('%s leaves missing values out', async (func, overall, ofNothing) => {
    expect(await analyze(sizeBy(func))).toEqual([{ v: overall }]);
    expect(await analyze({ ...sizeBy(func), q: 'nowhere' })).toEqual([{ v: ofNothing }]);
  });

  test('quantiles interpolate', async () => {
    const rows = await analyze({ ...sizeBy('QUANTILES'), 'y.v.subsets': '0,50,87.5' });
    expect(rows).toEqual([{ v: { '0.0': 1, '50.0': 4, '87.5': 6.625 } }]);
  });

  test('sums and deviations keep their precision', async () => {
    const tenths = tableApi({ size: 'double' }, Array(1000).fill({ size: 0.1 }));
    expect(await tenths.json('analyze', sizeBy('SUM'))).toEqual([{ v: 100 }]);
    const large = tableApi({ size: 'double' }, [{ size: 1e12 + 1 }, { size: 1e12 + 3 }]);
    expect(await large.json('analyze', sizeBy('STDDEV'))).toEqual([{ v: 1 }]);
  });

  test.each([
    ['1 + 2 * 3 - 4 / 2 - 1', 4],
    ['-(size + 1) * -2', 16],
    ['pow(size, 2) + max(size, 10) + log10(100)', 61],
    ['rint(2.5) + round(2.5) + signum(-3) + IEEEremainder(size, 4)', 3],
    ['toDegrees(atan2(1, 1)) + cos(PI)', 44],
    ['ulp(1)', Number.EPSILON],
    ['floor(random()) + signum(time())', 1],
    ['size / 0', null],
    ['pow(day, 0)', null],
    [`${'1+'.repeat(4999)}1`, 5000],
  ])('formula %#', async (expr, value) => {
    expect(rounded(await analyze({ q: 'size:7', 'y.v.func': 'SUM', 'y.v.expr': expr }))).toEqual(
      rounded([{ v: value }]),
    );
  });

  test.each([
    ['size +', 6],
    ['2 * city', 4],
    ['constructor(1)', 0],
    ['size.constructor', 4],
    ['pow(2)', 0],
  ])('the formula %s is refused at %i', async (query, position) => {
    expect(await api.refusal('analyze', { 'y.v.func': 'SUM', 'y.v.expr': query })).toMatchObject({ query, position });
  });
});

describe('x', () => {
  test('a missing value makes no group, and each part of a multivalued one does', async () => {
    expect(await xs({ x: 'city' })).toEqual(['=Évry', 'Doha', 'Lyon']);
    expect(await xs({ x: 'size' })).toEqual([1, 2, 6, 7]);
    expect(await analyze({ x: 'tags', ...sizeBy('SUM') })).toEqual([
      { x: 'a', v: 3 },
      { x: 'b', v: 1 },
    ]);
  });

  test.each([
    [{ x: 'day', q: 'day:2020' }, [{ year: 2020, month: 12, day: 31 }]],
    [{ x: 'day', precision: 'year' }, [{ year: 2020 }, { year: 2021 }]],
    [
      { x: 'day', precision: 'week' },
      [
        { year: 2020, week: 53 },
        { year: 2021, week: 1 },
        { year: 2021, week: 5 },
      ],
    ],
    [{ x: 'day', precision: 'month', periodic: 'month' }, [{ month: 1 }, { month: 2 }, { month: 12 }]],
    [{ x: 'day', periodic: 'day' }, [{ day: 1 }, { day: 4 }, { day: 31 }]],
    [{ x: 'day', periodic: 'weekday', precision: 'year' }, [{ weekday: 0 }, { weekday: 3 }, { weekday: 4 }]],
    [{ x: 'day.yearday', timezone: 'America/Lima' }, [1, 4, 35, 366].map((yearday) => ({ yearday }))],
    [{ x: 'at', periodic: 'hour' }, [{ hour: 23 }]],
    [
      { x: ['at.minute', 'at.day'], timezone: 'Asia/Kolkata' },
      [
        { day: 10, minute: 0 },
        { day: 11, minute: 15 },
      ],
    ],
    [{ x: 'at.hour', timezone: 'Asia/Kolkata', output_timezone: 'UTC' }, [{ hour: 23 }]],
    [
      { x: ['city', 'tags'], q: 'lyon' },
      [
        { city: 'Lyon', tags: 'a' },
        { city: 'Lyon', tags: 'b' },
      ],
    ],
  ])('%j', async (parameters, expected) => expect(await xs(parameters)).toEqual(expected));

  test('groups too many to count in an array are counted all the same', async () => {
    const wide = tableApi(
      { twin: 'int' },
      Array.from({ length: 3000 }, (_, n) => ({ twin: -n })),
    );
    const rows = await wide.json('analyze', { x: ['n', 'twin'], 'y.c.func': 'COUNT' });
    expect([rows.length, rows.at(-1)]).toEqual([3000, { x: { n: 2999, twin: -2999 }, c: 1 }]);
  });

  test('a reply cut by the limit says so', async () => {
    const long = tableApi({}, Array(100_001).fill({}));
    const cut = await long.call('analyze', { x: 'n' });
    expect([cut.headers.get('ODS-Analyze-Truncated'), (await cut.json()).length]).toEqual(['true', 100_000]);
    expect((await long.call('analyze', { x: 'n', maxpoints: 5 })).headers.has('ODS-Analyze-Truncated')).toBe(false);
  });
});

describe('order', () => {
  test.each([
    ['v', ['Lyon', 'Doha', '=Évry']],
    ['-v', ['Doha', 'Lyon', '=Évry']],
    ['size', ['=Évry', 'Doha', 'Lyon']],
    ['-x', ['Lyon', 'Doha', '=Évry']],
    ['-n,-x.city', ['Doha', '=Évry', 'Lyon']],
  ])('sort=%s', async (sort, expected) => expect(await xs({ x: 'city', ...sizeBy('SUM'), sort })).toEqual(expected));

  test('by one part of a date', async () => {
    const months = await xs({ x: ['day.year', 'day.month'], sort: 'x.day.month', maxpoints: 2 });
    expect(months).toEqual([
      { year: 2021, month: 1 },
      { year: 2021, month: 2 },
    ]);
  });

  test('a running total follows x whatever the sort, and runs apart for each value of a second x', async () => {
    const running = async (more) =>
      (await analyze({ ...sizeBy('SUM'), 'y.v.cumulative': true, ...more })).map(({ v }) => v);
    expect(await running({ x: 'day', sort: '-x' })).toEqual([9, 9, 3, 1]);
    expect(await running({ x: ['day', 'city'] })).toEqual([1, 2, 7, null]);
  });
});

test('agg sums up a series over every group', async () => {
  const result = await analyze({
    x: 'city',
    ...sizeBy('SUM'),
    'agg.a.func': 'MIN,MAX',
    'agg.a.expr': 'v',
    sort: 'v',
    maxpoints: 1,
  });
  expect(result).toEqual({ results: [{ x: 'Lyon', v: 7 }], aggregations: { a: { min: 2, max: 7 } } });
});

test('join attaches the records of another dataset', async () => {
  const sales = datasetOf('sales', { area: 'int' }, [{ area: 75 }, { area: 75 }, { area: 99 }]);
  const areas = datasetOf('areas', { code: 'text', name: 'text' }, [
    { code: '13', name: 'South' },
    { code: '75', name: 'Paris' },
  ]);
  const join = 'join.j.remotedataset=areas&join.j.remotekey=code&join.j.localkey=area&join.j.fields=name';
  const rows = await apiOf(portalOf(sales, areas)).json('analyze', `dataset=sales&y.n.func=COUNT&${join}`);
  expect(rows).toEqual([
    { x: [expect.objectContaining({ fields: { name: 'Paris' } })], n: 2 },
    { x: [], n: 1 },
  ]);
});

test('CSV has a column for each part and percentile, and keeps formulas as text', async () => {
  const series = { ...sizeBy('QUANTILES'), 'y.v.subsets': 50 };
  const reply = await api.call('analyze', {
    x: ['city', 'day.year'],
    ...series,
    q: 'day:2021',
    format: 'csv',
    csv_separator: ',',
  });
  expect(await reply.text()).toBe("x.city,x.day.year,v.50.0\r\n'=Évry,2021,\r\nDoha,2021,2\r\nLyon,2021,6\r\n");
});

test.each([
  [{ x: 'nosuch' }, /no field/],
  [{ x: 'city.year' }, /no dates/],
  [{ x: 'day.century' }, /not a part/],
  [{ x: 'day', precision: 'hour' }, /only to the day/],
  [{ x: 'day', precision: 'year', periodic: 'month' }, /finer/],
  [{ 'y.v.func': 'MEDIAN' }, /one of/],
  [{ 'y.v.func': 'SUM' }, /"y.v.expr" parameter is missing/],
  [{ ...sizeBy('QUANTILES'), 'y.v.subsets': 101 }, /0 to 100/],
  [{ x: 'city', sort: 'nosuch' }, /Cannot sort/],
  [{ x: 'city', 'y.x.func': 'COUNT' }, /cannot be named/],
  [{ 'agg.a.func': 'MIN', 'agg.a.expr': 'nosuch' }, /must name a series/],
])('%j is refused', async (parameters, message) => {
  expect((await api.refusal('analyze', parameters)).error).toMatch(message);
});
