import type { Field } from '../protocol/dataset.js';
import { annotationValue, datePrecision, valueSeparator } from '../protocol/fields.js';
import type { FieldValue } from '../protocol/responses.js';
import { commonMessages } from './messages.js';
import { translate } from './translations.js';

/** Whole numbers that name something, and so take no thousands separator. */
const LABEL_LIKE = /(^|_)(year|yr|annee|(object|geo|[fgu])?id|code|zip(code)?|postcode|fips|insee|siren|phone)(_|$)/i;

/**
 * For a date that is held as UTC. Data is grouped by Gregorian years and months, which no other calendar can name.
 */
export const CLOCK_TIME = { timeZone: 'UTC', calendar: 'gregory' } as const;

const formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

/** Making an Intl format costs far more than using one. */
function cached<Format extends Intl.NumberFormat | Intl.DateTimeFormat, Options>(
  Maker: new (locale: string, options: Options) => Format,
  locale: string,
  options: Options,
): Format {
  const key = JSON.stringify([Maker.name, locale, options]);
  if (!formats.has(key)) formats.set(key, new Maker(locale, options));
  return formats.get(key) as Format;
}

export function formatNumber(value: number, locale: string, options: Intl.NumberFormatOptions = {}): string {
  return cached(Intl.NumberFormat, locale, options).format(value);
}

/** A number with its field's decimals and unit. */
export function formatQuantity(value: number, field: Field, locale: string): string {
  const decimals = Number(annotationValue(field, 'decimals'));
  const unit = annotationValue(field, 'unit');
  const digits =
    decimals >= 0 && decimals <= 20
      ? { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
      : { maximumSignificantDigits: Number.isInteger(value) ? 21 : 12 };
  const grouping = field.type === 'int' && !unit && LABEL_LIKE.test(field.name) ? { useGrouping: false } : {};
  const text = formatNumber(value, locale, { ...digits, ...grouping });
  return unit ? `${text}\u00a0${unit}` : text;
}

/**
 * Spells out an ISO date, a datetime or a facet path such as `2024/03`, as precisely as it is given. A datetime keeps
 * the clock time in which it was sent, which is that of the request's time zone.
 */
export function formatDate(text: string, locale: string, { seconds = true } = {}): string {
  const parts = /^(\d{4})(?:[-/](\d\d)(?:[-/](\d\d)(?:[T /](\d\d)(?:[:/](\d\d)(?::(\d\d))?)?)?)?)?/.exec(text);
  if (!parts) return text;
  const [, year, month, day, hour, minute = '00', second = '00'] = parts;
  const date = new Date(`${year!}-${month ?? '01'}-${day ?? '01'}T${hour ?? '00'}:${minute}:${second}Z`);
  if (Number.isNaN(date.getTime())) return text;
  const options: Intl.DateTimeFormatOptions = {
    ...CLOCK_TIME,
    year: 'numeric',
    ...(month && { month: day ? 'short' : 'long' }),
    ...(day && { day: 'numeric' }),
    ...(hour && { hour: '2-digit', minute: '2-digit' }),
    ...(seconds && second !== '00' && { second: '2-digit' }),
  };
  return cached(Intl.DateTimeFormat, locale, options).format(date);
}

/** Any value of a record as plain text. A missing one gives an empty text. */
export function formatValue(value: FieldValue | null | undefined, field: Field, locale: string): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number') return formatQuantity(value, field, locale);
  if (typeof value === 'object') {
    if ('filename' in value) return value.filename;
    if ('type' in value) return value.type;
    return value.map((degrees) => Math.round(degrees * 1e5) / 1e5).join(', ');
  }
  const text = String(value);
  if (field.type === 'boolean') return translate(locale, commonMessages, /^true$/i.test(text) ? 'yes' : 'no');
  if (field.type === 'date' || field.type === 'datetime') {
    return formatDate(text, locale, { seconds: !datePrecision(field) });
  }
  const separator = valueSeparator(field);
  return separator
    ? text
        .split(separator)
        .map((part) => part.trim())
        .join(', ')
    : text;
}
