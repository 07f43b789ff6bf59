import { expect, test } from 'vitest';
import { readingPrinter } from '../../src/cli/report.js';
import type { Reading } from '../../src/protocol/reading.js';

function printed(isTTY: boolean, ...states: object[]) {
  let text = '';
  const print = readingPrinter({ isTTY, write: (more) => (text += more) });
  for (const state of states) print({ datasetid: 'a', file: 'a.csv', ...state } as Reading);
  return text;
}

const PROGRESS = { state: 'reading', progress: { rows: 12_000, fraction: 0.456 } };

test('a report tells how the file was read, and where each warning applies', () => {
  const warnings = [{ message: 'Odd \x1b[2J.', field: 'size', lines: [4, 9], count: 12 }];
  const fields = [{ name: 'size', label: 'Size', type: 'int' }];
  const report = { format: 'csv', encoding: 'utf-8', separator: '\t', headerLine: 3, rows: 1500, fields, warnings };
  expect(printed(false, PROGRESS, { state: 'ready', report }).split('\n')).toEqual([
    'a.csv: dataset "a", 1,500 rows',
    '  csv, encoding utf-8, separator "\\t", header on line 3',
    '  size (int)',
    '  Warning (size, lines 4, 9 and 10 more): Odd  [2J.',
    '',
  ]);
});

test('progress rewrites one line of a terminal, and a failure is told once', () => {
  const failure = { state: 'failed', error: 'a.csv: It is empty.' };
  expect(printed(true, PROGRESS, failure, failure)).toBe(
    '\r\x1b[KReading a.csv: 45%, 12,000 rows\r\x1b[KError: a.csv: It is empty.\n',
  );
});
