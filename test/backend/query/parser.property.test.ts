import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFormula } from '../../../src/backend/analyze/formula.js';
import { parseQuery } from '../../../src/backend/query/parse-query.js';
import { selectRows } from '../../../src/backend/query/select.js';
import { TimeZone } from '../../../src/backend/table/time-zone.js';
import { ApiError } from '../../../src/protocol/errors.js';
import { datasetOf } from '../harness.js';

const { table } = datasetOf('t', { t: 'text', n: 'double', d: 'datetime', p: 'geo_point_2d', s: 'geo_shape' }, [
  { t: 'a b', n: 1, d: '2020-01-01', p: [1, 2], s: { type: 'Point', coordinates: [2, 1] } },
  {},
]);
const scope = { fields: table.fields, searched: table.fields, zone: TimeZone.named('Europe/Paris'), now: 0 };

const PIECES =
  String.raw`t n d p s recordid a é 1 -2.5 1e999 2020 2020/02/30 2020-01-01T00:00Z AND OR NOT TO ( ) [ ] " ' \ : = == != < >=
  , * + / #now( #null( #exact( #search( #distance( #polygon( #geometry( #startswith( days= weekday= MO( point abs( pow(
  "1,2" "(0,0),(0,3),(3,3)" t: n> d< d:[ d>#now( __proto__`.split(/\s+/);
const nearMisses = fc.array(fc.constantFrom(...PIECES, ' ', ' '), { maxLength: 10 }).map((pieces) => pieces.join(''));
const anyText = fc.oneof({ arbitrary: nearMisses, weight: 4 }, fc.string({ unit: 'binary' }), fc.string());

function expectResultOrLocatedError(text: string, run: () => unknown) {
  try {
    expect(run()).toBeDefined();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    expect(error).toMatchObject({ status: 400, query: text });
    expect(error.position).toBeGreaterThanOrEqual(0);
    expect(error.position).toBeLessThanOrEqual(text.length);
  }
}

test('any string is a filter that runs, or an error that has a place', () => {
  const check = (text) => expectResultOrLocatedError(text, () => selectRows(table, parseQuery(text, scope)));
  fc.assert(fc.property(anyText, check), { seed: 1, numRuns: 10_000 });
});

test('any string is a formula that runs, or an error that has a place', () => {
  const check = (text) => expectResultOrLocatedError(text, () => parseFormula(text, table)(0));
  fc.assert(fc.property(anyText, check), { seed: 2, numRuns: 3000 });
});
