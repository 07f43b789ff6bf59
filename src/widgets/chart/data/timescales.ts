import type { Field } from '../../../protocol/dataset.js';
import { DATE_PRECISIONS, datePrecision, type DatePrecision } from '../../../protocol/fields.js';
import type { DateParts } from '../../../protocol/responses.js';
import { DAY, HOUR, MINUTE } from '../../../ui/durations.js';
import { CLOCK_TIME } from '../../../ui/format.js';

/** For each `timescale`, the parts of a date that it groups by. Those without a year are cycles. */
export const TIMESCALES = {
  year: ['year'],
  month: ['year', 'month'],
  day: ['year', 'month', 'day'],
  hour: ['year', 'month', 'day', 'hour'],
  minute: ['year', 'month', 'day', 'hour', 'minute'],
  'month month': ['month'],
  'day day': ['day'],
  'day weekday': ['weekday'],
  'hour weekday': ['weekday', 'hour'],
  'day month': ['month', 'day'],
  'hour hour': ['hour'],
} as const;

export type Timescale = keyof typeof TIMESCALES;
export const TIMESCALE_NAMES = Object.keys(TIMESCALES) as Timescale[];

/** Cycles are laid out in this year, because it is a leap year and starts on a Monday. */
const CYCLE_YEAR = 2024;

/** In milliseconds, on average. */
export const UNIT_LENGTHS = { year: 365.25 * DAY, month: 30.44 * DAY, day: DAY, hour: HOUR, minute: MINUTE };

export const unitOf = (timescale: Timescale): DatePrecision => timescale.split(' ')[0] as DatePrecision;

export const isCycle = (timescale: Timescale): boolean => timescale.includes(' ');

export const isFiner = (unit: DatePrecision, other: DatePrecision): boolean =>
  DATE_PRECISIONS.indexOf(unit) > DATE_PRECISIONS.indexOf(other);

export function finestUnit(field: Field): DatePrecision {
  return datePrecision(field) ?? (field.type === 'date' ? 'day' : 'minute');
}

/** The start of a period. Its clock time is held as UTC, so the reader's own zone never shifts it. */
export function timeOf(parts: DateParts): number {
  const { year = CYCLE_YEAR, month = 1, weekday = 0, day = weekday + 1, hour = 0, minute = 0 } = parts;
  const date = new Date(Date.UTC(CYCLE_YEAR, 0, 1, hour, minute));
  return date.setUTCFullYear(year, month - 1, day);
}

/** The coarsest unit of which a time is the start. */
export function boundaryOf(time: number): DatePrecision {
  const date = new Date(time);
  if (time % DAY !== 0) return time % UNIT_LENGTHS.hour === 0 ? 'hour' : 'minute';
  if (date.getUTCDate() !== 1) return 'day';
  return date.getUTCMonth() === 0 ? 'year' : 'month';
}

/** Writes the given parts of a time. */
export function timeFormat(
  parts: readonly string[],
  locale: string,
  names: 'long' | 'short',
): (time: number) => string {
  const { format } = new Intl.DateTimeFormat(locale, {
    ...CLOCK_TIME,
    ...(parts.includes('year') && { year: 'numeric' }),
    ...(parts.includes('month') && { month: parts.includes('day') ? 'short' : names }),
    ...(parts.includes('day') && { day: 'numeric' }),
    ...(parts.includes('weekday') && { weekday: names }),
    ...(parts.includes('hour') && { hour: 'numeric' }),
    ...(parts.includes('minute') && { hour: 'numeric', minute: '2-digit' }),
  });
  return format;
}

/** What `refine.` takes for a period. Date facets stop at days, and know no cycles. */
export function facetPath({ year, month, day }: DateParts): string | undefined {
  if (year === undefined) return undefined;
  const rest = [month, day].flatMap((part) => (part === undefined ? [] : String(part).padStart(2, '0')));
  return [String(year).padStart(4, '0'), ...rest].join('/');
}
