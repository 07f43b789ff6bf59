import { QueryEngine } from '@comunica/query-sparql';
import { expect, test } from 'vitest';
import { servedDataset } from './support.js';

const engine = new QueryEngine();

/** Gives each solution as the values of its variables, in alphabetical order of their names. */
async function select(url: string, id: string, query: string): Promise<string[][]> {
  const prefixed = `PREFIX : <${url}/ld/ontologies/${id}/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ${query}`;
  const stream = await engine.queryBindings(prefixed, { sources: [`${url}/api/tpf/${id}/`] });
  const byName = ([a], [b]) => a.value.localeCompare(b.value);
  return (await stream.toArray()).map((solution) => [...solution].sort(byName).map(([, term]) => term.value)).sort();
}

test('Comunica answers a join as v1 does', async () => {
  const { url, search } = await servedDataset('test/fixtures/portal', 'quakes');
  const query = 'SELECT ?event ?mag WHERE { ?r :net "pr"; :event ?event; :mag ?mag. FILTER(?mag >= 3) }';
  const expected = (await search('net:pr AND mag>=3')).map(({ fields }) => [fields.event, String(fields.mag)]);
  expect(expected.length).toBeGreaterThan(1);
  expect(await select(url, 'quakes', query)).toEqual(expected.sort());
});

test('Comunica follows the pages of a pattern', async () => {
  const { url, records } = await servedDataset('test/fixtures/portal', 'quakes');
  expect(await select(url, 'quakes', 'SELECT * WHERE { ?a :event ?b }')).toEqual(
    records.map(({ recordid, fields }) => [`${url}/ld/resources/quakes/${recordid}`, fields.event]).sort(),
  );
});

test('Comunica reads every value of awkward data, and finds each record again by each of them', async () => {
  const id = '2024-odd-places';
  const { url, records } = await servedDataset('test/fixtures/awkward', id);
  const triples = await select(url, id, 'SELECT * WHERE { ?a ?b ?c }');
  expect(triples).toHaveLength(records.flatMap(({ fields }) => Object.keys(fields)).length);
  expect(await select(url, id, 'SELECT ?b WHERE { ?a :almsaha "1.5"^^xsd:double; :name ?b }')).toEqual([
    ['حديقة البدع'],
  ]);
  const rejoined = await select(url, id, 'SELECT ?a ?b ?c WHERE { ?a ?b ?c. ?d ?b ?c. FILTER(?a = ?d) }');
  expect(rejoined).toEqual(triples);
});
