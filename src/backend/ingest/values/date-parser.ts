import { fold } from '../../../protocol/fold.js';
import { DAY, EXCEL_EPOCH, HOUR, MINUTE, SECOND, daysInMonth, midnight, startOfDay } from '../../table/calendar.js';
import type { TimeZone } from '../../table/time-zone.js';
import { plainDigits } from './digits.js';
import { monthNamed } from './month-names.js';
import type { ValueParser } from './scan.js';

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d):(\d\d(?:\.\d+)?)(Z|[-+]\d\d:\d\d)?)?$/;
const BEFORE_TIME = /(?:(?<=\d)t|,? (?:at |a |- )?)/;
const CLOCK = /(\d\d?)[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?/;
const HALF_OF_DAY = / ?([ap]\.?m\.?|ص|م)?/;
const ZONE = / ?(z|(?:utc|gmt)? ?[-+]\d\d?(?::?\d\d)?|utc|gmt)?(?: utc| \(.*\))?$/;
const TIME = new RegExp([BEFORE_TIME, CLOCK, HALF_OF_DAY, ZONE].map(({ source }) => source).join(''));
const OFFSET = /([-+])(\d\d?):?(\d\d)?$/;
const THREE_NUMBERS = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})z?$/;
const WITH_MONTH_NAME = /^(\D*)(\d{1,4})(\D*)(\d{1,4})?$/;
const FILLERS = /^(st|nd|rd|th|er|of|the|le|de)$/;

/** Spellings that become usual ones: 2024年3月9日, the 2024M03 of statistics, and "Sat Mar 9 08:15:00 +0000 2024". */
const RESPELLINGS = [
  [/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, '$1-$2-$3'],
  [/^(\d{4})-?M(\d\d)$/, '$1-$2'],
  [/^(\d{4}-\d\d-\d\d)[-+]\d\d:\d\d$/, '$1'],
  [/^[A-Z][a-z]{2} ([A-Z][a-z]{2}) +(\d\d?) (\d\d:.*) (\d{4})$/, '$2 $1 $4 $3'],
] as const;

export const LATEST_SHORT_YEAR = 2049;

export interface DateOptions {
  /** That of times with no offset. UTC by default. */
  readonly zone?: TimeZone;
  /** Keep the day as written, and drop the time. */
  readonly isDayOnly?: boolean;
  readonly isYearFirst?: boolean;
  /** The latest year that two digits may stand for. */
  readonly latestYear?: number;
  /** Read 20240309 as a date. */
  readonly takesCompact?: boolean;
  /** Read any number as a date: a year, a day as Excel counts them, or a Unix time. */
  readonly takesNumbers?: boolean;
}

/** Reads a date with the day first (`first`) and with the month first (`second`), in milliseconds since 1970. */
export class DateParser implements ValueParser {
  first = NaN;
  second = NaN;
  /** What the values so far have been like. */
  readonly seen = {
    year: false,
    month: false,
    day: false,
    clock: false,
    offset: false,
    noOffset: false,
    shortYear: false,
  };
  readonly #options: DateOptions;

  constructor(options: DateOptions = {}) {
    this.#options = options;
  }

  read(written: string): boolean {
    const iso = ISO.exec(written);
    if (iso) {
      const [, year, month, day, hours = 0, minutes = 0, seconds = 0, offset] = iso;
      this.first = this.second = dayOf(Number(year), Number(month), Number(day));
      return this.#finish('day', clockOf(Number(hours), Number(minutes), Number(seconds)), offset);
    }
    if (written.length > 80) return false;
    const text = fold(RESPELLINGS.reduce((text, [odd, usual]) => text.replace(odd, usual), plainDigits(written)));
    if (this.#options.takesNumbers && /^-?\d+(\.\d+)?$/.test(text) && !/^\d{8}$/.test(text)) {
      return this.#readNumber(text);
    }

    const time = TIME.exec(text);
    const precision = this.#readDay(time ? text.slice(0, time.index) : text);
    if (!precision || (time && precision !== 'day')) return false;
    const [, hours = 0, minutes = 0, seconds = '0', half, offset] = time ?? [];
    if (half && Number(hours) > 12) return false;
    const hour = half ? (Number(hours) % 12) + (/^[pم]/.test(half) ? 12 : 0) : Number(hours);
    return this.#finish(precision, clockOf(hour, Number(minutes), Number(seconds.replace(',', '.'))), offset);
  }

  #finish(precision: 'year' | 'month' | 'day', clock: number, offset: string | undefined): boolean {
    if (Number.isNaN(clock) || (Number.isNaN(this.first) && Number.isNaN(this.second))) return false;
    const { zone, isDayOnly } = this.#options;
    const shift = offset ? offsetOf(offset) : 0;
    this.seen[precision] = true;
    if (offset) this.seen.offset = true;
    else if (clock !== 0) this.seen.noOffset = true;
    if (clock !== 0 || (shift !== 0 && !isDayOnly)) this.seen.clock = true;
    if (isDayOnly) return true;
    this.first += clock - shift;
    this.second += clock - shift;
    if (zone && !offset) [this.first, this.second] = [zone.instant(this.first), zone.instant(this.second)];
    return true;
  }

  #readDay(text: string): 'month' | 'day' | undefined {
    const compact = this.#options.takesCompact ? /^((?:1[5-9]|20)\d\d)()(\d\d)(\d\d)$/.exec(text) : null;
    const numbers = compact ?? THREE_NUMBERS.exec(text);
    if (numbers) return this.#readThreeNumbers(numbers[1]!, numbers[3]!, numbers[4]!, numbers[2]!) ? 'day' : undefined;

    const [, year, month, leadingMonth, finalYear] = /^([12]\d{3})[-/](\d\d)$|^(\d\d)[-/]([12]\d{3})$/.exec(text) ?? [];
    if (!year && !finalYear) return this.#readNamed(text);
    this.first = this.second = dayOf(Number(year ?? finalYear), Number(month ?? leadingMonth), 1);
    return 'month';
  }

  #readThreeNumbers(a: string, b: string, c: string, separator: string): boolean {
    if (a.length === 4 || this.#options.isYearFirst) {
      this.first = this.second = c.length > 2 ? NaN : dayOf(this.#yearOf(a), Number(b), Number(c));
      return true;
    }
    // 1.2.10 is a version, and 1-2-10 a code.
    if (a.length > 2 || (c.length === 2 && separator !== '/' && a.length + b.length < 4)) return false;
    const year = this.#yearOf(c);
    this.first = dayOf(year, Number(b), Number(a));
    this.second = dayOf(year, Number(a), Number(b));
    return true;
  }

  #readNamed(text: string): 'month' | 'day' | undefined {
    const [, before = '', a = '', between = '', b] = WITH_MONTH_NAME.exec(text) ?? [];
    const [day = '1', year = ''] = a.length === 4 ? [b, a] : [a, b];
    if (year.length !== 4 && !(year.length === 2 && /\p{L}|, /u.test(between))) return undefined;
    const words = `${before} ${between}`.split(/[\s.,/-]+/).filter((word) => word && !FILLERS.test(word));
    const month = monthNamed(words.join(' '));
    if (!month) return undefined;
    this.first = this.second = dayOf(this.#yearOf(year), month, Number(day));
    return b ? 'day' : 'month';
  }

  #readNumber(text: string): boolean {
    const number = Number(text);
    if (/^\d{4}$/.test(text)) {
      this.first = this.second = midnight(number);
      return this.#finish('year', 0, undefined);
    }
    const size = Math.abs(number);
    const isExcel = size < 1e5;
    if (size >= 1e14 || (isExcel && number < 61)) return false;
    const time = isExcel
      ? EXCEL_EPOCH + Math.round((number * DAY) / SECOND) * SECOND
      : number * (size < 1e11 ? SECOND : 1);
    this.first = this.second = startOfDay(time);
    return this.#finish('day', Math.round(time - this.first), isExcel ? undefined : 'z');
  }

  #yearOf(digits: string): number {
    const year = Number(digits);
    if (digits.length !== 2) return digits.length === 4 ? year : NaN;
    this.seen.shortYear = true;
    return year + (2000 + year <= (this.#options.latestYear ?? LATEST_SHORT_YEAR) ? 2000 : 1900);
  }
}

/** NaN for a day that the calendar lacks. */
function dayOf(year: number, month: number, day: number): number {
  if (!(year > 0) || month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return NaN;
  return year < 100 ? midnight(year, month, day) : Date.UTC(year, month - 1, day);
}

function clockOf(hours: number, minutes: number, seconds: number): number {
  const clock = hours * HOUR + minutes * MINUTE + Math.round(seconds * SECOND);
  return clock <= DAY && minutes < 60 && seconds <= 60 ? clock : NaN;
}

function offsetOf(text: string): number {
  if (text.length === 1) return 0;
  const [, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}
