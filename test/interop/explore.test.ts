import { ApiClient, NotFoundError, UserError, field, fromCatalog, string } from '@opendatasoft/api-client';
import { expect, test } from 'vitest';
import { DATASETS, servedDataset, valuesOf } from './support.js';

const AS_IN_VERSION_ONE = {
  geo_point_2d: ({ lat, lon }) => [lat, lon],
  geo_shape: ({ geometry }) => geometry,
  text: (value) => [value].flat().join(),
};

test.each(DATASETS)("the vendor's client pages through the same records as v1: $id", async ({ folder, id }) => {
  const { url, dataset, records } = await servedDataset(folder, id);
  const client = new ApiClient({ domain: url });
  const rows: object[] = [];
  for (let total = 1; rows.length < total;) {
    const page = await client.get(fromCatalog().dataset(id).records().limit(100).offset(rows.length));
    total = page.total_count;
    rows.push(...page.results);
  }

  const { fields } = dataset;
  const read = (row) => (name, index) => row[name] && (AS_IN_VERSION_ONE[fields[index].type]?.(row[name]) ?? row[name]);
  expect(rows.map((row) => valuesOf(fields, read(row)))).toEqual(
    records.map((record) => valuesOf(fields, (name) => record.fields[name])),
  );
});

test("the vendor's client filters, groups, lists facets and tells errors apart", async () => {
  const { url, search } = await servedDataset('test/fixtures/portal', 'quakes');
  const client = new ApiClient({ domain: url });
  const quakes = () => fromCatalog().dataset('quakes');
  const strong = await search('net:us AND mag>=5');

  const where = `${field('net')}:${string('us')} and mag >= 5`;
  const groups = await client.get(quakes().records().where(where).select('count(*) as n').groupBy('net').orderBy('-n'));
  expect(groups.results).toEqual([{ net: 'us', n: strong.length }]);
  const { facets } = await client.get(quakes().facets().facet('net').refine('net:us').where('mag >= 5'));
  expect(facets[0].facets).toEqual([{ name: 'us', value: 'us', count: strong.length, state: 'refined' }]);
  const catalog = await client.get(fromCatalog().datasets().where('"earthquakes"'));
  expect(catalog.results.map((dataset) => dataset.dataset_id)).toEqual(['quakes']);

  await expect(client.get(quakes().records().where('nothing > 1'))).rejects.toBeInstanceOf(UserError);
  await expect(client.get(fromCatalog().dataset('nothing').records())).rejects.toBeInstanceOf(NotFoundError);
});
