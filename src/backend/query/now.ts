import { DAY, HOUR, MINUTE, SECOND, daysInMonth, midnight, weekdayOf } from '../table/calendar.js';
import type { TimeZone } from '../table/time-zone.js';
import type { Scanner } from './scanner.js';

const SHIFTS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'microseconds'] as const;

/** The arguments that set a part of the date, with their least and greatest values. */
const SETTINGS = {
  year: [1, 9999],
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
  microsecond: [0, 999_999],
  weekday: [0, 6],
} as const;

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/** `nth` picks among the days that are a `weekday`: 1 is the first from the date on, -1 the first going back. */
type NowArguments = Partial<Record<(typeof SHIFTS)[number] | keyof typeof SETTINGS | 'nth', number>>;

/** Reads `#now(…)`, if that is what comes next, and gives its instant. */
export function takeNow(scanner: Scanner, now: number, zone: TimeZone, opening = /#now\s*\(/iy): number | undefined {
  const call = scanner.take(opening);
  if (!call) return undefined;
  const given: NowArguments = {};
  if (!scanner.take(/\)/y)) {
    do Object.assign(given, readArgument(scanner));
    while (scanner.take(/,/y));
    scanner.expect(/\)/y, 'a comma or a closing bracket');
  }
  const instant = moveInstant(now, given, zone);
  return Number.isNaN(new Date(instant).getTime())
    ? scanner.fail('This date is out of range.', call.position)
    : instant;
}

function readArgument(scanner: Scanner): NowArguments {
  const { text, position } = scanner.expect(/[a-z]+/iy, 'an argument such as days=-7');
  const name = text.toLowerCase();
  const names = [...SHIFTS, ...Object.keys(SETTINGS)];
  if (!names.includes(name)) scanner.fail(`#now has no argument "${text}". It takes ${names.join(', ')}.`, position);
  scanner.expect(/=/y, '"="');
  if (name === 'weekday' && scanner.sees(/[a-z]/iy)) return readWeekday(scanner);

  const value = scanner.expect(/[-+]?\d{1,15}(?![\d.])/y, 'a whole number');
  const [min, max] = name in SETTINGS ? SETTINGS[name as keyof typeof SETTINGS] : [-Infinity, Infinity];
  const number = Number(value.text);
  if (number < min || number > max) scanner.fail(`"${name}" must be from ${min} to ${max}.`, value.position);
  return { [name]: number };
}

function readWeekday(scanner: Scanner): NowArguments {
  const name = scanner.expect(new RegExp(`(${WEEKDAYS.join('|')})\\b`, 'iy'), `one of ${WEEKDAYS.join(', ')}`);
  const weekday = WEEKDAYS.indexOf(name.text.toUpperCase());
  if (!scanner.take(/\(/y)) return { weekday };
  const nth = Number(scanner.expect(/[-+]?[1-9]\d{0,5}/y, 'a whole number other than 0').text);
  scanner.expect(/\)/y, 'a closing bracket');
  return { weekday, nth };
}

/** Sets, then shifts, then looks for the weekday. Days are those of the calendar, and hours those that elapse. */
function moveInstant(now: number, given: NowArguments, zone: TimeZone): number {
  const { years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0, microseconds = 0 } = given;
  const today = new Date(zone.wallTime(now));
  const year = (given.year ?? today.getUTCFullYear()) + years;
  const month = (given.month ?? today.getUTCMonth() + 1) + months;
  const day = Math.min(given.day ?? today.getUTCDate(), daysInMonth(year, month));
  const clock =
    (given.hour ?? today.getUTCHours()) * HOUR +
    (given.minute ?? today.getUTCMinutes()) * MINUTE +
    (given.second ?? today.getUTCSeconds()) * SECOND +
    (given.microsecond === undefined ? today.getUTCMilliseconds() : Math.floor(given.microsecond / 1000));
  const elapsed = hours * HOUR + minutes * MINUTE + seconds * SECOND + Math.trunc(microseconds / 1000);

  let wallTime = midnight(year, month, day + 7 * weeks + days) + clock;
  if (given.weekday !== undefined) wallTime += daysUntil(given.weekday, given.nth ?? 1, wallTime + elapsed) * DAY;
  // In the hour that the clocks repeat, a wall time alone does not say which instant it is.
  return (wallTime === today.getTime() ? now : zone.instant(wallTime)) + elapsed;
}

function daysUntil(weekday: number, nth: number, from: number): number {
  const ahead = (weekday - weekdayOf(from) + 7) % 7;
  return nth > 0 ? ahead + 7 * (nth - 1) : -((7 - ahead) % 7) + 7 * (nth + 1);
}
