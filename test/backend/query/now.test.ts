import { expect, test } from 'vitest';
import { takeNow } from '../../../src/backend/query/now.js';
import { Scanner } from '../../../src/backend/query/scanner.js';
import { TimeZone } from '../../../src/backend/table/time-zone.js';

function evaluate(args: string, now: string, zoneName: string) {
  const zone = TimeZone.named(zoneName);
  return zone.format(takeNow(new Scanner(`#now(${args})`), Date.parse(now), zone)!).replace('+00:00', '');
}

// That day is a Wednesday.
test.each([
  ['', '2024-01-31T10:20:30'],
  ['years=-1, hours=-1', '2023-01-31T09:20:30'],
  ['months=1', '2024-02-29T10:20:30'],
  ['months=-14', '2022-11-30T10:20:30'],
  ['weeks=1, days=+2', '2024-02-09T10:20:30'],
  ['minutes=40, seconds=-31', '2024-01-31T10:59:59'],
  ['microseconds=250000', '2024-01-31T10:20:30.250'],
  ['year=2001', '2001-01-31T10:20:30'],
  ['month=4, day=31', '2024-04-30T10:20:30'],
  ['day=1, days=-1', '2023-12-31T10:20:30'],
  ['hour=0, minute=1, second=2, microsecond=3000', '2024-01-31T00:01:02.003'],
  ['weekday=2', '2024-01-31T10:20:30'],
  ['weeks=-2, weekday=1', '2024-01-23T10:20:30'],
  ['weekday=MO', '2024-02-05T10:20:30'],
  ['weekday=MO(2)', '2024-02-12T10:20:30'],
  ['weekday=fr(-1)', '2024-01-26T10:20:30'],
  ['weekday=WE(-2)', '2024-01-24T10:20:30'],
])('#now(%s)', (args, expected) => expect(evaluate(args, '2024-01-31T10:20:30Z', 'UTC')).toBe(expected));

test('across a change of the clocks, a day keeps the time of day and 24 hours do not', () => {
  expect(evaluate('days=1', '2024-03-30T11:00:00Z', 'Europe/Paris')).toBe('2024-03-31T12:00:00+02:00');
  expect(evaluate('hours=24', '2024-03-30T11:00:00Z', 'Europe/Paris')).toBe('2024-03-31T13:00:00+02:00');
});

test('in the hour that the clocks repeat, now is still now', () => {
  expect(evaluate('', '2024-10-27T01:30:00Z', 'Europe/Paris')).toBe('2024-10-27T02:30:00+01:00');
});
