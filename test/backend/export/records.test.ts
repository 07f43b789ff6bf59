import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import { ByteBuffer } from '../../../src/backend/export/byte-buffer.js';
import { writeExcel } from '../../../src/backend/export/excel.js';
import { toStream } from '../../../src/backend/export/stream.js';
import { allRows } from '../../../src/backend/query/rows.js';
import { RequestParameters } from '../../../src/backend/routes/parameters.js';
import { TimeZone } from '../../../src/backend/table/time-zone.js';
import { datasetOf, referenceApi, tableApi } from '../harness.js';
import { bytesOf, lacks, ogrLayers } from './readers.js';

const ARABIC = 'الدَّوْحَة à Orléans';
const MARKUP = '=1+1 <b>&amp;"]]>';
const SQUARE = [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 4],
  [0, 0],
];
const HOLE = [
  [1, 1],
  [2, 1],
  [2, 2],
  [1, 1],
];
const LINE = {
  type: 'LineString',
  coordinates: [
    [0, 0],
    [1, 2],
  ],
};

const SCHEMA = {
  label: 'text',
  size: 'double',
  count: 'int',
  day: 'date',
  at: 'datetime',
  open: 'boolean',
  place: 'geo_point_2d',
  shape: 'geo_shape',
};
const api = tableApi(SCHEMA, [
  {
    label: ARABIC,
    size: -1.25,
    count: 3e9,
    day: '2024-02-29',
    at: '2024-03-09T08:15:00Z',
    open: 'true',
    place: [25.29, 51.53],
  },
  { label: MARKUP, size: 1e-7, shape: { type: 'Polygon', coordinates: [SQUARE, HOLE] } },
  {
    day: '1850-01-01',
    shape: { type: 'GeometryCollection', geometries: [LINE, { type: 'Point', coordinates: [5, 6] }] },
  },
  { label: 'nowhere' },
]);
const portal = referenceApi();

const download = async (format: string, more = {}, from = api) =>
  bytesOf(await from.call('download', { format, ...more }));
const readSheets = (bytes: Uint8Array) => readWorkbook(new Blob([bytes as BlobPart]), { trim: false });

describe.skipIf(lacks('ogrinfo', 'gdal-bin'))('GDAL reads', () => {
  test('a Shapefile, with a layer for each kind of geometry', async () => {
    const layers = ogrLayers(await download('shp'), 't.shp.zip');
    const collection = { 'day (Date)': '1850/01/01', 'n (Integer)': '2' };
    expect(Object.keys(layers).sort()).toEqual(['t_lines', 't_multipoints', 't_points', 't_polygons']);
    expect(layers).toMatchObject({
      t_points: [
        {
          'label (String)': ARABIC,
          'size (Real)': '-1.2500000',
          'count (Integer64)': '3000000000',
          'day (Date)': '2024/02/29',
          'at (String)': '2024-03-09T08:15:00+00:00',
          geometry: 'POINT (51.53 25.29)',
        },
        { 'label (String)': 'nowhere' },
      ],
      t_polygons: [
        {
          'label (String)': MARKUP,
          'size (Real)': '0.0000001',
          geometry: 'POLYGON ((0 0,0 4,4 4,4 0,0 0),(1 1,2 1,2 2,1 1))',
        },
      ],
      t_lines: [{ ...collection, geometry: 'LINESTRING (0 0,1 2)' }],
      t_multipoints: [{ ...collection, geometry: expect.stringMatching(/^MULTIPOINT \(+5 6\)+$/) }],
    });
    expect(layers.t_points![1]).toEqual({ 'label (String)': 'nowhere', 'n (Integer)': '3' });
  });

  test("long names and values, cut at whole characters, with a note of what the format's limits did", async () => {
    const schema = {
      population_2020: 'int',
      population_2021: 'int',
      population: 'int',
      اسم_المدينة: 'text',
      place: 'geo_point_2d',
    };
    const row = {
      population_2020: 1,
      population_2021: 2,
      population: 3,
      اسم_المدينة: `a${'ب'.repeat(200)}`,
      place: [1, 2],
    };
    const zip = await download('shp', {}, tableApi(schema, [row]));
    expect(ogrLayers(zip, 't.shp.zip').t![0]).toMatchObject({
      'populati_2 (Integer)': '1',
      'populati_3 (Integer)': '2',
      'population (Integer)': '3',
      'اسم_ا (String)': `a${'ب'.repeat(126)}`,
    });
    const files = unzipSync(zip);
    expect(Object.keys(files)).toEqual(['t.shp', 't.shx', 't.dbf', 't.prj', 't.cpg', 't_notes.txt']);
    expect(strFromU8(files['t_notes.txt']!)).toMatch(/"population_2020" is named "populati_2"[^]*254 bytes: 1/);
  });

  test.each([
    ['kml', 't.kml'],
    ['geojson', 't.geojson'],
  ])('%s', async (format, filename) => {
    expect(Object.values(ogrLayers(await download(format), filename))[0]).toMatchObject([
      { 'label (String)': ARABIC, 'size (Real)': '-1.25', geometry: 'POINT (51.53 25.29)' },
      { 'label (String)': MARKUP, geometry: 'POLYGON ((0 0,4 0,4 4,0 4,0 0),(1 1,2 1,2 2,1 1))' },
      { geometry: 'GEOMETRYCOLLECTION (LINESTRING (0 0,1 2),POINT (5 6))' },
      { 'label (String)': 'nowhere' },
    ]);
  });

  test('Excel, with typed cells and datetimes in the zone asked for', async () => {
    const [first, second] = ogrLayers(await download('xls', { q: 'n<2', timezone: 'Asia/Qatar' }), 't.xlsx').t!;
    expect(first).toMatchObject({
      'label (String)': ARABIC,
      'size (Real)': '-1.25',
      'day (Date)': '2024/02/29',
      'at (DateTime)': '2024/03/09 11:15:00',
    });
    expect(second!['label (String)']).toBe(MARKUP);
  });

  test.each([
    ['shp', 'd.shp.zip'],
    ['kml', 'd.kml'],
    ['xlsx', 'd.xlsx'],
  ])('%s of real data, filtered, and of no match at all', async (format, filename) => {
    const count = async (parameters) =>
      Object.values(ogrLayers(await bytesOf(await portal.call('download', { format, ...parameters })), filename)).flat()
        .length;
    expect(await count({ dataset: 'quakes', 'exclude.net': 'us' })).toBe(1539);
    expect(await count({ dataset: 'zones' })).toBe(56);
    // GDAL takes a sheet's only row for data, even if it is the header.
    expect(await count({ dataset: 'zones', q: 'atlantis' })).toBe(format === 'xlsx' ? 1 : 0);
  });
});

describe('Excel', () => {
  test('cells keep their types, a date before 1900 is text, and nothing is a formula', async () => {
    const bytes = await download('xlsx', { fields: 'label,day,open', use_labels_for_header: true });
    expect((await readSheets(bytes))[0]!.data).toEqual([
      ['LABEL', 'DAY', 'OPEN'],
      [ARABIC, new Date('2024-02-29'), true],
      [MARKUP, null, null],
      [null, '1850-01-01', null],
      ['nowhere', null, null],
    ]);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']!)).not.toMatch(/<f[ >]/);
  });

  test('text too long for a cell goes on in the next', async () => {
    const long = `a${'😀'.repeat(40_000)}`;
    const bytes = await download('xlsx', { fields: 'text' }, tableApi({ text: 'text' }, [{ text: long }]));
    const [header, cells] = (await readSheets(bytes))[0]!.data;
    expect(header).toEqual(['text', 'text (2)', 'text (3)']);
    expect(cells!.join('')).toBe(long);
    expect(Math.max(...cells!.map((cell) => String(cell).length))).toBe(32_767);
  });

  test('rows too many for a sheet go on in the next', async () => {
    const dataset = datasetOf('t', { n: 'int' }, [{ n: 1 }, { n: 2 }, { n: 3 }]);
    const view = { dataset, fields: dataset.table.fields, zone: TimeZone.utc };
    const job = { ...view, rows: allRows(dataset.table), parameters: new RequestParameters([]), baseUrl: '' };
    expect(await readSheets(await bytesOf(new Response(toStream([writeExcel(job, 2)]))))).toEqual([
      { sheet: 't', data: [['n'], [1], [2]] },
      { sheet: 't 2', data: [['n'], [3]] },
    ]);
  });
});

describe('XML', () => {
  const parse = (bytes: Uint8Array) =>
    new DOMParser({ onError: (level, message) => level === 'warning' || expect.fail(message) }).parseFromString(
      strFromU8(bytes),
      'text/xml',
    );

  test.each([
    ['rss', 'item', 'description'],
    ['atom', 'entry', 'content'],
  ])('a search as %s has a page of entries, whose markup stays text', async (format, entry, body) => {
    const entries = parse(
      await bytesOf(await api.call('search', { format, rows: 2, fields: 'label' })),
    ).getElementsByTagName(entry);
    const textOf = (index: number, name: string) => entries[index]!.getElementsByTagName(name)[0]!.textContent;
    expect([entries.length, textOf(0, 'title'), textOf(0, 'georss:point')]).toEqual([2, ARABIC, '25.29 51.53']);
    expect(textOf(1, body)).toBe('LABEL: =1+1 &lt;b&gt;&amp;amp;&quot;]]&gt;');
  });

  test('a control character does not break the file', async () => {
    const odd = tableApi({ text: 'text', place: 'geo_point_2d' }, [{ text: 'a\u0001b\r\n_x0041_' }]);
    expect(parse(await download('kml', {}, odd)).getElementsByTagName('SimpleData')[0]!.textContent).toBe(
      'a\ufffdb\r\n_x0041_',
    );
    const sheet = parse(unzipSync(await download('xlsx', {}, odd))['xl/worksheets/sheet1.xml']!);
    expect(sheet.getElementsByTagName('t')[3]!.textContent).toBe('a_x0001_b\r\n_x005F_x0041_');
  });
});

test.each(['kml', 'shp'])('%s is refused for a dataset without places', async (format) => {
  expect((await portal.refusal('download', { dataset: 'films', format })).error).toMatch(/no points or shapes/);
});

test("a CSV's numbers are written as JavaScript writes them", () => {
  const decimal = fc
    .tuple(fc.maxSafeInteger(), fc.nat(17), fc.nat(9))
    .map(([digits, cut, places]) => Math.trunc(digits / 10 ** cut) / 10 ** places);
  const output = new ByteBuffer();
  const property = fc.property(fc.oneof(decimal, fc.double()), (value) => {
    output.number(value);
    expect(strFromU8(output.take())).toBe(String(value));
  });
  fc.assert(property, { seed: 9, numRuns: 5000 });
});
