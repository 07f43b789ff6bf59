import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { fromBlobs, toBlobs } from '../../../src/hosts/browser/blob-values.js';
import { datasetOf } from '../../backend/harness.js';

const LONG = 'é😀'.repeat(50_000);

test("a table's long columns are stored as blobs, and come back the same", async () => {
  const rows = Array.from({ length: 20_000 }, (_, n) => ({ name: `الدوحة ${n}`, size: n || undefined }));
  const { table } = datasetOf('t', { name: 'text', size: 'double', shape: 'geo_shape' }, rows);
  const snapshot = { tables: [{ table }], modified: new Date(0) };

  const stored = toBlobs(snapshot) as typeof snapshot;
  expect(Object.fromEntries(stored.tables[0]!.table.columns)).toMatchObject({
    name: { dictionary: { text: { blob: expect.any(Blob) } } },
    size: { values: { blob: expect.any(Blob) } },
  });
  expect(isDeepStrictEqual(await fromBlobs(stored), snapshot)).toBe(true);
});

test.each([
  ['a part of a buffer', new Uint32Array(60_000).map((_, n) => n).subarray(7)],
  ['text that starts with a byte order mark', `\ufeff${LONG}`],
  ['text with half a surrogate pair', `${LONG}\ud800`],
  ['nothing', undefined],
])('%s comes back the same', async (_title, value) => {
  expect(isDeepStrictEqual(await fromBlobs(toBlobs(value)), value)).toBe(true);
});
