import { describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../../src/ui/durations.js';
import { arrangeBars, arrangeBlocks } from '../../../src/widgets/calendar/arrange.js';
import { addMonths, isoDay, parseTime, periodOf, viewNamed } from '../../../src/widgets/calendar/days.js';
import { eventOf, lastDayOf } from '../../../src/widgets/calendar/events.js';

describe('days', () => {
  it('keep the clock time that was sent', () => {
    expect(parseTime('2024-03-09T23:15:00-08:00')).toBe(Date.UTC(2024, 2, 9, 23, 15));
    expect(['2024-13-01', 'soon', '123456', undefined].map(parseTime)).toEqual(Array(4).fill(undefined));
  });

  it('page by months without skipping a short one', () => {
    expect([1, -2].map((count) => isoDay(addMonths(parseTime('2024-01-31'), count)))).toEqual([
      '2024-02-29',
      '2023-11-30',
    ]);
  });

  it('start weeks on the locale’s day', () => {
    const starts = [0, 1, 6].map((weekday) => isoDay(periodOf(parseTime('2024-03-12'), 'month', weekday).start));
    expect(starts).toEqual(['2024-02-25', '2024-02-26', '2024-02-24']);
  });

  it('name views either way', () => {
    expect(['week', ' agendaDay', 'year'].map(viewNamed)).toEqual(['agendaWeek', 'agendaDay', undefined]);
  });
});

describe('an event', () => {
  it.each([
    ['date', '2024-03-01', '2024-03-03', '2024-03-03'],
    ['date', '2024-03-01', undefined, '2024-03-01'],
    ['date', '2024-03-05', '2024-03-01', '2024-03-05'],
    ['date', '2024-01', '2024-02', '2024-02-29'],
    ['datetime', '2024-03-01T20:00:00Z', '2024-03-02T00:00:00Z', '2024-03-01'],
    ['datetime', '2024-03-01T20:00:00Z', '2024-03-02T00:30:00Z', '2024-03-02'],
  ])('of type %s from %s to %s lasts until %s', (type, start, end, last) => {
    const fields = { start: { name: 'start', type }, end: { name: 'end', type } };
    expect(isoDay(lastDayOf(eventOf({ fields: { start, end } }, fields)))).toBe(last);
  });
});

describe('arranging', () => {
  const spans = (unit, ...pairs) => pairs.map(([start, end]) => ({ start: start * unit, end: end * unit }));

  it('runs bars straight, cut to their week', () => {
    const bars = arrangeBars(spans(DAY, [1, 2], [-3, 3], [3, 20], [8, 9]), { start: 0, end: 7 * DAY });
    expect(bars.map(({ day, length, lane }) => [day / DAY, length, lane])).toEqual([
      [0, 3, 0],
      [1, 1, 1],
      [3, 4, 0],
    ]);
  });

  it('narrows only the blocks that overlap', () => {
    const blocks = arrangeBlocks(spans(HOUR, [9, 12], [10, 11], [11, 13], [13, 14], [23, 26]), 0);
    expect(blocks.map(({ lane, lanes }) => `${lane + 1}/${lanes}`)).toEqual(['1/2', '2/2', '2/2', '1/1', '1/1']);
    expect(blocks.at(-1).end).toBe(DAY);
  });
});
