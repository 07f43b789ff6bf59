import { expect, test } from 'vitest';
import { fetchIndexes, restoreIndexes, storeIndexesSoon } from '../../../src/backend/portal/stored-indexes.js';
import { repeatsOf } from '../../../src/backend/table/record-ids.js';
import { largeWordIndexes } from '../../../src/backend/table/word-index.js';
import { apiOf, datasetOf, portalOf } from '../harness.js';

test('large indexes are stored, and used again only for the same file', async () => {
  const rows = Array.from({ length: 1200 }, (_, n) => ({ long: `w${n} ${'x'.repeat(900)}`, short: 'a' }));
  const read = () => datasetOf('t', { long: 'text', short: 'text' }, [...rows, rows[0]]);
  const kept = new Map();
  const store = {
    get: async (key) => kept.get(key),
    set: async (key, value) => void kept.set(key, structuredClone(value)),
  };
  storeIndexesSoon({ store, key: 't', basis: 'first' }, [read().table]);
  await expect.poll(() => kept.size).toBe(1);
  const [{ words: stored, repeats }] = [...kept.values()][0].byTable;
  expect([...stored.keys()]).toEqual(['long']);

  const [same, changed] = [read(), read()];
  restoreIndexes([same.table], await fetchIndexes({ store, key: 't', basis: 'first' }));
  restoreIndexes([changed.table], await fetchIndexes({ store, key: 't', basis: 'second' }));
  const usesStored = ({ table }) => largeWordIndexes(table).get('long') === stored.get('long');
  expect([same, changed].map(usesStored)).toEqual([true, false]);
  expect(repeats.at(-1)).toBe(1);
  expect([same, changed].map(({ table }) => repeatsOf(table) === repeats)).toEqual([true, false]);
  expect((await apiOf(portalOf(same)).json('search', 'dataset=t&q=w119')).nhits).toBe(11);
});
