import { describe, expect, it } from 'vitest';
import { Query } from '../../../src/protocol/query.js';
import { evaluate } from '../../../src/template/expression.js';
import { defaultMoment, formatDay, instantOf, OPEN } from '../../../src/widgets/timerange/moments.js';
import { readRange, writeRange } from '../../../src/widgets/timerange/range-parameters.js';

const at = (date, time = '') => ({ date, time });
const target = { field: { name: 'seen_2018', label: 'Seen', type: 'datetime' }, timeZone: 'Asia/Qatar' };

it.each([
  ['2018-02-03', '', 'to', 'UTC', '2018-02-03T23:59:59.999Z'],
  ['2018-02-03', '08:30', 'to', 'Asia/Kolkata', '2018-02-03T03:00:59.999Z'],
  ['2018-02-03', '', 'from', 'Pacific/Kiritimati', '2018-02-02T10:00:00.000Z'],
  // Days of 23 and 25 hours, and one whose midnight was skipped.
  ['2024-03-31', '', 'to', 'Europe/Paris', '2024-03-31T21:59:59.999Z'],
  ['2024-11-03', '', 'to', 'America/New_York', '2024-11-04T04:59:59.999Z'],
  ['2018-11-04', '', 'from', 'America/Sao_Paulo', '2018-11-04T03:00:00.000Z'],
])('finds the instant of %s %s as "%s" in %s', (date, time, end, zone, instant) => {
  expect(instantOf(at(date, time), end, zone)).toBe(instant);
});

describe('defaults', () => {
  const now = Date.parse('2024-02-29T22:10:00Z');

  it('reads now and yesterday in the zone', () => {
    expect(defaultMoment('now', 'to', 'Asia/Qatar', now)).toEqual(at('2024-03-01', '01:10'));
    expect(defaultMoment('yesterday', 'from', 'Asia/Qatar', now)).toEqual(at('2024-02-29', '01:10'));
  });

  it.each(['last week', '2023-02-29', '2024-13-01', '2024-03-09 25:00', '03/09/2024'])('refuses %s', (text) => {
    expect(() => defaultMoment(text, 'from', 'UTC')).toThrow(`not “${text}”`);
  });
});

describe('parameters', () => {
  const both = { from: at('2018-02-01', '08:30'), to: at('2018-02-03') };
  const written = (range, more = {}) => writeRange(Query.empty, range, { ...target, ...more }).toParameters();

  it('uses one key for both ends, and another for each end alone', () => {
    expect(written(both)).toEqual({
      'q.timerange': 'seen_2018:[2018-02-01T05:30:00.000Z TO 2018-02-03T20:59:59.999Z]',
    });
    expect(written({ ...both, to: OPEN }, { suffix: 'a' })).toEqual({
      'q.from_date.a': 'seen_2018>="2018-02-01T05:30:00.000Z"',
    });
    expect(written({ ...both, from: OPEN }, { field: { name: 'day', type: 'date' } })).toEqual({
      'q.to_date': 'day<="2018-02-03"',
    });
  });

  it('takes another key and a formatter', () => {
    const custom = { field: { name: 'day', type: 'date' }, parameterName: 'q.stay' };
    const formatter = (scope) => evaluate("'left>=' + $from + ' AND ' + $field + '<=' + $to", scope);
    expect(written(both, { ...custom, formatter })).toEqual({
      'q.stay': 'left>=2018-02-01 AND day<=2018-02-03',
    });
  });

  it.each([both, { ...both, to: OPEN }, { ...both, from: OPEN }])('reads back what it wrote', (range) => {
    expect(readRange(writeRange(Query.from('q.timerange=old'), range, target), target)).toEqual(range);
  });

  it.each([
    ['f:[1950 TO 2000/02]', { from: at('1950-01-01'), to: at('2000-02-29') }],
    ['f:[* TO 2000]', { from: OPEN, to: at('2000-12-31') }],
    ['f:[#now(year=2001) TO 2020-01-05]', { from: OPEN, to: at('2020-01-05') }],
    ['nonsense', { from: OPEN, to: OPEN }],
  ])('reads %s from a link', (text, range) => {
    expect(readRange(Query.from({ 'q.timerange': text }), target)).toEqual(range);
  });
});

it.each([
  ['DD/MM/YYYY', '03/02/2018'],
  ['YYYY-MM-DDTHH:mm', '2018-02-03'],
  ['ddd D MMMM YY [at] h:mm a', 'Sat 3 February 18'],
])('writes a day as %s', (format, text) => {
  expect(formatDay('2018-02-03', format, 'en')).toBe(text);
});
