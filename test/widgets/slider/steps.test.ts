import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dayOf, stepOf } from '../../../src/widgets/slider/steps.js';

it.each([
  ['year', '2024-01-01', '2024-12-31'],
  ['month', '2024-02-01', '2024-02-29'],
  ['day', '2024-02-10', '2024-02-10'],
])('spans a whole %s', (precision, first, last) => {
  const step = stepOf('2024-02-10', precision);
  expect([dayOf(step, precision, 'from'), dayOf(step, precision, 'to')]).toEqual([first, last]);
});

it('puts every day in one step, which ends the day before the next begins', () => {
  const days = fc.date({ min: new Date('0050-01-01'), max: new Date('2999-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(days, fc.constantFrom('year', 'month', 'day'), (date, precision) => {
      const day = date.toISOString().slice(0, 10);
      const step = stepOf(day, precision);
      const [first, last] = [dayOf(step, precision, 'from'), dayOf(step, precision, 'to')];
      expect(first <= day && day <= last).toBe(true);
      expect(Date.parse(dayOf(step + 1, precision, 'from')) - Date.parse(last)).toBe(86_400_000);
    }),
    { seed: 8, numRuns: 300 },
  );
});
