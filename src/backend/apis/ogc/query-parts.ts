import { MAX_QUERY_LENGTH } from '../../../protocol/limits.js';
import type { Ordering } from '../expression/ordering.js';
import { OwsError } from './exceptions.js';
import { propertyTerm } from './filter-encoding.js';
import { childrenNamed, type XmlNode } from './read-xml.js';

// What the queries of WFS and CSW have in common beside their filters: an order, and a limit on their length.

/** Reads the keys of a `SortBy` element as an address spells them: a property, and perhaps a direction. */
export function sortKeysIn(query: XmlNode): string[] {
  const keys = childrenNamed(query, 'SortBy').flatMap((sortBy) => sortBy.children);
  return keys.map((key) => key.children.map(({ text }) => text.trim()).join(' '));
}

export function orderingOf(key: string): Ordering {
  const [, path = key, direction = ''] = /^(\S+?)(?:\s+|:)(a|asc|d|desc)$/i.exec(key) ?? [];
  return { term: propertyTerm(path), descends: /^d/i.test(direction) };
}

/** Counts what a query says, but not the rest of its markup. */
export function lengthOf(nodes: readonly XmlNode[]): number {
  return nodes.reduce(
    (sum, { name, text, children }) => sum + name.length + text.trim().length + lengthOf(children),
    0,
  );
}

export function checkLength(locator: string, length: number): void {
  if (length <= MAX_QUERY_LENGTH) return;
  const limit = MAX_QUERY_LENGTH.toLocaleString('en');
  throw new OwsError('InvalidParameterValue', locator, `A query may have at most ${limit} characters.`);
}

/** The one child of that name, if there is one. Any child that would go unread is refused. */
export function soleChild(query: XmlNode, name: string, others: readonly string[]): XmlNode | undefined {
  const stranger = query.children.find((child) => child.name !== name && !others.includes(child.name));
  const [first, second] = childrenNamed(query, name);
  const extra = (stranger ?? second)?.name;
  if (extra) throw new OwsError('OptionNotSupported', extra, `This query's ${extra} is not supported.`);
  return first;
}
