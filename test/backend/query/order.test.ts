import fc from 'fast-check';
import { expect, test } from 'vitest';
import { top } from '../../../src/backend/query/top.js';
import { tableApi } from '../harness.js';

test('the top items are the start of a full sort', () => {
  const items = fc.uniqueArray(fc.nat(1000), { maxLength: 200, size: 'max' });
  const property = fc.property(items, fc.nat(30), (list, count) => {
    const compare = (a, b) => (a % 7) - (b % 7) || a - b;
    expect([...top(Uint32Array.from(list), count, compare)]).toEqual(list.toSorted(compare).slice(0, count));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a short page of many rows is the start of the full order, with ties and missing values', async () => {
  const sizes = fc.sample(fc.option(fc.noBias(fc.nat(300)), { nil: undefined }), { seed: 10, numRuns: 3000 });
  const api = tableApi(
    { size: 'int', rare: 'int' },
    sizes.map((size, n) => ({ size, rare: n % 900 ? undefined : n })),
  );
  for (const sort of ['size', '-size,n', 'rare', '-rare,size']) {
    expect(await api.ordered({ sort, start: 5, rows: 20 })).toEqual((await api.ordered({ sort })).slice(5, 25));
  }
});

test('text sorts as the language asked for does, with missing values last', async () => {
  const api = tableApi({ name: 'text' }, [{ name: 'Zed' }, {}, { name: 'Ärm' }, { name: 'boat' }]);
  expect(await api.ordered({ sort: 'name' })).toEqual([2, 3, 0, 1]);
  expect(await api.ordered({ sort: '-name' })).toEqual([0, 3, 2, 1]);
  expect(await api.ordered({ sort: 'name', lang: 'sv' })).toEqual([3, 0, 2, 1]);
  expect(await api.ordered({ sort: 'name', lang: 'not a language' })).toEqual([2, 3, 0, 1]);
  expect(await api.ordered({ sort: 'record_timestamp' })).toEqual([0, 1, 2, 3]);
});

test('a column with too many values to rank sorts the same way', async () => {
  const rows = Array.from({ length: 60_000 }, (_, n) => ({ name: `m${n}` }));
  const api = tableApi({ name: 'text' }, [{}, { name: 'Z' }, ...rows, { name: 'É' }]);
  expect(await api.ordered({ sort: 'name', rows: 2 })).toEqual([60_002, 2]);
  expect(await api.ordered({ sort: '-name', rows: 2 })).toEqual([1, 10_001]);
  expect(await api.ordered({ sort: '-name', q: 'NOT m' })).toEqual([1, 60_002, 0]);
});

test('with words and no sort, whole words and then short values come first', async () => {
  const names = ['Parisot', 'Villeparisis', 'A day in Paris', 'Paris', 'Paris 15'];
  const api = tableApi(
    { name: 'text' },
    names.map((name) => ({ name })),
  );
  expect(await api.ordered({ q: 'paris' })).toEqual([3, 4, 2, 0]);
  expect(await api.ordered({ q: 'n<3' })).toEqual([0, 1, 2]);
});
