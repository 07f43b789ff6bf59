import { expect, test } from 'vitest';
import { restoreIndexes, storeIndexesSoon } from '../../../src/backend/portal/stored-indexes.js';
import { largeWordIndexes } from '../../../src/backend/table/word-index.js';
import { apiOf, datasetOf, portalOf } from '../harness.js';

test('a large word index is stored, and used again only for the same file', async () => {
  const rows = Array.from({ length: 1200 }, (_, n) => ({ long: `w${n} ${'x'.repeat(900)}`, short: 'a' }));
  const read = () => datasetOf('t', { long: 'text', short: 'text' }, rows);
  const kept = new Map();
  const store = {
    get: async (key) => kept.get(key),
    set: async (key, value) => void kept.set(key, structuredClone(value)),
  };
  storeIndexesSoon({ store, key: 't', basis: 'first' }, [read().table]);
  await expect.poll(() => kept.size).toBe(1);
  const [stored] = [...kept.values()][0].byTable;
  expect([...stored.keys()]).toEqual(['long']);

  const [same, changed] = [read(), read()];
  await restoreIndexes({ store, key: 't', basis: 'first' }, [same.table]);
  await restoreIndexes({ store, key: 't', basis: 'second' }, [changed.table]);
  const usesStored = ({ table }) => largeWordIndexes(table).get('long') === stored.get('long');
  expect([same, changed].map(usesStored)).toEqual([true, false]);
  expect((await apiOf(portalOf(same)).json('search', 'dataset=t&q=w119')).nhits).toBe(11);
});
