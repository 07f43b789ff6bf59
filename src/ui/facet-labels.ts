import type { Field } from '../protocol/dataset.js';
import { isNumeric, isTemporal, labelOf } from '../protocol/fields.js';
import { formatDate, formatValue } from './format.js';
import { metaMessages } from './meta-messages.js';
import { translate } from './translations.js';

/** Whether a field is a dataset's, or one of a catalog's metadata. */
export type FieldOwner = 'dataset' | 'catalog';

function metaText(key: string, locale: string): string | undefined {
  const isKnown = Object.hasOwn(metaMessages.english, key);
  return isKnown ? translate(locale, metaMessages, key as keyof typeof metaMessages.english) : undefined;
}

function languageName(code: string, locale: string): string | undefined {
  return /^[a-z]{2,3}(-[a-z]{2})?$/i.test(code) ? new Intl.DisplayNames(locale, { type: 'language' }).of(code) : code;
}

export function fieldLabel(field: Field, of: FieldOwner, locale: string): string {
  return (of === 'catalog' && metaText(field.name, locale)) || labelOf(field);
}

/** The path of a facet's value, written as the same value is in a record. */
export function formatPath(path: string, field: Field, of: FieldOwner, locale: string): string {
  if (of === 'catalog' && field.type === 'text') {
    return (field.name === 'language' ? languageName(path, locale) : metaText(`${field.name}.${path}`, locale)) ?? path;
  }
  if (isTemporal(field)) return formatDate(canonicalPath(path, field), locale);
  if (isNumeric(field) && Number.isFinite(Number(path))) return formatValue(Number(path), field, locale);
  return field.type === 'boolean' ? formatValue(path, field, locale) : path;
}

/** One spelling for paths that mean the same, such as `2024-3` and `2024/03`, or `5` and `5.0`. */
export function canonicalPath(path: string, field: Field): string {
  if (isTemporal(field)) return path.replace(/(?!^)[-/](\d+)/g, (_, digits: string) => `/${digits.padStart(2, '0')}`);
  if (isNumeric(field) && Number.isFinite(Number(path))) return String(Number(path));
  return field.type === 'boolean' ? path.toLowerCase() : path;
}
