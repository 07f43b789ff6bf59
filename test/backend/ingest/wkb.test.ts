import { expect, test } from 'vitest';
import { readColumn } from './support.js';

const [ZERO, ONE, TWO, THREE] = ['0000000000000000', '000000000000F03F', '0000000000000040', '0000000000000840'];
const LINE = `02000000${ZERO}${ZERO}${ONE}${ONE}`;
const line = {
  type: 'LineString',
  coordinates: [
    [0, 0],
    [1, 1],
  ],
};
const withHeights = {
  type: 'LineString',
  coordinates: [
    [1, 2, 3],
    [2, 1, 0],
  ],
};

test.each([
  ['with an SRID', '0101000020E610000000000000000004400000000000404840', [48.5, 2.5]],
  ['as a bytea', '\\x010100000000000000000004400000000000404840', [48.5, 2.5]],
  ['big-endian', '000000000140040000000000004048400000000000', [48.5, 2.5]],
  [
    'projected',
    '0101000020346C0000000000008031174100000000802B1841',
    [expect.closeTo(53.46, 2), expect.closeTo(-2.3, 2)],
  ],
  ['with flagged heights', `01020000A0E610000002000000${ONE}${TWO}${THREE}${TWO}${ONE}${ZERO}`, withHeights],
  ['with ISO heights', `01EA03000002000000${ONE}${TWO}${THREE}${TWO}${ONE}${ZERO}`, withHeights],
  ['with measures', `01D207000002000000${ZERO}${ZERO}${THREE}${ONE}${ONE}${THREE}`, line],
  [
    'of several parts',
    `01060000000100000001030000000100000004000000${ZERO}${ZERO}${ONE}${ZERO}${ONE}${ONE}${ZERO}${ZERO}`,
    {
      type: 'MultiPolygon',
      coordinates: [
        [
          [
            [0, 0],
            [1, 0],
            [1, 1],
            [0, 0],
          ],
        ],
      ],
    },
  ],
  ['of mixed parts', `0107000000010000000102000000${LINE}`, { type: 'GeometryCollection', geometries: [line] }],
])('a geometry in hexadecimal is read: %s', async (_, hex, value) => {
  expect((await readColumn([hex])).values).toEqual([value]);
});

test.each([
  ['a checksum', '01a3f2000b9d4c7e8f1a2b3c4d5e6f70'],
  ['cut short', `010200000002000000${ZERO}${ONE}`],
  ['a false length', `0102000000FFFFFFFF${ZERO}${ONE}`],
  ['followed by more', `0102000000${LINE}AB`],
])('other digits stay text: %s', async (_, hex) => {
  expect(await readColumn([hex])).toMatchObject({ type: 'text', values: [hex] });
});
