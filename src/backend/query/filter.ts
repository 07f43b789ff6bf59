import type { Field } from '../../protocol/dataset.js';
import type { Area } from '../geo/area.js';

/** Whole words, next to each other and in order, in any of the fields. */
export interface WordsFilter {
  readonly kind: 'words';
  readonly fields: readonly Field[];
  /** Folded, and at least one. */
  readonly words: readonly string[];
  readonly lastIsPrefix: boolean;
}

/** Which records to keep. Every query syntax parses to this tree, with its fields and types already checked. */
export type Filter =
  | { readonly kind: 'and' | 'or'; readonly filters: readonly Filter[] }
  | { readonly kind: 'not'; readonly filter: Filter }
  | WordsFilter
  /** The whole text, or one part of a multivalued one. */
  | { readonly kind: 'exact'; readonly field: Field; readonly value: string }
  | { readonly kind: 'starts-with'; readonly field: Field; readonly prefix: string }
  /** Text at or under any of the paths of its facet. */
  | { readonly kind: 'paths'; readonly field: Field; readonly paths: readonly string[] }
  /** A number or a date, with both ends included. */
  | { readonly kind: 'range'; readonly field: Field; readonly min: number; readonly max: number }
  | { readonly kind: 'missing'; readonly field: Field }
  | { readonly kind: 'record'; readonly id: string }
  | { readonly kind: 'area'; readonly field: Field; readonly area: Area }
  /** `type` is a GeoJSON type in lower case. */
  | { readonly kind: 'geometry-type'; readonly field: Field; readonly type: string }
  | { readonly kind: 'digest'; readonly field: Field; readonly digest: string }
  /** What no index can answer, such as a comparison of computed values. It holds only for the table it was made for. */
  | { readonly kind: 'test'; readonly test: (row: number) => boolean };

export const EVERYTHING: Filter = { kind: 'and', filters: [] };
export const NOTHING: Filter = { kind: 'or', filters: [] };

export function allOf(filters: readonly Filter[]): Filter {
  return filters.length === 1 ? filters[0]! : { kind: 'and', filters };
}

export function anyOf(filters: readonly Filter[]): Filter {
  return filters.length === 1 ? filters[0]! : { kind: 'or', filters };
}

export function not(filter: Filter): Filter {
  return { kind: 'not', filter };
}

/** Tests each record on the first of the fields in which it has a value. */
export function onFirstPresent(fields: readonly Field[], test: (field: Field) => Filter): Filter {
  const isMissing = (field: Field): Filter => ({ kind: 'missing', field });
  return anyOf(fields.map((field, index) => allOf([...fields.slice(0, index).map(isMissing), test(field)])));
}
