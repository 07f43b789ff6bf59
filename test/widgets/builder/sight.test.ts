import { expect, it } from 'vitest';
import { isInSight } from '../../../src/widgets/builder/model/sight.js';
import { openerOf } from './datasets.js';

const opened = openerOf({
  'london.csv': 'lat,lon\n51.3,-0.5\n51.5,0\n51.7,0.3\n',
  'fiji.csv': 'lat,lon\n-19,177\n-16,-178\n',
  'capitals.csv': 'lat,lon\n38.9,-77\n-35.3,149.1\n59.9,10.7\n',
  'well.csv': 'lat,lon\n48,2\n',
});

it.each([
  ['a city from above it', 'london', 9, 51.5, 0, true],
  ['a city from one of its streets', 'london', 17, 51.5, 0, true],
  ['a city on a map of the world', 'london', 1, 30, 0, false],
  ['a city to the east', 'london', 9, 51.5, -10, false],
  ['a city to the north', 'london', 9, 45, 0, false],
  ['places that are all around the view', 'capitals', 9, 51.5, 0, false],
  ['islands across the 180th meridian', 'fiji', 6, -17, -179, true],
  ['those islands from Africa', 'fiji', 6, -17, 0, false],
  ['one place in view', 'well', 4, 50, 0, true],
])('tells whether the author sees %s', async (_, dataset, zoom, lat, lon, isSeen) => {
  expect(await isInSight({ table: await opened(dataset) }, { zoom, lat, lon, width: 900, height: 700 })).toBe(isSeen);
});
