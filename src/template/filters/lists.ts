import { fold } from '../../protocol/fold.js';
import { ownProperty } from '../expression.js';
import { isMissing, isObject, isSame, listOf, textOf, valueAt } from '../values.js';
import type { Filters } from './filter.js';
import { numberOf } from './numbers.js';

/** Whether a value holds a text, or has members that match those of a pattern. A leading `!` asks for the opposite. */
function matches(value: unknown, pattern: unknown, isExact: boolean): boolean {
  if (pattern === undefined) return true;
  if (typeof pattern === 'string' && pattern.startsWith('!')) return !matches(value, pattern.slice(1), isExact);
  if (Array.isArray(value)) return value.some((item) => matches(item, pattern, isExact));
  if (isObject(pattern)) {
    const memberOf = (key: string) => (key === '$' ? value : ownProperty(value, key));
    return Object.entries(pattern).every(([key, wanted]) => matches(memberOf(key), wanted, isExact));
  }
  if (isObject(value)) return matches(Object.values(value), pattern, isExact);
  if (isExact || isMissing(value) || pattern === null) return isSame(value, pattern);
  return fold(textOf(value)).includes(fold(textOf(pattern)));
}

function compare(one: unknown, other: unknown, collator: Intl.Collator): number {
  if (typeof one === 'number' && typeof other === 'number') return one - other;
  return collator.compare(textOf(one), textOf(other));
}

const collators = new Map<string, Intl.Collator>();

function membersOf(value: unknown): Record<string, unknown> {
  return isObject(value) ? value : {};
}

export const listFilters: Filters = {
  limitTo(value, limit, begin) {
    const whole = typeof value === 'number' ? String(value) : value;
    const count = Math.trunc(numberOf(limit));
    if (Number.isNaN(count) || !(typeof whole === 'string' || Array.isArray(whole))) return value;
    const stated = Math.trunc(numberOf(begin)) || 0;
    const start = stated < 0 ? Math.max(0, whole.length + stated) : stated;
    if (count >= 0) return whole.slice(start, start + count);
    return start === 0 ? whole.slice(count) : whole.slice(Math.max(0, start + count), start);
  },

  /** Missing values go last, whichever the direction. */
  orderBy(list, stated, isReversed) {
    if (!Array.isArray(list)) return list;
    if (!collators.has(this.locale)) collators.set(this.locale, new Intl.Collator(this.locale));
    const collator = collators.get(this.locale)!;
    const orders = (isMissing(stated) ? [''] : listOf(stated)).map(textOf).map((key) => ({
      path: key.replace(/^[-+]/, '').replace(/^toString\(\)$/, ''),
      sign: key.startsWith('-') === Boolean(isReversed) ? 1 : -1,
    }));
    const keyed = list.map((item: unknown) => ({ item, keys: orders.map(({ path }) => valueAt(item, path)) }));
    if (isReversed) keyed.reverse();
    keyed.sort((first, second) => {
      for (const [index, { sign }] of orders.entries()) {
        const [one, other] = [first.keys[index], second.keys[index]];
        const byAbsence = Number(isMissing(one)) - Number(isMissing(other));
        const order = byAbsence || (isObject(one) ? 0 : sign * compare(one, other, collator));
        if (order) return order;
      }
      return 0;
    });
    return keyed.map(({ item }) => item);
  },

  filter: (list, pattern, isExact) =>
    Array.isArray(list) ? list.filter((item) => matches(item, pattern, isExact === true)) : list,
  join: (list, separator) => (Array.isArray(list) ? list.map(textOf).join(textOf(separator ?? ', ')) : list),
  firstValue: (value) => listOf(value)[0],
  keys: (value) => Object.keys(membersOf(value)),
  values: (value) => Object.values(membersOf(value)),
  numKeys: (value) => Object.keys(membersOf(value)).length,
  isEmpty: (value) => (isObject(value) ? Object.keys(value).length === 0 : !textOf(value)),
  isDefined: (value) => value !== undefined,
  toObject: (list, key) =>
    isMissing(list) ? list : Object.fromEntries(listOf(list).map((item) => [textOf(valueAt(item, textOf(key))), item])),
  fieldsFilter: (fields, names) =>
    isMissing(names)
      ? fields
      : listOf(names).flatMap((name) => listOf(fields).filter((field) => ownProperty(field, 'name') === name)),
};
