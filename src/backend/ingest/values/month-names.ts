import { fold } from '../../../protocol/fold.js';

/** Arabic has a set of names for each of four regions. */
const LOCALES = ['en', 'fr', 'ar', 'ar-SY', 'ar-DZ', 'ar-MA', 'es', 'de', 'it', 'pt', 'nl'];

let names: { months: Map<string, number>; weekdays: Set<string> } | undefined;

/** The month, from 1, that these folded words name. A weekday may come before it. */
export function monthNamed(words: string): number | undefined {
  // Listing the names takes a while, and codes such as "A1234" are common.
  if (words.length < 2) return undefined;
  const { months, weekdays } = (names ??= listNames());
  const [first = '', ...rest] = words.split(' ');
  return months.get(words) ?? (weekdays.has(first) ? months.get(rest.join(' ')) : undefined);
}

function listNames() {
  const months = new Map([
    ['sept', 9],
    ['fev', 2],
    ['aou', 8],
  ]);
  const weekdays = new Set<string>();
  const spell = (format: Intl.DateTimeFormat, month: number, day: number) =>
    fold(format.format(Date.UTC(2001, month - 1, day))).replaceAll('.', '');
  for (const locale of LOCALES) {
    for (const length of ['long', 'short'] as const) {
      const monthFormat = new Intl.DateTimeFormat(locale, { month: length, timeZone: 'UTC' });
      const dayFormat = new Intl.DateTimeFormat(locale, { weekday: length, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) months.set(spell(monthFormat, month, 1), month);
      for (let day = 1; day <= 7; day++) weekdays.add(spell(dayFormat, 1, day));
    }
  }
  return { months, weekdays };
}
