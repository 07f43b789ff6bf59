import { gzipSync } from 'node:zlib';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Job } from '../../../src/backend/ingest/job.js';
import { encoded, fixture, read, readAll } from './support.js';

const zip = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]),
    ),
  );

describe('JSON', () => {
  const RECORDS = '[{"name":"A","size":1.234},{"size":2,"name":"B"}]';

  test('a key that the first record lacks keeps its place', async () => {
    const { names, rows } = await read('[{"b":1,"d":2},{"a":3,"b":4,"c":5,"d":6,"e":7}]');
    expect([names.join(''), rows[1]]).toEqual(['abcde', [3, 4, 5, 6, 7]]);
  });

  test.each([
    ['a list', RECORDS],
    ['lines', '{"name":"A","size":1.234}\r\n\n{"name":"B","size":2}\n'],
    ['an envelope', `{"meta":{"v":1},"result":{"records":${RECORDS}}}`],
    ['a list under any name', `{"title":"T","tags":["x"],"trees":${RECORDS}}`],
    ['lists of cells', '[["name","size"],["A",1.234],["B",2]]'],
    ['an object for each column', '{"name":{"0":"A","1":"B"},"size":{"0":1.234,"1":2}}'],
    ['rows beside their columns', '{"columns":["name","size"],"data":[["A",1.234],["B",2]]}'],
    ['rows beside their fields', '{"fields":[{"id":"name"},{"id":"size"}],"records":[["A",1.234],["B",2]]}'],
    [
      'rows beside a view',
      '{"meta":{"view":{"columns":[{"name":"name"},{"name":"size"}]}},"data":[["A",1.234],["B",2]]}',
    ],
    ['a page after its description', `[{"page":1,"total":2},${RECORDS}]`],
    ['search hits', '{"hits":{"hits":[{"_source":{"name":"A","size":1.234}},{"_source":{"name":"B","size":2}}]}}'],
    ['a list for each column', '{"name":["A","B"],"size":[1.234,2]}'],
    ['UTF-16', Buffer.from(`\ufeff${RECORDS}`, 'utf16le')],
    ['gzip', gzipSync(RECORDS)],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      names: ['name', 'size'],
      rows: [
        ['A', 1.234],
        ['B', 2],
      ],
      warnings: '',
    });
  });

  test('nested objects become columns, lists several values, and late keys count', async () => {
    const { labels, rows, fields } = await read(
      '[{"a":null,"tags":["x, y","z"]},{"a":{"b":1},"tags":[],"at":{"lon":2.5,"lat":48.5}}]',
    );
    expect(labels).toEqual(['a.b', 'tags', 'at']);
    expect(rows).toEqual([
      [null, 'x, y;z', null],
      [1, null, [48.5, 2.5]],
    ]);
    expect(fields[1]!.annotations).toContainEqual({ name: 'multivalued', args: [';'] });
  });

  test("Python's NaN is a missing value", async () => {
    expect((await read('[{"a": NaN, "b": "NaN, x"}, {"a": 1.5}]')).rows).toEqual([
      [null, 'NaN, x'],
      [1.5, null],
    ]);
  });

  test('long integers keep every digit', async () => {
    const { rows } = await read(
      '[{"id":12345678901234567891,"text":"a:12345678901234567891,","x":0.12345678901234567}]',
    );
    expect(rows).toEqual([['12345678901234567891', 'a:12345678901234567891,', 0.12345678901234566]]);
  });

  test("a portal's own downloads have the latitude first", async () => {
    const record = {
      datasetid: 'd',
      recordid: 'r',
      fields: { name: 'A', at: [25.285, 51.531], photo: { id: 'f', filename: 'a.jpg' } },
    };
    expect((await read(JSON.stringify([record]))).rows).toEqual([['A', [25.285, 51.531], 'a.jpg']]);
    const feature = {
      type: 'Feature',
      properties: { at: [25.285, 51.531] },
      geometry: { type: 'Point', coordinates: [51.531, 25.285] },
    };
    expect(await read(JSON.stringify({ type: 'FeatureCollection', features: [feature] }))).toMatchObject({
      rows: [[[25.285, 51.531]]],
      warnings: '',
    });
  });

  test('one page of an answer says how many of how many it has', async () => {
    expect((await read(`{"nhits":2500,"records":${RECORDS}}`)).warnings).toContain('2 of 2,500 records');
  });

  test.each([
    ['[\n{"a":1},\n{"a":\n2,}\n]', 'line 4'],
    ['[\n{"a":1},\n{"a":oops}]', 'line 3'],
    ['{"a":1}\n{"a":2}\n{"a":', 'line 3'],
    ['{"type":"FeatureCollection","features":[', 'cut short'],
    ['{"error":"Unknown dataset"}', 'Unknown dataset'],
  ])('%j is refused', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe('map formats', () => {
  test('each object of a topology is a layer', async () => {
    const topology = JSON.stringify({
      type: 'Topology',
      transform: { scale: [0.5, 0.5], translate: [10, 20] },
      arcs: [
        [
          [0, 0],
          [2, 2],
        ],
      ],
      objects: {
        roads: {
          type: 'GeometryCollection',
          geometries: [{ type: 'LineString', arcs: [0], id: '01', properties: { name: 'A1' } }],
        },
        town: { type: 'Point', coordinates: [2, 4] },
      },
    });
    expect(await readAll(topology)).toMatchObject([
      {
        report: { layer: 'roads' },
        rows: [
          [
            '01',
            'A1',
            {
              type: 'LineString',
              coordinates: [
                [10, 20],
                [11, 21],
              ],
            },
          ],
        ],
      },
      { report: { layer: 'town' }, rows: [[[22, 11]]] },
    ]);
    await expect(read(topology, { layer: 'road' })).rejects.toThrow('Did you mean "roads"?');
  });

  const KML = `<?xml version="1.0" encoding="ISO-8859-1"?><!-- saved --><kml xmlns="http://www.opengis.net/kml/2.2"><Document>
    <Style id="s"><IconStyle><scale>2</scale></IconStyle></Style><Folder><Placemark><name>Musée</name><styleUrl>#s</styleUrl>
    <description><![CDATA[<b>Art</b>]]></description><ExtendedData><Data name="rooms"><value>12</value></Data></ExtendedData>
    <Point><coordinates>2.33,48.86,0</coordinates></Point></Placemark></Folder></Document></kml>`;

  test.each([
    ['KML', KML],
    ['KML in its declared encoding', encoded(KML, 'windows-1252')],
    ['KMZ', zip({ 'doc.kml': KML, 'images/icon.png': 'x' })],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      names: ['name', 'description', 'rooms', 'geo_point_2d'],
      rows: [['Musée', '<b>Art</b>', 12, [48.86, 2.33]]],
      warnings: '',
    });
  });

  test('GPX', async () => {
    const { rows } = await read(`<gpx version="1.1"><wpt lat="45" lon="6"><name>Hut</name></wpt>
      <trk><name>Walk</name><trkseg><trkpt lat="45" lon="6"/><trkpt lat="46" lon="7"/></trkseg></trk></gpx>`);
    expect(rows).toEqual([
      [
        'Walk',
        {
          type: 'LineString',
          coordinates: [
            [6, 45],
            [7, 46],
          ],
        },
      ],
      ['Hut', { type: 'Point', coordinates: [6, 45] }],
    ]);
  });

  test('KML folders become a column', async () => {
    const folder = (name: string) =>
      `<Folder><name>${name}</name><Placemark><name>A</name><Point><coordinates>2,48</coordinates></Point></Placemark></Folder>`;
    const { rows } = await read(`<kml><Document>${folder('Schools')}${folder('Parks')}</Document></kml>`);
    expect(rows.map((row) => row[1])).toEqual(['Schools', 'Parks']);
  });

  test('the dates of Esri JSON are dates', async () => {
    const json = '{"fields":[{"name":"d","type":"esriFieldTypeDate"}],"features":[{"attributes":{"d":1709942400000}}]}';
    expect((await read(json)).rows).toEqual([['2024-03-09']]);
  });

  test.each([
    ['parks', 'UTF-8', 'Forêt'],
    ['parks', 'System', 'Forêt'],
    ['halls', '1252', 'قاعة'],
  ])('the Shapefile %s is read despite a .cpg of %s', async (layer, cpg, name) => {
    const files = unzipSync(fixture('shapefiles.zip'));
    const path = Object.keys(files).find((path) => path.endsWith(`${layer}.shp`))!;
    const { rows } = await read(zip({ ...files, [path.replace('.shp', '.cpg')]: cpg }), { layer });
    expect(rows[0]![0]).toBe(name);
  });

  test('other data in the zip of a Shapefile is reported, and WGS 84 needs no conversion', async () => {
    const files = { ...unzipSync(fixture('shapefiles.zip')), 'visits.csv': 'a,b\n1,2', 'about.txt': 'Parks' };
    const { warnings, report } = await read(zip(files), { layer: 'parks' });
    expect(warnings).toContain('To publish "visits.csv", unzip it');
    expect(report.crs).toBeUndefined();
  });

  test('KML that is cut short is refused', async () => {
    await expect(read(KML.slice(0, -40))).rejects.toThrow('not valid KML');
  });

  // Written by GDAL: "halls" in the British National Grid and UTF-8, and "parks" in degrees and Windows-1252 with no .cpg.
  test('each Shapefile in a zip is a layer, converted by its .prj', async () => {
    const [halls, parks] = await readAll(fixture('shapefiles.zip'));
    expect(halls).toMatchObject({
      report: { format: 'shapefile', layer: 'halls' },
      labels: ['name', 'code', 'seats', 'opened', 'Location'],
      rows: [
        ['قاعة', '007', 120, '1986-11-17', [expect.closeTo(53.3641, 3), expect.closeTo(-2.2985, 3)]],
        ['Annexe', '010', null, null, null],
      ],
    });
    expect(parks!.rows).toMatchObject([['Forêt', { type: 'Polygon' }]]);
  });
});

test('each data file in a zip is a layer, and a bad one spoils no other', async () => {
  const tables = await readAll(
    zip({
      'a.csv': 'x,y\nq,r',
      'sub/b.json': '[{"z":1,"w":2}]',
      'c.json': '[{',
      'README.txt': 'Hi',
      '__MACOSX/._a.csv': '\0',
    }),
  );
  expect(tables.map(({ report }) => report.layer)).toEqual(['a', 'b']);
  expect(tables[0]!.warnings).toContain('c.json cannot be read');
});

test.each<[string, string | Uint8Array]>([
  ['.xls', Buffer.from('d0cf11e0a1b11ae10000', 'hex')],
  ['PDF', '%PDF-1.7\n'],
  ['HTML', '\n<!DOCTYPE html><title>404</title>'],
  ['HTML', '<html>\n<body>Sign in</body></html>'],
  ['<Error>', '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>'],
  ['.ods', zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' })],
  ['Word', zip({ '[Content_Types].xml': '', 'word/document.xml': '' })],
  ['no data file', zip({ 'a.png': 'x', 'b.png': 'y' })],
  ['Shapefile', Buffer.from('0000270a00000000', 'hex')],
  ['Git LFS', 'version https://git-lfs.github.com/spec/v1\n'],
  ['not text', Uint8Array.from({ length: 500 }, (_, index) => (index * 37) % 256)],
  ['empty', ''],
  ['empty', '\ufeff \n,,\n'],
])('what is not read is refused by name: %s', async (name, content) => {
  await expect(read(content)).rejects.toMatchObject({ kind: 'file', message: expect.stringContaining(name) });
});

describe('limits', () => {
  const LARGE = `a,b\n${'1,2\n'.repeat(500_000)}`;

  test('hold after unzipping, whatever size a zip claims', async () => {
    const lying = Buffer.from(zip({ 'a.csv': LARGE }));
    lying.writeUInt32LE(10, lying.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
    for (const content of [gzipSync(LARGE), zip({ 'a.csv': LARGE }), lying]) {
      await expect(read(content, {}, new Job(1e6))).rejects.toThrow('limit of 1 MB once unzipped');
    }
  });

  test('2,000 columns are read, and no more', async () => {
    const keys = (count: number) => Array.from({ length: count }, (_, index) => `c${index}`);
    expect((await read(`${keys(2000)}\n${keys(2000).fill('x')}`)).names).toHaveLength(2000);
    await expect(read(`${keys(2001)}`)).rejects.toThrow('2,000 columns');
    await expect(read(JSON.stringify(keys(2001).map((key) => ({ [key]: 1 }))))).rejects.toThrow('2,000 columns');
  });

  test('a changed byte in a zip, or a gzip cut short, is noticed', async () => {
    const stored = Buffer.from(zipSync({ 'a.csv': [strToU8('a,b\n1,2'), { level: 0 }] }));
    stored.write('7', stored.indexOf('1,2'));
    await expect(read(stored)).rejects.toThrow('damaged');
    await expect(read(gzipSync(LARGE).subarray(0, -20))).rejects.toThrow('damaged');
  });
});
