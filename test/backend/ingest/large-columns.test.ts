import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Job } from '../../../src/backend/ingest/job.js';
import { readFile } from '../../../src/backend/ingest/read-file.js';
import { PlainDecimal } from '../../../src/backend/ingest/values/plain-decimal.js';
import { dictionaryValue } from '../../../src/backend/table/dictionary.js';
import type { TextColumn } from '../../../src/backend/table/table.js';

test('a plain decimal has the value that Number gives it, whatever stands around it', () => {
  const plain = new PlainDecimal();
  const property = fc.property(fc.noBias(fc.stringMatching(/^-?\d{1,12}(\.\d{1,12})?$/)), (text) => {
    expect(plain.read(`9${text}9`, 1, 1 + text.length)).toBe(1 + text.length);
    expect(plain.value).toBe(Number(text));
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test.each(['', '-', '.5', '5.', '-.', 'x1'])('%j is not a plain decimal', (text) => {
  expect(new PlainDecimal().read(`${text}1`, 0, text.length)).toBe(-1);
});

test('values that start to repeat only late in a file are each kept once', async () => {
  const nameAt = (row: number) => (row % 1000 === 7 ? '' : `é${row % 40_000}x`);
  const names = Array.from({ length: 100_000 }, (_, row) => nameAt(row));
  const text = ['name,n', ...names.map((name) => `${name},1`)].join('\n');
  const [read] = await readFile(new TextEncoder().encode(text), { settings: {}, job: new Job() });
  const { codes, dictionary } = read!.table.columns.get('name') as TextColumn;
  expect(dictionary.ends).toHaveLength(new Set(names).size);
  expect(names.findIndex((name, row) => dictionaryValue(dictionary, codes[row]!) !== name)).toBe(-1);
});
