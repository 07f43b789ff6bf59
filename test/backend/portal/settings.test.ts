import { expect, test } from 'vitest';
import { fixture } from '../ingest/support.js';
import { listing, portalOver, recordsOf } from './support.js';

test('every key of version 1 keeps its meaning', async () => {
  const files = Object.fromEntries(['halls.csv', 'halls.xlsx', 'shapefiles.zip'].map((name) => [name, fixture(name)]));
  const { portal } = portalOver({ 'portal.json': fixture('portal-v1.json'), ...files });
  const catalog = await portal.catalog();
  expect(await portal.title()).toBe('Halls');
  expect(catalog.map(({ datasetid }) => datasetid)).toEqual(['halls', 'halls-halls', 'shapefiles-parks', 'inline']);
  expect(catalog[0]).toMatchObject({
    features: ['geo'],
    metas: { title: 'Village halls', theme: ['Culture'] },
    extra_metas: { visualization: { map_marker_color: '#24608f' } },
    interop_metas: { dcat: { contact_name: 'Parish council' } },
    attachments: [{ id: 'original', title: 'As received' }],
    alternative_exports: [{ id: 'halls_csv', description: 'The same' }],
  });
  expect(catalog[0]!.fields[0]).toEqual({
    name: 'name',
    label: 'Name',
    type: 'text',
    description: 'As signposted',
    annotations: [{ name: 'id' }],
  });
  const place = [expect.closeTo(53.3641, 3), expect.closeTo(-2.2985, 3)];
  expect(recordsOf(await portal.dataset('halls'))).toEqual([
    {
      name: 'Café',
      area: 1.25,
      opened: '2024-07-01T11:00:00+00:00',
      checked: '2024-01-07',
      rent: 1250,
      gate: place,
      e: 380230,
      n: 385291,
      geo_point_2d: place,
    },
  ]);
});

const entry = (settings: object) => listing({ file: 'a.csv', ...settings });

test.each([
  [entry({ seperator: ';' }), 'datasets[0].seperator is not a setting. Did you mean "separator"?'],
  ['{"language":"fr","datasets":[]}', 'language is not a setting. Put it in "site".'],
  [entry({ headerLine: 2 }), 'Did you mean "header_line"?'],
  [entry({ title: 'A' }), 'datasets[0].title is not a setting. Put it in "metas".'],
  [entry({ metas: { titel: 'A' } }), 'datasets[0].metas.titel is not known. Did you mean "title"?'],
  [entry({ metas: { timezone: 'Paris' } }), 'datasets[0].metas.timezone must be a time zone'],
  [
    entry({ fields: [{ name: 'a', type: 'doubel' }] }),
    /datasets\[0\]\.fields\[0\]\.type must be one of .* Did you mean "double"\?/,
  ],
  [entry({ fields: [{ name: 'a', facet: true }] }), '"annotations": [{ "name": "facet" }]'],
  [
    entry({ fields: [{ name: 'a', annotations: [{ name: 'facets' }] }] }),
    'annotations[0].name is not known. Did you mean "facet"?',
  ],
  [entry({ fields: [{ name: 'a' }, { name: 'a' }] }), 'datasets[0].fields has the name "a" twice.'],
  [entry({ header_line: '2' }), 'datasets[0].header_line must be a number, not "2".'],
  [entry({ encoding: 'klingon' }), 'datasets[0].encoding must be an encoding'],
  [entry({ coordinates: { x: 'a' } }), 'datasets[0].coordinates.y is missing.'],
  [entry({ datasetid: 'a/b' }), 'datasets[0].datasetid must be made of letters'],
  [listing({}), 'datasets[0].file is missing.'],
  [listing({ file: 'a', datasetid: 'x' }, { file: 'b', datasetid: 'x' }), 'datasets has the datasetid "x" twice.'],
  ['{"version":2,"datasets":[]}', 'version is 2, but this release reads only version 1.'],
  ['[]', 'must be an object'],
  ['{\n"datasets": [\n{"file": "a.csv"},\n]\n}', 'portal.json: It is not valid JSON at line 3'],
  ['<!doctype html><title>Not found</title>', 'web page'],
])('%s is refused', async (settings, message) => {
  await expect(portalOver({ 'portal.json': settings }).portal.title()).rejects.toThrow(message);
});

test("a mark, a portal's own metadata and the keys of its descriptions are accepted", async () => {
  const metas = { license_url: 'https://example.org', theme_fr: 'A', references: 'x', attributions: ['y'] };
  const settings = `\ufeff${entry({ metas, has_records: true, fields: [{ name: 'a', description: null, annotations: [{ name: 'timerangeFilter' }] }] })}`;
  expect(await portalOver({ 'portal.json': settings, 'a.csv': 'a,b\nx,y' }).portal.catalog()).toHaveLength(1);
});

test('facets are guessed for a data package, which cannot name any', async () => {
  const resources = [{ path: 'a.csv', schema: { fields: [{ name: 'kind', type: 'string' }] } }];
  const { portal } = portalOver({ 'datapackage.json': JSON.stringify({ resources }), 'a.csv': 'kind\nx\ny\nx\ny' });
  expect((await portal.dataset('a')).table.fields[0]!.annotations).toContainEqual({ name: 'facet' });
});

test('a data package stands in for portal.json', async () => {
  const fields = [
    { name: 'Code', type: 'string', title: 'Area code' },
    { name: 'Day', type: 'date', format: '%m/%d/%Y' },
    { name: 'Cost', type: 'number', decimalChar: ',' },
    { name: 'At', type: 'geopoint' },
  ];
  const pack = {
    title: 'Budget',
    licenses: [{ name: 'CC0-1.0' }],
    resources: [
      {
        name: 'costs',
        path: 'data/c.csv',
        description: 'A < B',
        dialect: { delimiter: '|' },
        schema: { fields, primaryKey: 'Code', missingValues: ['', 'x'] },
      },
      { name: 'rates', data: [{ rate: 2 }] },
      {
        name: 'bare',
        path: 'b.csv',
        dialect: { header: false },
        schema: { fields: [{ name: 'Town' }, { name: 'Country' }] },
      },
    ],
  };
  const { portal } = portalOver({
    'datapackage.json': JSON.stringify(pack),
    'data/c.csv': 'Code|Day|Cost|At\n12|01/02/2024|1,250|2.35, 48.85\n13|x|x|x',
    'b.csv': 'Doha,Qatar',
  });
  const costs = await portal.dataset('costs');
  expect(await portal.title()).toBe('Budget');
  expect(costs.description.metas).toMatchObject({ license: 'CC0-1.0', description: '<p>A &#60; B</p>' });
  expect(costs.description.fields[0]).toMatchObject({ label: 'Area code', annotations: [{ name: 'id' }] });
  expect(recordsOf(costs)).toEqual([{ code: '12', day: '2024-01-02', cost: 1.25, at: [48.85, 2.35] }, { code: '13' }]);
  expect(recordsOf(await portal.dataset('rates'))).toEqual([{ rate: 2 }]);
  expect(recordsOf(await portal.dataset('bare'))).toEqual([{ town: 'Doha', country: 'Qatar' }]);
});
