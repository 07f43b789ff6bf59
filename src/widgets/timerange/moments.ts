import { ApiError } from '../../protocol/errors.js';
import { writeMomentDate } from '../../template/filters/date-patterns.js';
import { DAY, MINUTE } from '../../ui/durations.js';
import { inZone, wallTime, zoneOffset } from '../../ui/wall-time.js';

/** The hour of a format and all that follows, with what leads up to it: ` [at] HH:mm`. */
const TIME_TOKENS = /(T|[\s,]*(\[[^\]]*\]\s*)?\b)[Hh]{1,2}\b.*$/;

export type End = 'from' | 'to';

/** One end of a range, as native inputs hold it. Without a time it is the whole day, and without a date it is open. */
export interface Moment {
  readonly date: string;
  readonly time: string;
}

export type TimeRange = Readonly<Record<End, Moment>>;

export const OPEN: Moment = { date: '', time: '' };

/** The first instant of a range's start, or the last instant of its end, in ISO UTC. */
export function instantOf({ date, time }: Moment, end: End, timeZone: string): string {
  const start = Date.parse(`${date}T${time || '00:00'}Z`);
  if (end === 'from') return new Date(instantOfWallTime(start, timeZone)).toISOString();
  const after = time ? instantOfWallTime(start, timeZone) + MINUTE : instantOfWallTime(start + DAY, timeZone);
  return new Date(after - 1).toISOString();
}

/** Where clocks go back, a time is its first passing. Where they go forward, a skipped time moves forward too. */
function instantOfWallTime(wall: number, timeZone: string): number {
  const earlier = wall - zoneOffset(wall - DAY, timeZone);
  const later = wall - zoneOffset(wall + DAY, timeZone);
  return [earlier, later].find((instant) => instant + zoneOffset(instant, timeZone) === wall) ?? earlier;
}

/** Reads a date of the query language. A year or a month stands for its first or its last day. */
export function momentOf(text: string, end: End, timeZone: string): Moment {
  const parts = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?)(?:[T ](\d\d:\d\d))?)?)?(?![\d/-])/.exec(inZone(text, timeZone));
  if (!parts) return OPEN;
  const [, year, month = end === 'from' ? '1' : '12', day, time = ''] = parts;
  const lastDay = new Date(Date.UTC(Number(year), Number(month), 0)).getUTCDate();
  const dayOfMonth = Number(day ?? (end === 'from' ? 1 : lastDay));
  if (Number(month) < 1 || Number(month) > 12 || dayOfMonth < 1 || dayOfMonth > lastDay) return OPEN;
  if (time && !/^([01]\d|2[0-3]):[0-5]/.test(time)) return OPEN;
  const date = [year, month, dayOfMonth].map((part) => String(part).padStart(2, '0')).join('-');
  return { date, time: time === (end === 'from' ? '00:00' : '23:59') ? '' : time };
}

/** Reads `default-from` or `default-to`. */
export function defaultMoment(stated: string | undefined, end: End, timeZone: string, now = Date.now()): Moment {
  const text = stated?.trim();
  if (!text) return OPEN;
  const today = wallTime(now, timeZone);
  const yesterday = wallTime(Date.parse(`${today}Z`) - DAY, 'UTC');
  const moment = momentOf(text === 'now' ? today : text === 'yesterday' ? yesterday : text, end, timeZone);
  if (moment.date) return moment;
  throw new ApiError('settings', `default-${end} takes now, yesterday, 2024-03-09 or 2024-03-09 08:15, not “${text}”.`);
}

/** Writes a date with Moment-style tokens, such as `DD/MM/YYYY`. The time has an input of its own, and is left out. */
export function formatDay(date: string, format: string, locale: string): string {
  return writeMomentDate(new Date(`${date}T12:00`), format.replace(TIME_TOKENS, ''), locale);
}
