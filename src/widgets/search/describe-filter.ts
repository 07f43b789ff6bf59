import type { Field } from '../../protocol/dataset.js';
import { isTemporal } from '../../protocol/fields.js';
import type { Filter } from '../../protocol/query.js';
import { fieldLabel, formatPath, type FieldOwner } from '../../ui/facet-labels.js';
import { formatDate, formatNumber } from '../../ui/format.js';
import { translate, type MessageValues } from '../../ui/translations.js';
import { inZone } from '../../ui/wall-time.js';
import { messages } from './messages.js';
import { QUOTED, unquote } from './search-text.js';

/** What a filter is read against. */
export interface Subject {
  readonly type: FieldOwner;
  readonly timeZone?: string;
  field(name: string): Field | undefined;
}

export interface Description {
  /** What is filtered, such as a field's label. */
  readonly label: string;
  readonly value: string;
}

const VALUE = String.raw`${QUOTED}|'[^']*'|[^\s"'()[\]#]+`;
const RANGE = new RegExp(String.raw`^([\w.]+)\s*:\s*\[\s*(${VALUE})\s+TO\s+(${VALUE})\s*\]$`);
const CONDITION = new RegExp(String.raw`^([\w.]+)\s*(<=|>=|==|[:=<>])\s*(${VALUE})$`);

/** Puts a filter in a reader's words: "Time", "Feb 1, 2018 to Feb 3, 2018". */
export function describeFilter({ kind, key, name, value }: Filter, subject: Subject, locale: string): Description {
  if (kind === 'geofilter') return { label: say(locale, 'area'), value: describeArea(key, value, locale) };
  if (kind === 'text') return describeCondition(value, subject, locale) ?? { label: say(locale, 'search'), value };
  const field = subject.field(name) ?? { name, label: name, type: 'text' };
  const path = formatPath(value, field, subject.type, locale);
  return {
    label: fieldLabel(field, subject.type, locale),
    value: kind === 'exclude' ? say(locale, 'not', { value: path }) : path,
  };
}

function say(locale: string, key: keyof typeof messages.english, values?: MessageValues): string {
  return translate(locale, messages, key, values);
}

/** Reads a query that is one condition on a known field. Anything else is best shown as it was typed. */
function describeCondition(query: string, subject: Subject, locale: string): Description | undefined {
  const range = RANGE.exec(query.trim());
  const [, name = '', middle = '', last = ''] = range ?? CONDITION.exec(query.trim()) ?? [];
  const field = name ? subject.field(name) : undefined;
  if (!field) return undefined;

  const label = fieldLabel(field, subject.type, locale);
  const bound = (text: string, wholeDay?: RegExp) => {
    if (!isTemporal(field)) return formatPath(unquote(text), field, subject.type, locale);
    const time = inZone(unquote(text), subject.timeZone ?? 'UTC');
    return formatDate(wholeDay ? time.replace(wholeDay, '') : time, locale, { seconds: false });
  };
  const from = (text: string) => bound(text, /T00:00(:00)?$/);
  const to = (text: string) => bound(text, /T23:59(:59)?$/);

  if (range && last === '*') return { label, value: say(locale, 'from', { value: from(middle) }) };
  if (range && middle !== '*') {
    const ends = { from: from(middle), to: to(last) };
    return { label, value: ends.from === ends.to ? ends.from : say(locale, 'between', ends) };
  }
  if (middle === '>=') return { label, value: say(locale, 'from', { value: from(last) }) };
  if (middle === '<=' || range) return { label, value: say(locale, 'until', { value: to(last) }) };
  return { label, value: /[<>]/.test(middle) ? `${middle} ${bound(last)}` : bound(last) };
}

function describeArea(key: string, value: string, locale: string): string {
  if (key === 'geo_digest') return say(locale, 'shape');
  const [latitude = NaN, longitude = NaN, metres = 0] = value.split(',').map(parseFloat);
  if (key !== 'geofilter.distance' || Number.isNaN(latitude + longitude + metres)) return say(locale, 'drawn');
  const place = [latitude, longitude].map((degrees) => Number(degrees.toFixed(3))).join(', ');
  const [length, unit] = metres < 1000 ? [metres, 'meter'] : [metres / 1000, 'kilometer'];
  const distance = formatNumber(length, locale, { style: 'unit', unit, maximumSignificantDigits: 3 });
  return say(locale, metres > 0 ? 'within' : 'at', { place, distance });
}
