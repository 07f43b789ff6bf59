import { expect, test } from 'vitest';
import { findRecord, recordId } from '../../../src/backend/table/record-ids.js';
import { datasetOf } from '../harness.js';

const SCHEMA = { name: 'text', size: 'double', place: 'geo_point_2d', shape: 'geo_shape' };
const OAK = { name: 'oak', size: 2, place: [1, 2], shape: { type: 'Point', coordinates: [2, 1] } };

const idsOf = (schema, rows) => rows.map((_, row) => recordId(datasetOf('t', schema, rows).table, row));

test('ids never change, since links hold them', () => {
  expect(idsOf(SCHEMA, [OAK])).toMatchInlineSnapshot(`
    [
      "3bab403bb0f69453e788cd9e2206fbd157046f89",
    ]
  `);
});

test("an id depends on each of the row's values, and on no other row", () => {
  const others = [
    { ...OAK, name: 'elm' },
    { ...OAK, size: 0 },
    { ...OAK, place: [2, 1] },
    { ...OAK, shape: undefined },
    {},
  ];
  const ids = idsOf(SCHEMA, [...others, OAK]);
  expect(new Set(ids).size).toBe(6);
  expect(ids.at(-1)).toBe(idsOf(SCHEMA, [OAK])[0]);
});

test('with a field annotated id, the other values may change', () => {
  const schema = { ...SCHEMA, name: 'text id' };
  expect(idsOf(schema, [{ ...OAK, size: 3 }])).toEqual(idsOf(schema, [OAK]));
});

test('identical rows have ids of their own, and each is found again', () => {
  const rows = [OAK, {}, OAK, OAK, {}];
  const { table } = datasetOf('t', SCHEMA, rows);
  expect(idsOf(SCHEMA, rows).map((id) => findRecord(table, id))).toEqual([0, 1, 2, 3, 4]);
  expect(findRecord(table, '0'.repeat(40))).toBeUndefined();
});
