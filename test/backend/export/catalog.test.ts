import { DOMParser } from '@xmldom/xmldom';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { apiOf, datasetOf, portalOf } from '../harness.js';
import { bytesOf, lacks, runOn } from './readers.js';

const TITLE = '=حدائق "Été" <b>';
const parks = datasetOf('parcs été', { place: 'geo_point_2d' }, [], {
  title: TITLE,
  description: '<p>All&eacute;es &amp; <em>lawns</em></p><script>run()</script><p>&lt;i&gt;</p>',
  publisher: 'Town hall',
  license: 'https://example.org/licence?a=1&b=|',
  theme: ['Nature', 'Sport'],
  modified: '2024-03-09T08:15:00+01:00',
  records_count: 42,
});
const others = Array.from({ length: 11 }, (_, n) =>
  datasetOf(`d${n}`, {}, [], { publisher: 'Region', license: 'CC0' }),
);
const api = apiOf(portalOf(parks, ...others), { publicBase: 'https://town.example/data/' });
const search = (query: string) => api.send(`/api/datasets/1.0/search/?${query}`);

const PAGE = 'https://town.example/data/explore/dataset/parcs%20%C3%A9t%C3%A9/';

test('CSV has a row for every match, however many', async () => {
  const read = async (query) =>
    Papa.parse(await (await search(query)).text(), { header: true, skipEmptyLines: true }).data;
  expect(await read('format=csv')).toHaveLength(12);
  expect(await read('format=csv&rows=3&start=10')).toHaveLength(2);
  expect(await read('format=csv&q=allees')).toMatchObject([
    {
      title: `'${TITLE}`,
      description: 'Allées & lawns <i>',
      theme: 'Nature,Sport',
      modified: '2024-03-09T07:15:00+00:00',
    },
  ]);
});

test('Excel has typed cells', async () => {
  const reply = await search('format=xls&refine.theme=Sport&rows=-1');
  expect(reply.headers.get('Content-Disposition')).toBe('attachment; filename="catalog.xlsx"');
  const [header, ...rows] = (await readWorkbook(await reply.blob()))[0]!.data;
  const records = rows.map((row) => Object.fromEntries(row.map((cell, column) => [header![column], cell])));
  expect(records).toMatchObject([{ datasetid: 'parcs été', title: TITLE, records_count: 42 }]);
});

test('RSS links to each dataset, and its description stays text', async () => {
  const xml = await (await search('format=rss&exclude.publisher=Region')).text();
  const items = [...new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName('item')];
  expect(items.map((item) => [...item.childNodes].map(({ textContent }) => textContent))).toEqual([
    [TITLE, PAGE, 'Allées &amp; lawns &lt;i&gt;', 'Sat, 09 Mar 2024 07:15:00 GMT', PAGE],
  ]);
});

describe.skipIf(lacks('rapper', 'raptor2-utils'))('rapper reads DCAT', () => {
  async function triples(format: string, syntax: string, filter = '') {
    const bytes = await bytesOf(await search(`format=${format}&${filter}`));
    const lines = runOn(bytes, 'catalog', 'rapper', ['-q', '-i', syntax, '-o', 'ntriples', 'FILE']);
    const unescaped = lines.replace(/\\u(\w{4})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    return unescaped.trim().split('\n').sort();
  }

  test('Turtle and RDF/XML say the same', async () => {
    expect(await triples('ttl', 'turtle')).toEqual(await triples('rdf', 'rdfxml'));
  });

  test('about the datasets that match', async () => {
    const found = await triples('ttl', 'turtle', 'q=lawns');
    const objects = (predicate) =>
      found.flatMap((line) => new RegExp(`^<${PAGE}> <\\S+[/#]${predicate}> (.*) \\.$`).exec(line)?.[1] ?? []);
    expect(found.filter((line) => line.endsWith('dcat#Dataset> .'))).toHaveLength(1);
    expect(objects('title')).toEqual([JSON.stringify(TITLE)]);
    expect(objects('license')).toEqual(['<https://example.org/licence?a=1&b=%7C>']);
    expect(objects('modified')[0]).toMatch(/^"2024-03-09T07:15:00.000Z"\^\^.*dateTime>$/);
    expect([objects('theme').length, objects('distribution').length]).toEqual([2, 6]);
    expect(found).toContain(`${objects('publisher')[0]} <http://xmlns.com/foaf/0.1/name> "Town hall" .`);
  });
});

test('a time with no offset is in UTC, wherever the backend runs', async () => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(() => void vi.unstubAllEnvs());
  const dated = apiOf(portalOf(datasetOf('t', { n: 'int' }, [{ n: 1 }], { modified: '2024-03-09T08:15:00' })));
  for (const path of [
    'datasets/1.0/search/?format=atom',
    'records/1.0/download/?dataset=t&format=atom',
    'records/1.0/search/?dataset=t',
  ]) {
    expect(await (await dated.send(`/api/${path}`)).text()).toMatch(/2024-03-09T08:15:00(\.000)?Z/);
  }
});
