import { DAY, HOUR, MINUTE } from '../../ui/durations.js';
import { wallTime } from '../../ui/wall-time.js';
import { isObject, textOf } from '../values.js';
import { writeAngularDate, writeMomentDate } from './date-patterns.js';
import type { Filters } from './filter.js';
import { numberOf } from './numbers.js';

const ISO = 'YYYY-MM-DDTHH:mm:ssZ';
const DATE =
  /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?)(?:[T ](\d\d?)(?::(\d\d)(?::(\d\d)(\.\d+)?)?)?(Z|[-+]\d\d:?\d\d)?)?)?)?$/;

const MILLISECONDS = {
  year: 365.25 * DAY,
  month: (365.25 / 12) * DAY,
  week: 7 * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: 1000,
};
const SHORT_UNITS: Readonly<Partial<Record<string, string>>> = {
  y: 'year',
  Q: 'quarter',
  M: 'month',
  w: 'week',
  d: 'day',
  h: 'hour',
  m: 'minute',
  s: 'second',
};
const MONTHS = new Map([
  ['year', 12],
  ['quarter', 3],
  ['month', 1],
]);
const DAYS = new Map([
  ['week', 7],
  ['day', 1],
]);

/** Reads ISO dates, facet paths, milliseconds and the `x` of an analysis. A date with no offset is the reader's own. */
function dateOf(value: unknown): Date | undefined {
  const date = readDate(value);
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

function readDate(value: unknown): Date | undefined {
  if (typeof value === 'number') return new Date(value);
  if (value === 'now') return new Date();
  if (isObject(value)) {
    const { year, month = 1, day = 1, hour = 0, minute = 0 } = value as Partial<Record<string, number>>;
    return new Date(Number(year), month - 1, day, hour, minute);
  }
  const text = textOf(value).trim();
  if (/^\d{9,}$/.test(text)) return new Date(Number(text));
  const [, year, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = 0, zone] = DATE.exec(text) ?? [];
  if (zone) return new Date(text.replace(' ', 'T'));
  if (!year || Number(month) > 12 || Number(day) > 31) return undefined;
  const date = new Date(2000, 0, 1, Number(hour), Number(minute), Number(second), Number(fraction) * 1000);
  date.setFullYear(Number(year), Number(month) - 1, Number(day));
  return date;
}

/** The present, as `ods-datetime` gives it. */
export function isoNow(): string {
  return writeMomentDate(new Date(), ISO, 'en');
}

function unitOf(stated: unknown): string {
  const text = textOf(stated);
  return (Object.hasOwn(SHORT_UNITS, text) && SHORT_UNITS[text]) || text.toLowerCase().replace(/s$/, '');
}

function lengthOf(unit: string): number {
  return Object.hasOwn(MILLISECONDS, unit) ? MILLISECONDS[unit as keyof typeof MILLISECONDS] : 1;
}

/** Days and months follow the calendar: a month after 31 January is the end of February. */
export function addTo(date: Date, unit: string, count: number): Date {
  const moved = new Date(date);
  if (MONTHS.has(unit)) {
    moved.setMonth(date.getMonth() + count * MONTHS.get(unit)! + 1, 0);
    moved.setDate(Math.min(date.getDate(), moved.getDate()));
  } else if (DAYS.has(unit)) {
    moved.setDate(date.getDate() + count * DAYS.get(unit)!);
  } else {
    moved.setTime(date.getTime() + count * lengthOf(unit));
  }
  return moved;
}

/** In whole units. */
function difference(later: Date, earlier: Date, unit: string): number {
  if (later < earlier) return 0 - difference(earlier, later, unit);
  if (MONTHS.has(unit)) {
    const months = (later.getFullYear() - earlier.getFullYear()) * 12 + later.getMonth() - earlier.getMonth();
    return Math.trunc((addTo(earlier, 'month', months) > later ? months - 1 : months) / MONTHS.get(unit)!);
  }
  const clockChange = DAYS.has(unit) ? (earlier.getTimezoneOffset() - later.getTimezoneOffset()) * MINUTE : 0;
  return Math.trunc((later.getTime() - earlier.getTime() + clockChange) / lengthOf(unit));
}

/** The date whose local clock time is that of an instant in another zone, such as `UTC`, `+0200` or `Europe/Paris`. */
function shiftedToZone(date: Date, zone: string): Date {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)$/.exec(zone) ?? [];
  const ahead = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -MINUTE : MINUTE);
  return new Date(wallTime(date.getTime() + ahead, sign ? 'UTC' : zone));
}

function timeOf(value: unknown): number {
  return dateOf(value)?.getTime() ?? NaN;
}

export const dateFilters: Filters = {
  date(value, pattern, zone) {
    const date = dateOf(value);
    if (!date) return value;
    const isInstant = typeof value === 'number' || textOf(value).includes(':');
    const shown = zone && isInstant ? shiftedToZone(date, textOf(zone)) : date;
    return writeAngularDate(shown, textOf(pattern) || 'mediumDate', this.locale);
  },
  moment(value, pattern) {
    const date = dateOf(value);
    return date && writeMomentDate(date, textOf(pattern) || ISO, this.locale);
  },
  momentadd(value, unit, count) {
    const date = dateOf(value);
    return date && writeMomentDate(addTo(date, unitOf(unit), numberOf(count) || 0), ISO, 'en');
  },
  momentdiff(value, other, unit) {
    const [later, earlier] = [dateOf(value), dateOf(other)];
    return later && earlier && difference(later, earlier, unitOf(unit));
  },
  timesince(value) {
    const ahead = timeOf(value) - Date.now();
    if (Number.isNaN(ahead)) return undefined;
    const fitting = Object.entries(MILLISECONDS).find(([, length]) => length <= Math.abs(ahead));
    const [unit, length] = fitting ?? ['second', MILLISECONDS.second];
    const format = new Intl.RelativeTimeFormat(this.locale, { numeric: 'auto' });
    return format.format(unit === 'second' ? 0 : Math.round(ahead / length), unit as Intl.RelativeTimeFormatUnit);
  },
  isBefore: (value, other) => timeOf(value) < timeOf(other),
  isAfter: (value, other) => timeOf(value) > timeOf(other),
};
