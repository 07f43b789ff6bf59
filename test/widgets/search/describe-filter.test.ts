import { expect, it } from 'vitest';
import { Query } from '../../../src/protocol/query.js';
import { describeFilter } from '../../../src/widgets/search/describe-filter.js';

const fields = [
  { name: 'time', label: 'Time', type: 'datetime' },
  { name: 'day', label: 'Day', type: 'date' },
  { name: 'mag', label: 'Magnitude', type: 'double' },
  { name: 'place', label: 'Place', type: 'text' },
];
const subject = { type: 'dataset', timeZone: 'Asia/Qatar', field: (name) => fields.find((one) => one.name === name) };

it.each([
  ['refine.time', '2018/02', 'Time: February 2018'],
  ['refine.unknown', 'x', 'unknown: x'],
  ['exclude.place', 'Doha', 'Place: not Doha'],
  ['q', 'city park', 'Search: city park'],
  ['q', 'mag>1 AND mag<2', 'Search: mag>1 AND mag<2'],
  ['q', 'http://example.org', 'Search: http://example.org'],
  ['q', 'time>=#now(days=-7)', 'Search: time>=#now(days=-7)'],
  ['q.where', 'place:"the \\"old\\" port"', 'Place: the "old" port'],
  ['q.band', 'mag<4', 'Magnitude: < 4'],
  ['q.timerange', 'time:[2018-01-31T21:00:00.000Z TO 2018-02-03T20:59:59.999Z]', 'Time: Feb 1, 2018 to Feb 3, 2018'],
  ['q.timerange', 'day:[2018-02-01 TO 2018-02-01]', 'Day: Feb 1, 2018'],
  ['q', 'mag:[2 TO *]', 'Magnitude: from 2'],
  ['q', 'day:[* TO 2000]', 'Day: up to 2000'],
  ['q.from_date', 'time>="2018-02-01T05:30:00Z"', 'Time: from Feb 1, 2018, 08:30 AM'],
  ['q.to_date', 'day<="2018-02-01"', 'Day: up to Feb 1, 2018'],
  ['geofilter.distance', '25.28541,51.53104,1500', 'Area: within 1.5 km of 25.285, 51.531'],
  ['geofilter.distance', '25,51', 'Area: at 25, 51'],
  ['geofilter.polygon', '(1,1),(2,2),(1,2)', 'Area: drawn on the map'],
])('describes %s=%s', (key, text, described) => {
  const { label, value } = describeFilter(Query.from({ [key]: text }).filters[0], subject, 'en');
  expect(`${label}: ${value}`.replace(/\s/g, ' ')).toBe(described);
});
