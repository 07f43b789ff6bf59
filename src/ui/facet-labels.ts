import type { Field } from '../protocol/dataset.js';
import { isNumeric, isTemporal } from '../protocol/fields.js';
import { formatDate, formatValue } from './format.js';
import { defineMessages, translate } from './translations.js';

const metaMessages = defineMessages('metas', {
  modified: 'Modified',
  publisher: 'Publisher',
  keyword: 'Keyword',
  theme: 'Theme',
  license: 'Licence',
  language: 'Language',
  features: 'View',
  issued: 'Published',
  title: 'Title',
});

/** What readers call a field of a dataset, or one of a catalog's metadata. */
export function fieldLabel({ name, label }: Field, of: 'dataset' | 'catalog', locale: string): string {
  const isKnownMeta = of === 'catalog' && Object.hasOwn(metaMessages.english, name);
  return isKnownMeta ? translate(locale, metaMessages, name as keyof typeof metaMessages.english) : label || name;
}

/** The path of a facet's value, written as the same value is in a record. */
export function formatPath(path: string, field: Field, locale: string): string {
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
