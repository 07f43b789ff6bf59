import type { DatePrecision } from '../../../protocol/fields.js';
import { UNIT_LENGTHS, isFiner, timeOf } from './timescales.js';

// The time scale of d3-scale would do this too, but brings a date formatter of 4 kB where Intl already serves.

const STEPS: readonly (readonly [DatePrecision, readonly number[]])[] = [
  ['minute', [1, 5, 15, 30]],
  ['hour', [1, 3, 6, 12]],
  ['day', [1, 2, 7, 14]],
  ['month', [1, 2, 3, 6]],
  ['year', [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000]],
];

/** 1970 began on a Thursday, and weeks are marked on Mondays. */
const FIRST_MONDAY = 4 * UNIT_LENGTHS.day;

/** At most about `count` evenly spaced times from `first` to `last`, on the starts of units no finer than `finest`. */
export function roundTimes(first: number, last: number, count: number, finest: DatePrecision): number[] {
  const choices = STEPS.flatMap(([unit, steps]) =>
    isFiner(unit, finest) ? [] : steps.map((step) => ({ unit, step })),
  );
  const { unit, step } =
    choices.find((one) => one.step * UNIT_LENGTHS[one.unit] * count >= last - first) ?? choices.at(-1)!;
  const multiples = (from: number, to: number, size: number) => {
    const start = Math.ceil(from / size);
    return Array.from({ length: Math.floor(to / size) - start + 1 }, (_, index) => (start + index) * size);
  };
  if (isFiner(unit, 'month')) {
    return multiples(first - FIRST_MONDAY, last - FIRST_MONDAY, step * UNIT_LENGTHS[unit]).map(
      (time) => time + FIRST_MONDAY,
    );
  }
  const monthsOf = (time: number) => new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
  return multiples(monthsOf(first), monthsOf(last), unit === 'year' ? step * 12 : step)
    .map((months) => timeOf({ year: Math.floor(months / 12), month: (months % 12) + 1 }))
    .filter((time) => time >= first);
}
