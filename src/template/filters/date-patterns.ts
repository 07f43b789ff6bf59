import { DAY } from '../../ui/durations.js';

type Token = (date: Date, locale: string) => string | number;
type Tokens = Readonly<Record<string, Token>>;

const padded =
  (read: (date: Date) => number, width = 2): Token =>
  (date) =>
    String(read(date)).padStart(width, '0');

function spelt(options: Intl.DateTimeFormatOptions): Token {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return (date, locale) => {
    if (!formats.has(locale)) formats.set(locale, new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' }));
    return formats.get(locale)!.format(date);
  };
}

const year = (date: Date) => date.getFullYear();
const month = (date: Date) => date.getMonth() + 1;
const day = (date: Date) => date.getDate();
const hour = (date: Date) => date.getHours();
const hourOfTwelve = (date: Date) => date.getHours() % 12 || 12;
const minute = (date: Date) => date.getMinutes();
const second = (date: Date) => date.getSeconds();
const half = (date: Date) => (date.getHours() < 12 ? 'AM' : 'PM');
const dayNumber = (date: Date) => Date.UTC(year(date), date.getMonth(), day(date)) / DAY;
const dayOfYear = (date: Date) => dayNumber(date) - dayNumber(new Date(year(date), 0, 0));
const thursdayOf = (date: Date) => new Date(year(date), date.getMonth(), day(date) + 3 - ((date.getDay() + 6) % 7));
const week = (date: Date) => Math.ceil(dayOfYear(thursdayOf(date)) / 7);

function offset(date: Date, separator: string): string {
  const ahead = -date.getTimezoneOffset();
  const parts = [Math.abs(ahead) / 60, Math.abs(ahead) % 60].map((part) => String(Math.floor(part)).padStart(2, '0'));
  return (ahead < 0 ? '-' : '+') + parts.join(separator);
}

function ordinalDay(date: Date, locale: string): string {
  if (locale.startsWith('fr') && day(date) === 1) return '1er';
  if (!locale.startsWith('en')) return String(day(date));
  const endings: Partial<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' };
  return `${day(date)}${endings[new Intl.PluralRules('en', { type: 'ordinal' }).select(day(date))] ?? 'th'}`;
}

const SHARED: Tokens = {
  MMMM: spelt({ month: 'long' }),
  MMM: spelt({ month: 'short' }),
  MM: padded(month),
  M: month,
  HH: padded(hour),
  H: hour,
  hh: padded(hourOfTwelve),
  h: hourOfTwelve,
  mm: padded(minute),
  m: minute,
  ss: padded(second),
  s: second,
  ww: padded(week),
  w: week,
  yyyy: padded(year, 4),
};

const ANGULAR: Tokens = {
  ...SHARED,
  yy: padded((date) => year(date) % 100),
  y: year,
  LLLL: SHARED.MMMM!,
  dd: padded(day),
  d: day,
  EEEE: spelt({ weekday: 'long' }),
  EEE: spelt({ weekday: 'short' }),
  sss: padded((date) => date.getMilliseconds(), 3),
  a: half,
  Z: (date) => offset(date, ''),
};

const ANGULAR_STYLES = new Map<string, Token>([
  ['fullDate', spelt({ dateStyle: 'full' })],
  ['longDate', spelt({ dateStyle: 'long' })],
  ['mediumDate', spelt({ dateStyle: 'medium' })],
  ['shortDate', spelt({ dateStyle: 'short' })],
  ['medium', spelt({ dateStyle: 'medium', timeStyle: 'medium' })],
  ['short', spelt({ dateStyle: 'short', timeStyle: 'short' })],
  ['mediumTime', spelt({ timeStyle: 'medium' })],
  ['shortTime', spelt({ timeStyle: 'short' })],
]);

const MOMENT: Tokens = {
  ...SHARED,
  YYYY: padded(year, 4),
  YY: ANGULAR.yy!,
  Y: year,
  GGGG: (date) => year(thursdayOf(date)),
  Q: (date) => Math.ceil(month(date) / 3),
  WW: padded(week),
  W: week,
  DDDD: padded(dayOfYear, 3),
  DDD: dayOfYear,
  DD: padded(day),
  Do: ordinalDay,
  D: day,
  dddd: ANGULAR.EEEE!,
  ddd: ANGULAR.EEE!,
  dd: (date, locale) => String(ANGULAR.EEE!(date, locale)).slice(0, 2),
  d: (date) => date.getDay(),
  E: (date) => date.getDay() || 7,
  SSS: ANGULAR.sss!,
  A: half,
  a: (date) => half(date).toLowerCase(),
  ZZ: ANGULAR.Z!,
  Z: (date) => offset(date, ':'),
  X: (date) => Math.floor(date.getTime() / 1000),
  x: (date) => date.getTime(),
  LTS: spelt({ timeStyle: 'medium' }),
  LT: spelt({ timeStyle: 'short' }),
  LLLL: spelt({ dateStyle: 'full', timeStyle: 'short' }),
  LLL: spelt({ dateStyle: 'long', timeStyle: 'short' }),
  LL: spelt({ dateStyle: 'long' }),
  L: spelt({ year: 'numeric', month: '2-digit', day: '2-digit' }),
  lll: spelt({ dateStyle: 'medium', timeStyle: 'short' }),
  ll: spelt({ dateStyle: 'medium' }),
  l: spelt({ year: 'numeric', month: 'numeric', day: 'numeric' }),
};

/** `quoted` matches the text that is to be copied as it is, in its first group. */
function writer(tokens: Tokens, quoted: string) {
  const longestFirst = Object.keys(tokens).sort((one, other) => other.length - one.length);
  const finder = new RegExp([quoted, ...longestFirst].join('|'), 'g');
  return (date: Date, pattern: string, locale: string): string =>
    pattern.replace(finder, (token, literal?: string) =>
      token === "''" ? "'" : (literal?.replaceAll("''", "'") ?? String(tokens[token]!(date, locale))),
    );
}

const writeAngularTokens = writer(ANGULAR, "'((?:[^']|'')*)'");

/** Writes a date in the reader's time zone, with tokens such as `yyyy-MM-dd` or a style such as `longDate`. */
export function writeAngularDate(date: Date, pattern: string, locale: string): string {
  return String(ANGULAR_STYLES.get(pattern)?.(date, locale) ?? writeAngularTokens(date, pattern, locale));
}

/** The same with tokens such as `YYYY-MM-DD` or `LL`. */
export const writeMomentDate = writer(MOMENT, String.raw`\[(.*?)\]`);
