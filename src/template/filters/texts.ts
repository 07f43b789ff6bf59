import type { Field } from '../../protocol/dataset.js';
import type { FieldValue } from '../../protocol/responses.js';
import { formatValue } from '../../ui/format.js';
import { plainText } from '../../ui/sanitize.js';
import { ownProperty } from '../expression.js';
import { slugOf } from '../slug.js';
import { isMissing, jsonOf, textOf } from '../values.js';
import type { Filter, Filters } from './filter.js';
import { numberOf } from './numbers.js';

/** A filter that leaves a missing value missing. */
function onText(change: (text: string, ...operands: unknown[]) => unknown): Filter {
  return (value, ...operands) => (isMissing(value) ? value : change(textOf(value), ...operands));
}

function summary(text: string, length: unknown): string {
  const most = numberOf(length) || 400;
  return text.length > most ? `${text.slice(0, most - 1).trimEnd()}…` : text;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export const textFilters: Filters = {
  uppercase: onText((text) => text.toUpperCase()),
  lowercase: onText((text) => text.toLowerCase()),
  capitalize: onText((text) => text.replace(/^./u, (first) => first.toUpperCase())),
  truncate: onText((text, length) =>
    Array.from(text)
      .slice(0, numberOf(length) || undefined)
      .join(''),
  ),
  split: onText((text, separator) => (text ? text.split(textOf(separator ?? ';')) : [])),
  normalize: onText((text) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '')),
  slugify: onText(slugOf),
  themeSlug: onText(slugOf),
  formatFieldValue(fields, field) {
    const value = ownProperty(fields, textOf(ownProperty(field, 'name')));
    return isMissing(value) ? '' : formatValue(value as FieldValue, field as Field, this.locale);
  },
  shortTextSummary: onText(summary),
  shortSummary: onText((markup, length) => escapeHtml(summary(plainText(markup), length))),
  prettyText: onText((text) => escapeHtml(text).replace(/\r?\n/g, '<br>')),
  uriEncode: onText((text) => encodeURI(text)),
  uriComponentEncode: onText((text) => encodeURIComponent(text)),
  stringify: jsonOf,
  json: (value, spacing) => JSON.stringify(value, undefined, Number(spacing ?? 2)),
  fromjson: onText((text) => {
    try {
      return JSON.parse(text) as unknown;
    } catch {
      return undefined;
    }
  }),
  // Sanitised HTML already has its links set so, and a page's own words are already in its language.
  nofollow: (markup) => markup,
  translate: (text) => text,
};
