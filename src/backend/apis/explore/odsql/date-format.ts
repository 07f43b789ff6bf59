import { ApiError } from '../../../../protocol/errors.js';
import { partOfDay, type DatePart } from '../../../analyze/date-parts.js';
import { DAY, formatOffset } from '../../../table/calendar.js';

/** Writes a wall time, given how far it is ahead of UTC. */
type Formatter = (wallTime: number, offset: number) => string;

const ofDay = (part: DatePart, inWeeks = false) => {
  return (date: Date) => partOfDay(Math.floor(date.getTime() / DAY), part, inWeeks);
};

/** By letter of the pattern, as in Joda-Time. */
const NUMBERS: Readonly<Partial<Record<string, (date: Date) => number>>> = {
  y: ofDay('year'),
  Y: ofDay('year'),
  x: ofDay('year', true),
  M: ofDay('month'),
  w: ofDay('week'),
  D: ofDay('yearday'),
  d: ofDay('day'),
  e: (date) => date.getUTCDay() || 7,
  H: (date) => date.getUTCHours(),
  h: (date) => date.getUTCHours() % 12 || 12,
  m: (date) => date.getUTCMinutes(),
  s: (date) => date.getUTCSeconds(),
};

/** Reads a pattern such as `yyyy-MM-dd'T'HH:mm`. */
export function dateFormatter(pattern: string, locale: string): Formatter {
  const pieces = (pattern.match(/'[^']*'|([a-z])\1*|[^a-z']+|'/gi) ?? []).map((piece) => formatterOf(piece, locale));
  return (wallTime, offset) => pieces.map((format) => format(wallTime, offset)).join('');
}

function formatterOf(piece: string, locale: string): Formatter {
  const { length } = piece;
  const letter = piece.charAt(0);
  if (!/[a-z]/i.test(letter)) return () => piece.replaceAll("'", '') || "'";
  if (letter === 'a') return (wallTime) => (new Date(wallTime).getUTCHours() < 12 ? 'AM' : 'PM');
  if (letter === 'S') return (wallTime) => new Date(wallTime).toISOString().slice(-4, -1).slice(0, length);
  if (letter === 'Z') return (_, offset) => formatOffset(offset, length > 1 ? ':' : '');
  if (letter === 'E' || (letter === 'M' && length > 2)) {
    const name = { [letter === 'E' ? 'weekday' : 'month']: length > 3 ? 'long' : 'short' };
    const { format } = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...name });
    return (wallTime) => format(wallTime);
  }

  const numberOf = NUMBERS[letter];
  if (!numberOf) throw new ApiError('bad-request', `"${piece}" is no part of a date. Put plain text in single quotes.`);
  const kept = /^[yYx]{2}$/.test(piece) ? -2 : 0;
  return (wallTime) =>
    String(numberOf(new Date(wallTime)))
      .padStart(length, '0')
      .slice(kept);
}
