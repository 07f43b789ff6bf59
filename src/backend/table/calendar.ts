// A "wall time" is what a clock on the wall shows, counted in milliseconds as if it were UTC.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

/** Midnight of a day. Months count from 1, and a month or day out of range carries over. */
export function midnight(year: number, month = 1, day = 1): number {
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

/** Excel counts days from here, and gets them wrong before March 1900. */
export const EXCEL_EPOCH = -25_569 * DAY;

export function startOfDay(wallTime: number): number {
  return Math.floor(wallTime / DAY) * DAY;
}

export function daysInMonth(year: number, month: number): number {
  return (midnight(year, month + 1) - midnight(year, month)) / DAY;
}

/** 0 is Monday. */
export function weekdayOf(wallTime: number): number {
  return (new Date(wallTime).getUTCDay() + 6) % 7;
}

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : String(value);
}

/** Such as `2024-03-09`. */
export function formatDay(wallTime: number): string {
  const date = new Date(wallTime);
  const year = date.getUTCFullYear();
  const digits = String(Math.abs(year)).padStart(4, '0');
  return `${year < 0 ? '-' : ''}${digits}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

/** Such as `08:15:02`, with milliseconds if there are any. */
export function formatClock(wallTime: number): string {
  const time = Math.floor(wallTime - startOfDay(wallTime));
  const hours = twoDigits(Math.floor(time / HOUR));
  const minutes = twoDigits(Math.floor(time / MINUTE) % 60);
  const seconds = twoDigits(Math.floor(time / SECOND) % 60);
  const fraction = time % SECOND === 0 ? '' : `.${String(time % SECOND).padStart(3, '0')}`;
  return `${hours}:${minutes}:${seconds}${fraction}`;
}

/** Such as `+03:00`, for a clock that is so far ahead of UTC. */
export function formatOffset(offset: number, separator = ':'): string {
  const minutes = Math.abs(offset) / MINUTE;
  return (offset < 0 ? '-' : '+') + twoDigits(Math.floor(minutes / 60)) + separator + twoDigits(minutes % 60);
}
