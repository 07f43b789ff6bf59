import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fringeOf } from '../../../src/backend/geo/fringe.js';
import { convexHull } from '../../../src/backend/geo/hull.js';
import { oneGroup } from '../../../src/backend/query/grouping.js';
import { sequence } from '../../../src/backend/table/arrays.js';

function hullsOf(pairs: number[][], step: number) {
  const axis = (index, origin) => Float64Array.from(pairs, (pair) => origin + pair[index] * step);
  const points = { kind: 'point', longitudes: axis(0, -120), latitudes: axis(1, 35) } as const;
  const all = sequence(pairs.length);
  const { rows } = fringeOf(points, oneGroup(all));
  const cornersOf = (among) => convexHull(points, [among]).map((row) => pairs[row]);
  return { kept: rows.length, ofFringe: cornersOf(rows), ofAll: cornersOf(all) };
}

const pairsWithin = (width: number, height: number) =>
  fc.array(fc.noBias(fc.tuple(fc.nat(width), fc.nat(height))), { minLength: 60, maxLength: 200 });

test('the fringe has the hull of all the points, be they repeated, in line or very close', () => {
  const sides = fc.constantFrom(0, 1, 4, 1000);
  const pairs = fc.tuple(sides, sides).chain(([width, height]) => pairsWithin(width, height));
  const property = fc.property(pairs, fc.constantFrom(2 ** -6, 2 ** -36), (some, step) => {
    const { ofFringe, ofAll } = hullsOf(some, step);
    expect(ofFringe).toEqual(ofAll);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test('most points of a crowd are dropped', () => {
  const pairs = fc.sample(fc.noBias(fc.tuple(fc.nat(1000), fc.nat(1000))), { seed: 3, numRuns: 1000 });
  expect(hullsOf(pairs, 0.01).kept).toBeLessThan(150);
});
