import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ApiError } from '../../../src/protocol/errors.js';
import { encoded, fixture, read, readAll } from './support.js';

const dialects = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotesAll: fc.boolean(),
  encoding: fc.constantFrom('utf-8', 'utf-8 with a mark', 'utf-16', 'windows-1252', 'gzip'),
  decimal: fc.constantFrom('.', ','),
  groups: fc.boolean(),
  dates: fc.constantFrom('Y-M-D', 'D/M/Y', 'M/D/Y', 'D.M.Y'),
  missing: fc.constantFrom('', 'NA', 'n/a', '-'),
  preamble: fc.constantFrom('', 'sep', 'Yearly report', 'Yearly report, final\n'),
});

const PIECES = ['été', 'Rue', 'x', ' ', ',', ';', '\t', '|', '"', '""', '\n', '\r\n', '12', '€'];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => `A ${pieces.join('')} z`);
const days = fc.integer({ min: -20_000, max: 30_000 }).map((day) => new Date(day * 864e5).toISOString().slice(0, 10));

/** The first value of each kind settles how the column is written, as one value in a real column nearly always does. */
const KINDS = {
  text: { first: 'First', values: texts },
  code: { first: '007', values: fc.nat(99_999).map((code) => String(code).padStart(5, '0')) },
  int: { first: 1_234_567, values: fc.integer() },
  double: { first: 0.25, values: fc.integer().map((thousandths) => thousandths / 1000) },
  date: { first: '2024-01-31', values: days },
};

const tables = fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 5 }).chain((others) => {
  const kinds = ['text', ...others];
  const row = fc.tuple(...kinds.map((kind, column) => (column === 0 ? texts : fc.option(KINDS[kind].values))));
  return fc
    .array(row, { maxLength: 12 })
    .map((rows) => ({ kinds, rows: [kinds.map((kind) => KINDS[kind].first), ...rows] }));
});

function written(value, kind: string, { decimal, groups, dates, missing }) {
  if (value === null) return kind === 'text' || kind === 'code' ? '' : missing;
  if (kind === 'date') return dates.replace(/[YMD]/g, (part) => value.split('-')['YMD'.indexOf(part)]);
  if (typeof value === 'string') return value;
  return value.toLocaleString(decimal === '.' ? 'en' : 'de', { useGrouping: groups });
}

function save({ kinds, rows }, dialect) {
  const { separator, newline, quotesAll, encoding, preamble } = dialect;
  const cells = [
    kinds.map((kind, column) => `${kind} ${'abcdef'[column]}`),
    ...rows.map((row) => row.map((value, column) => written(value, kinds[column], dialect))),
  ];
  const body = Papa.unparse(cells, { delimiter: separator, newline, quotes: quotesAll });
  const title = separator === ',' ? preamble.replace(',', ':') : preamble;
  const text = title ? `${title === 'sep' ? `sep=${separator}` : title}${newline}${body}` : body;
  if (encoding === 'gzip') return gzipSync(text);
  if (encoding === 'windows-1252') return encoded(text, encoding);
  return Buffer.from(encoding === 'utf-8' ? text : `\ufeff${text}`, encoding === 'utf-16' ? 'utf16le' : 'utf8');
}

test('a random table in a random dialect reads back equal', async () => {
  const property = fc.asyncProperty(tables, dialects, async (table, dialect) => {
    expect((await read(save(table, dialect))).rows).toEqual(table.rows);
  });
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

test('a random table as JSON or JSON Lines reads back equal', async () => {
  const property = fc.asyncProperty(tables, fc.constantFrom(0, 2, 'lines'), async ({ rows }, layout) => {
    const records = rows.map((row) => Object.fromEntries(row.map((value, column) => [`c${column}`, value])));
    const text =
      layout === 'lines'
        ? records.map((record) => JSON.stringify(record)).join('\n')
        : JSON.stringify(records, null, layout);
    expect((await read(text)).rows).toEqual(rows);
  });
  await fc.assert(property, { seed: 4, numRuns: 100 });
});

test('a damaged file is read or refused, and never hangs', async () => {
  const samples = [
    fixture('halls.xlsx'),
    fixture('shapefiles.zip'),
    gzipSync('a,b\n1,2\n'),
    Buffer.from('name,at,day\n"A, b",POINT (1 2),2024-01-31\nC,"LINESTRING (0 1, 2 3)",31/01/2024\n'),
    Buffer.from(
      '{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"a":[1]},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,1],[1,0]]]}}]}',
    ),
    Buffer.from('{"type":"Topology","arcs":[[[0,0],[2,2]]],"objects":{"a":{"type":"LineString","arcs":[0]}}}'),
    Buffer.from('<kml><Placemark><name>A</name><Point><coordinates>1,2</coordinates></Point></Placemark></kml>'),
  ];
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    changes,
    fc.option(fc.nat(), { freq: 2 }),
    async (sample, changed, cut) => {
      const bytes = Uint8Array.from(sample).subarray(0, cut === null ? undefined : cut % sample.length);
      for (const [at, byte] of changed) bytes[at % bytes.length] = byte;
      const outcome = await readAll(bytes).catch((error) => error);
      expect(Array.isArray(outcome) || (outcome instanceof ApiError && outcome.kind === 'file')).toBe(true);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 500 });
});
