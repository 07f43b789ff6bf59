import { DAY } from '../../ui/durations.js';
import { CLOCK_TIME } from '../../ui/format.js';

// A time is what the clock shows in the data's time zone, held as if it were UTC. A day is its midnight.

export const VIEWS = ['month', 'agendaWeek', 'agendaDay'] as const;
export type CalendarView = (typeof VIEWS)[number];

/** From the first day's midnight to the midnight after the last. */
export interface Period {
  readonly start: number;
  readonly end: number;
}

export const dayOf = (time: number): number => Math.floor(time / DAY) * DAY;

export const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

/** Reads a year, a month, a date or a datetime, and disregards any offset. */
export function parseTime(text: unknown): number | undefined {
  const parts = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d))?)?)?(?![\d-])/.exec(
    typeof text === 'string' ? text : '',
  );
  if (!parts) return undefined;
  const [, year = '', month = '01', day = '01', clock = '00:00'] = parts;
  const time = Date.parse(`${year}-${month}-${day}T${clock}Z`);
  return Number.isNaN(time) ? undefined : time;
}

/** Takes `week` and `day` as well as the views' own names. */
export function viewNamed(name: string | undefined): CalendarView | undefined {
  const wanted = name
    ?.trim()
    .toLowerCase()
    .replace(/^(agenda|basic)/, '');
  return VIEWS.find((view) => view.toLowerCase().replace('agenda', '') === wanted);
}

/** The weekday on which weeks start for a locale, with 0 for Sunday. Monday, where the browser cannot say. */
export function firstWeekday(locale: string): number {
  type WeekInfo = { readonly firstDay: number } | undefined;
  const info = new Intl.Locale(locale) as Intl.Locale & { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo };
  return ((info.getWeekInfo?.() ?? info.weekInfo)?.firstDay ?? 1) % 7;
}

/** The same day of another month, or that month's last. */
export function addMonths(day: number, count: number): number {
  const date = new Date(day);
  const dayOfMonth = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  return date.setUTCDate(Math.min(dayOfMonth, date.getUTCDate()));
}

export function stepFrom(day: number, view: CalendarView, count: number): number {
  return view === 'month' ? addMonths(day, count) : day + count * DAY * (view === 'agendaWeek' ? 7 : 1);
}

/** A month always shows six weeks, so that paging does not change its height. */
export function periodOf(day: number, view: CalendarView, weekStart: number): Period {
  if (view === 'agendaDay') return { start: day, end: day + DAY };
  const first = view === 'month' ? new Date(day).setUTCDate(1) : day;
  const start = first - ((new Date(first).getUTCDay() - weekStart + 7) % 7) * DAY;
  return { start, end: start + DAY * (view === 'month' ? 42 : 7) };
}

export function daysOf({ start, end }: Period): number[] {
  return Array.from({ length: (end - start) / DAY }, (_, index) => start + index * DAY);
}

/** The day that a key leads to in a month's grid. */
export function dayAfterKey(key: string, day: number, weekStart: number, isMirrored: boolean): number | undefined {
  const week = periodOf(day, 'agendaWeek', weekStart);
  const onwards = isMirrored ? -DAY : DAY;
  const targets: Partial<Record<string, number>> = {
    ArrowRight: day + onwards,
    ArrowLeft: day - onwards,
    ArrowDown: day + 7 * DAY,
    ArrowUp: day - 7 * DAY,
    Home: week.start,
    End: week.end - DAY,
    PageDown: addMonths(day, 1),
    PageUp: addMonths(day, -1),
  };
  return targets[key];
}

const PATTERNS = {
  month: { year: 'numeric', month: 'long' },
  date: { year: 'numeric', month: 'short', day: 'numeric' },
  full: { dateStyle: 'full' },
  dateAndTime: { dateStyle: 'full', timeStyle: 'short' },
  heading: { weekday: 'long', month: 'short', day: 'numeric' },

  weekday: { weekday: 'short' },
  hour: { hour: 'numeric' },
  time: { timeStyle: 'short' },
} as const;

export type Formats = Readonly<Record<keyof typeof PATTERNS, Intl.DateTimeFormat>>;

const formats = new Map<string, Formats>();

export function formatsFor(locale: string): Formats {
  const make = ([name, pattern]: [string, Intl.DateTimeFormatOptions]) =>
    [name, new Intl.DateTimeFormat(locale, { ...pattern, ...CLOCK_TIME })] as const;
  if (!formats.has(locale)) formats.set(locale, Object.fromEntries(Object.entries(PATTERNS).map(make)) as Formats);
  return formats.get(locale)!;
}
