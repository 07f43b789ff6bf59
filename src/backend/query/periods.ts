import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isTemporal } from '../../protocol/fields.js';
import { DAY, HOUR, MINUTE, SECOND, daysInMonth, midnight, startOfDay } from '../table/calendar.js';
import { zoneOf } from '../table/coded-numbers.js';
import type { TimeZone } from '../table/time-zone.js';
import { parseNumber } from './numbers.js';

/** What a value stands for, with both ends included: one number, or all the instants of a partial date. */
export interface Span {
  readonly min: number;
  readonly max: number;
}
const DATE = /^(-?\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?)(?:[T ](.+))?)?)?$/i;
// An unescaped `+` in an address arrives as a space.
const CLOCK = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?(?:(Z)|([-+ ])(\d\d)(?::?(\d\d))?)?$/i;

/** Reads a value for a number or date field. */
export function parseSpan(text: string, field: Field, zone: TimeZone): Span {
  const number = parseNumber(text);
  if (!isTemporal(field)) {
    if (number !== undefined) return { min: number, max: number };
    throw new ApiError('bad-request', `"${field.name}" holds numbers, and "${text}" is not one.`);
  }
  const span = parsePeriod(text.trim(), field, zone);
  if (span) return span;
  const forms = '2024, 2024/03, 2024/03/09 or 2024-03-09T08:15:00';
  throw new ApiError('bad-request', `"${field.name}" holds dates, and "${text}" is not one. Write ${forms}.`);
}

/** To a field of plain dates, an instant is the day on which it falls. */
export function spanOfInstant(instant: number, field: Field, zone: TimeZone, length = 1): Span {
  if (field.type === 'datetime') return { min: instant, max: instant + length - 1 };
  const day = startOfDay(zone.wallTime(instant));
  return { min: day, max: day + DAY - 1 };
}

function parsePeriod(text: string, field: Field, zone: TimeZone): Span | undefined {
  const [, yearText, monthText, dayText, clock] = DATE.exec(text) ?? [];
  if (yearText === undefined) return undefined;
  const [year, month, day] = [Number(yearText), Number(monthText ?? 1), Number(dayText ?? 1)];
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;

  const start = midnight(year, month, day);
  if (clock !== undefined) return parseClock(clock, start, field, zone);
  const end = dayText ? start + DAY : monthText ? midnight(year, month + 1) : midnight(year + 1);
  const fieldZone = zoneOf(field, zone);
  return { min: fieldZone.instant(start), max: fieldZone.instant(end) - 1 };
}

function parseClock(text: string, day: number, field: Field, zone: TimeZone): Span | undefined {
  const [, hours, minutes, seconds, fraction, utc, sign, offsetHours, offsetMinutes] = CLOCK.exec(text) ?? [];
  if (hours === undefined || Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;

  const milliseconds = Number((fraction ?? '').padEnd(3, '0').slice(0, 3));
  const wallTime = day + Number(hours) * HOUR + Number(minutes ?? 0) * MINUTE + Number(seconds ?? 0) * SECOND;
  const offset = (Number(offsetHours ?? 0) * HOUR + Number(offsetMinutes ?? 0) * MINUTE) * (sign === '-' ? -1 : 1);
  const instant = (utc ?? sign) ? wallTime - offset : zone.instant(wallTime);
  const length = fraction ? 1 : seconds ? SECOND : minutes ? MINUTE : HOUR;
  return spanOfInstant(instant + milliseconds, field, zone, length);
}
