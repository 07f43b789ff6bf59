import { Parser, termToId } from 'n3';
import { expect, test } from 'vitest';
import { datasetOf } from '../../harness.js';
import { BASE, portalApi } from '../support.js';

const XSD = 'http://www.w3.org/2001/XMLSchema#';
const HYDRA = 'http://www.w3.org/ns/hydra/core#';
const field = (name: string) => `${BASE}ld/ontologies/parks/${name}`;
const api = portalApi();

async function read(reply: Response) {
  const format = reply.headers.get('Content-Type')!.replace(/;.*/, '');
  const quads = new Parser({ format }).parse(await reply.text());
  const control = (name: string) => quads.find(({ predicate }) => predicate.value === HYDRA + name);
  const data = quads.filter(({ subject }) => subject.value.startsWith(`${BASE}ld/`));
  return { format, data, control, total: Number(control('totalItems')!.object.value) };
}
const fragment = async (pattern: object, init?: RequestInit) => read(await api.get('tpf/parks/', pattern, init));

test.each([
  ['*/*', 'text/turtle', false],
  ['text/turtle;q=0.5, application/trig', 'application/trig', true],
  ['application/n-quads', 'application/n-quads', true],
])('answers %s with its controls', async (Accept, expected, hasGraph) => {
  const { format, data, total, control } = await fragment({ predicate: field('city') }, { headers: { Accept } });
  expect([format, total, data.map(({ object }) => object.value)]).toEqual([expected, 3, ['Paris', 'Paris', 'Doha']]);
  expect(control('template')!.object.value).toBe(`${BASE}api/tpf/parks/{?subject,predicate,object}`);
  expect(control('template')!.graph.termType === 'NamedNode').toBe(hasGraph);
});

test('finds each triple again by any of its parts', async () => {
  const { data } = await fragment({});
  expect(data).toHaveLength(30);
  for (const triple of data) {
    for (const parts of [['subject'], ['object'], ['predicate', 'object'], ['subject', 'predicate', 'object']]) {
      const found = await fragment(Object.fromEntries(parts.map((part) => [part, termToId(triple[part])])));
      const expected = data.filter((other) => parts.every((part) => other[part].equals(triple[part])));
      expect([found.total, found.data]).toEqual([expected.length, expected]);
    }
  }
});

test.each([
  [`"Doha"^^${XSD}string`, 1],
  [`"30"^^<${XSD}double>`, 1],
  [`"2024"^^${XSD}date`, 0],
  ['"30"', 0],
  ['"sea"', 1],
  ['"Doha"@en', 0],
  ['http://example.org/Doha', 0],
  ['?anything', 30],
])('matches the object %s as a term', async (object, total) => expect((await fragment({ object })).total).toBe(total));

test('pages across fields, and keeps odd names within IRIs', async () => {
  const rows = Array.from({ length: 700 }, (_, n) => ({ n, 'a> b': `v${n}` }));
  const large = portalApi(datasetOf('parks', { n: 'int', 'a> b': 'text' }, rows));
  const first = await read(await large.follow(`${BASE}api/tpf/parks/?other={^}`));
  const second = await read(await large.follow(first.control('next')!.object.value));
  expect([first.total, first.data.length, second.data.length]).toEqual([1400, 1000, 400]);
  expect([second.data[0]!.predicate.value, second.data[0]!.object.value]).toEqual([field('a%3E%20b'), 'v300']);
  expect([second.control('next'), second.control('previous')?.object.value]).toEqual([
    undefined,
    expect.stringContaining('page=1'),
  ]);
});

test.each([
  ['parks', { object: 'Doha' }, 400],
  ['parks', { page: 0 }, 400],
  ['parks', { graph: 'http://example.org/' }, 400],
  ['nothing', {}, 404],
  ['parks', {}, 406, { headers: { Accept: 'image/png' } }],
])('refuses %s with %j', async (id, parameters, status, init = undefined) => {
  expect(await api.text(`tpf/${id}/`, parameters, status, init)).toMatch(/^[^{].*\.\n$/);
});
