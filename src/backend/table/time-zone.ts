import { ApiError } from '../../protocol/errors.js';
import { DAY, MINUTE, SECOND, WEEK, formatClock, formatDay, formatOffset } from './calendar.js';

/** The offsets of one week. They differ when the clocks change in it. */
interface Week {
  readonly before: number;
  readonly after: number;
  readonly changesAt: number;
}

const MAX_WEEKS_KEPT = 50_000;
const LAST_INSTANT = 8.64e15;

/** Converts between instants and wall times. `Intl` is slow, so it is asked about each week only once. */
export class TimeZone {
  static readonly utc = new TimeZone('UTC', undefined);
  static readonly #known = new Map([['utc', TimeZone.utc]]);

  readonly name: string;
  readonly #formatter: Intl.DateTimeFormat | undefined;
  readonly #weeks = new Map<number, Week>();

  private constructor(name: string, formatter: Intl.DateTimeFormat | undefined) {
    this.name = name;
    this.#formatter = formatter;
  }

  static named(name: string): TimeZone {
    const key = name.toLowerCase();
    if (!TimeZone.#known.has(key)) TimeZone.#known.set(key, new TimeZone(name, offsetFormatter(name)));
    return TimeZone.#known.get(key)!;
  }

  wallTime(instant: number): number {
    return instant + this.#offsetAt(instant);
  }

  /** A time that the clocks show twice is the first; one that they skip is read with the offset before the gap. */
  instant(wallTime: number): number {
    const early = wallTime - this.#offsetAt(wallTime - DAY);
    const late = wallTime - this.#offsetAt(wallTime + DAY);
    return this.wallTime(early) !== wallTime && this.wallTime(late) === wallTime ? late : early;
  }

  /** Such as `2024-03-09T11:15:00+03:00`. */
  format(instant: number): string {
    const offset = this.#offsetAt(instant);
    return `${formatDay(instant + offset)}T${formatClock(instant + offset)}${formatOffset(offset)}`;
  }

  #offsetAt(instant: number): number {
    if (!this.#formatter || !(Math.abs(instant) < LAST_INSTANT - WEEK)) return 0;
    const index = Math.floor(instant / WEEK);
    let week = this.#weeks.get(index);
    if (!week) {
      if (this.#weeks.size >= MAX_WEEKS_KEPT) this.#weeks.clear();
      week = measureWeek(this.#formatter, index * WEEK);
      this.#weeks.set(index, week);
    }
    return instant < week.changesAt ? week.before : week.after;
  }
}

function offsetFormatter(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    throw new ApiError('bad-request', `There is no time zone "${timeZone}". Give a name such as Europe/Paris or UTC.`);
  }
}

function measureWeek(formatter: Intl.DateTimeFormat, start: number): Week {
  const before = askOffset(formatter, start);
  const after = askOffset(formatter, start + WEEK);
  let low = start;
  let high = start + WEEK;
  while (before !== after && high - low > SECOND) {
    const middle = low + Math.floor((high - low) / 2 / SECOND) * SECOND;
    if (askOffset(formatter, middle) === before) low = middle;
    else high = middle;
  }
  return { before, after, changesAt: high };
}

/** The seconds of historic offsets are dropped, since ISO 8601 cannot write them. */
function askOffset(formatter: Intl.DateTimeFormat, instant: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([-+−])(\d+):(\d+)/.exec(formatter.format(instant)) ?? [];
  const offset = (Number(hours) * 60 + Number(minutes)) * MINUTE;
  return sign === '+' ? offset : 0 - offset;
}
