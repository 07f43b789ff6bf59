import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { datePrecision } from '../../protocol/fields.js';
import { DAY, midnight, weekdayOf } from '../table/calendar.js';

/** From the coarsest to the finest, which is the order in which they sort. */
export const DATE_PARTS = ['year', 'month', 'week', 'yearday', 'day', 'weekday', 'hour', 'minute'] as const;
export type DatePart = (typeof DATE_PARTS)[number];

export const PRECISIONS = ['year', 'month', 'week', 'day', 'hour', 'minute'] as const;
export const PERIODS = ['year', 'month', 'week', 'weekday', 'day', 'hour', 'minute'] as const;
export type Precision = (typeof PRECISIONS)[number];
export type Period = (typeof PERIODS)[number];

const isFiner = (part: DatePart, other: DatePart) => DATE_PARTS.indexOf(part) > DATE_PARTS.indexOf(other);

/** The parts that a plain date `x` is grouped by: from `periodic` down to `precision`. */
export function partsBetween(field: Field, periodic: Period = 'year', precision?: Precision): DatePart[] {
  const finest = datePrecision(field) ?? (field.type === 'date' ? 'day' : 'minute');
  const usual = isFiner(periodic, 'day') || periodic === 'week' ? periodic : isFiner('day', finest) ? finest : 'day';
  const last = periodic === 'weekday' ? 'day' : (precision ?? usual);
  if (isFiner(last, finest)) {
    throw new ApiError('bad-request', `"${field.name}" is known only to the ${finest}, not to the ${last}.`);
  }
  if (periodic === 'weekday') return ['weekday'];
  if (isFiner(periodic, last)) {
    throw new ApiError('bad-request', `"periodic" cannot be ${periodic}, which is finer than the precision, ${last}.`);
  }

  // Weeks do not nest in months.
  const countsWeeks = periodic === 'week' || last === 'week';
  const chain: DatePart[] = countsWeeks
    ? ['year', periodic === 'month' ? 'month' : 'week', 'week', 'weekday', 'hour', 'minute']
    : ['year', 'month', 'day', 'hour', 'minute'];
  const end = countsWeeks && last === 'day' ? 'weekday' : last;
  return [...new Set(chain)].filter((part) => !isFiner(periodic, part) && !isFiner(part, end));
}

/** A part of a day counted from 1970. Weeks are ISO 8601's, and `inWeeks` asks for the year that a week belongs to. */
export function partOfDay(day: number, part: DatePart, inWeeks: boolean): number {
  const weekday = weekdayOf(day * DAY);
  const followsWeek = part === 'week' || (part === 'year' && inWeeks);
  const date = new Date((followsWeek ? day - weekday + 3 : day) * DAY);
  const yearday = (date.getTime() - midnight(date.getUTCFullYear())) / DAY + 1;
  switch (part) {
    case 'year':
      return date.getUTCFullYear();
    case 'month':
      return date.getUTCMonth() + 1;
    case 'week':
      return Math.ceil(yearday / 7);
    case 'yearday':
      return yearday;
    case 'day':
      return date.getUTCDate();
    default:
      return weekday;
  }
}
