import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isGeographic, isNumeric, isTemporal, pathSeparator, valueSeparator } from '../../protocol/fields.js';
import { piecesOf } from '../table/facet-index.js';
import { isTextual, requireField } from '../table/schema.js';
import type { Table } from '../table/table.js';
import type { TimeZone } from '../table/time-zone.js';
import { anyOf, type Filter } from './filter.js';
import { parseSpan } from './periods.js';

/** The values of one facet that a request keeps and drops, by their paths. */
export interface Refinement {
  readonly field: Field;
  readonly refined: readonly string[];
  readonly excluded: readonly string[];
  /** A record may match any, rather than all, of the refined paths. */
  readonly disjunctive: boolean;
}

export function requireFacetField(table: Table, name: string): Field {
  const field = requireField(table, name);
  if (!isGeographic(field)) return field;
  throw new ApiError('bad-request', `"${name}" holds places, which cannot be a facet. Use a geofilter.`);
}

/** Spells a path as the facet lists it: `2024-3-9` is `2024/03/09`. */
export function canonicalPath(field: Field, path: string): string {
  if (isNumeric(field)) return String(Number(path));
  if (field.type === 'boolean') return path.toLowerCase();
  if (isTemporal(field)) return path.replace(/(?!^)[-/](\d+)/g, (_, digits: string) => `/${digits.padStart(2, '0')}`);
  const separator = pathSeparator(field);
  return (separator ?? valueSeparator(field)) ? piecesOf(path, separator).join(separator) : path;
}

/** The records that count towards any of the paths. */
export function pathsFilter(field: Field, paths: readonly string[], zone: TimeZone): Filter {
  if (isTextual(field)) return { kind: 'paths', field, paths: paths.map((path) => canonicalPath(field, path)) };
  return anyOf(paths.map((path) => ({ kind: 'range', field, ...parseSpan(path, field, zone) })));
}
