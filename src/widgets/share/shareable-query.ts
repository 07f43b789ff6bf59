import { Query } from '../../protocol/query.js';

/** Only what decides which records show, and in what order. So no key, token or tracking tag can be passed on. */
export function shareableQuery(query: Query): Query {
  const filtering = new Set(query.filters.map(({ key }) => key));
  const isKept = (key: string) => filtering.has(key) || /^(sort|timezone|disjunctive\..+)$/.test(key);
  return Query.from(Object.fromEntries(Object.entries(query.toParameters()).filter(([key]) => isKept(key))));
}
