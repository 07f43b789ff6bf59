import type { Field } from './dataset.js';
import { isNumeric, isTemporal } from './fields.js';

export type SortDirection = 'ascending' | 'descending';

export interface SortKey {
  readonly name: string;
  /** Written with a leading `-`, which reverses a default that depends on the field's type. */
  readonly reversed: boolean;
}

/** Splits a `sort` parameter such as `mag,-place`. */
export function parseSort(sort: string | undefined): SortKey[] {
  return (sort ?? '')
    .split(',')
    .map((key) => key.trim())
    .filter(Boolean)
    .map((key) => ({ name: key.replace(/^-/, ''), reversed: key.startsWith('-') }));
}

export function formatSort(keys: readonly SortKey[]): string {
  return keys.map(({ name, reversed }) => (reversed ? `-${name}` : name)).join(',');
}

/** Numbers and dates run from the largest down unless reversed; text runs from A to Z. */
export function sortDirection(field: Field, reversed: boolean): SortDirection {
  const descendsByDefault = isNumeric(field) || isTemporal(field);
  return descendsByDefault === reversed ? 'ascending' : 'descending';
}

/** The `sort` parameter that orders a field in the given direction. */
export function sortParameter(field: Field, direction: SortDirection): string {
  return formatSort([{ name: field.name, reversed: sortDirection(field, false) !== direction }]);
}
