import { expect, test } from 'vitest';
import { tableApi } from '../harness.js';

const square = (west: number) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, 0],
      [west + 2, 0],
      [west + 2, 2],
      [west, 2],
      [west, 0],
    ],
  ],
});
const api = tableApi({ shape: 'geo_shape' }, [
  { shape: square(179) },
  { shape: square(-181.5) },
  { shape: square(0) },
  {},
]);

test.each([
  [{ 'geofilter.bbox': '0,-179.3,1,-178' }, [0]],
  [{ 'geofilter.bbox': '0,178,1,178.7' }, [1]],
  [{ 'geofilter.bbox': '0,-178,1,-170' }, []],
  [{ 'geofilter.polygon': '(0,-179.3),(1,-179.3),(1,-178)' }, [0]],
  [{ 'geofilter.distance': '1,-179.2,1000' }, [0]],
])('a shape drawn past the 180th meridian is found from the other side: %j', async (filter, rows) => {
  expect(await api.matching(filter)).toEqual(rows);
});
