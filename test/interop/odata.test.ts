import { OData } from '@odata/client';
import { expect, test } from 'vitest';
import { DATASETS, servedDataset, valuesOf } from './support.js';

const clientOf = (url: string) => OData.New4({ serviceEndpoint: `${url}/api/odata/`, processCsrfToken: false });

test.each(DATASETS)('an OData client reads the same records as v1: $id', async ({ folder, id }) => {
  const { url, dataset, records } = await servedDataset(folder, id);
  const set = clientOf(url).getEntitySet<Record<string, never>>(id);
  const total = await set.count();
  const entities: Record<string, never>[] = [];
  while (entities.length < total)
    entities.push(...(await set.query(OData.newOptions().skip(entities.length).top(500))));

  // Properties come in the order of the fields, after the key. Their names may differ.
  const { fields } = dataset;
  const read = (entity: object) => (_, index) => {
    const value = Object.values(entity)[index + 1];
    return fields[index].type === 'geo_point_2d' ? value?.coordinates.toReversed() : value;
  };
  expect(entities.map((entity) => [entity.recordid, valuesOf(fields, read(entity))])).toEqual(
    records.map((record) => [record.recordid, valuesOf(fields, (name) => record.fields[name])]),
  );
  expect(await set.retrieve(records[1].recordid)).toMatchObject(entities[1]!);
});

test('an OData client filters, sorts and selects, and is told of a faulty filter', async () => {
  const { url, search } = await servedDataset('test/fixtures/portal', 'quakes');
  const set = clientOf(url).getEntitySet<{ mag: number }>('quakes');
  const filter = OData.newFilter().property('net').eq('us').property('mag').ge(5);
  const found = await set.query(OData.newOptions().filter(filter).orderby('mag', 'desc').select('mag'));
  const expected = (await search('net:us AND mag>=5')).map(({ fields }) => fields.mag).sort((a, b) => b - a);
  expect(found.map(({ mag }) => mag)).toEqual(expected);
  await expect(set.query(OData.newFilter().property('nothing').eq(1))).rejects.toThrow('There is no field "nothing"');
});
