import { ApiError } from '../../../protocol/errors.js';
import { MAX_QUERY_DEPTH } from '../../../protocol/limits.js';

// What ODSQL, OData and OGC filters all parse to, before names and types are checked.

/** Where a term was written, so that a refusal can point at it. */
export interface Source {
  readonly text: string;
  readonly query?: string;
  readonly position?: number;
}

/** It stays text until it meets a field: `2024` is a year to a date, and a code to a text. */
export interface Literal {
  readonly kind: 'literal';
  readonly type: 'text' | 'number' | 'boolean' | 'date' | 'geometry' | 'null';
  readonly value: string;
  readonly source: Source;
}

/** A length or a duration, such as `2km`. */
export interface Quantity {
  readonly kind: 'quantity';
  readonly amount: number;
  readonly unit: string;
  readonly source: Source;
}

export interface Name {
  readonly kind: 'name';
  readonly name: string;
  readonly source: Source;
}

/** A function or an operator, with its operands. */
export interface Operation {
  readonly kind: 'operation';
  readonly name: string;
  readonly operands: readonly Term[];
  readonly depth: number;
  readonly source: Source;
}

export type Term = Literal | Quantity | Name | Operation;

// Each key, and each computed result, may take a column's worth of memory.
export const MAX_KEYS = 20;
export const MAX_COMPUTED = 100;

export function literal(type: Literal['type'], value: string, source: Source = { text: value }): Literal {
  return { kind: 'literal', type, value, source };
}

export function named(name: string, source: Source = { text: name }): Name {
  return { kind: 'name', name, source };
}

/** The limit on depth keeps whatever walks the tree within the stack. */
export function operation(name: string, operands: readonly Term[], source: Source = { text: name }): Operation {
  const depth = operands.reduce((most, term) => Math.max(most, term.kind === 'operation' ? term.depth + 1 : 0), 0);
  if (depth > MAX_QUERY_DEPTH) refuse({ source }, `A query may be nested at most ${MAX_QUERY_DEPTH} levels deep.`);
  return { kind: 'operation', name, operands, depth, source };
}

export const isStar = (term: Term | undefined): boolean => term?.kind === 'name' && term.name === '*';

/** Equal for terms that differ only in spaces, brackets or the case of a function. */
export function signatureOf(term: Term): string {
  return JSON.stringify(term, (key, value: unknown) => (key === 'source' ? undefined : value));
}

export function refuse({ source: { query, position } }: Pick<Term, 'source'>, message: string): never {
  throw new ApiError('bad-request', message, { query, position });
}

/** Gives a refusal from code that knows nothing of the query the place of the term that it was about. */
export function about<Result>(term: Term, interpret: () => Result): Result {
  try {
    return interpret();
  } catch (error) {
    if (error instanceof ApiError && error.position === undefined) refuse(term, error.message);
    throw error;
  }
}

export function limitCount(items: readonly { readonly term: Term }[], most: number, what: string): void {
  const extra = items[most];
  if (extra) refuse(extra.term, `A query may have at most ${most} ${what}.`);
}

export function requireOperands(call: Operation, least: number, most = least): readonly Term[] {
  const { length } = call.operands;
  if (length >= least && length <= most) return call.operands;
  const count = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return refuse(call, `${call.name}() takes ${count} argument${most === 1 ? '' : 's'}.`);
}

export function requireText(term: Term): string {
  if (term.kind === 'literal' && term.type === 'text') return term.value;
  return refuse(term, `Expected a text in quotes, but found ${term.source.text}.`);
}

export function requireNumber(term: Term, min = -Infinity, max = Infinity): number {
  const value = term.kind === 'literal' && term.type === 'number' ? Number(term.value) : NaN;
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  const range = max === Infinity ? '' : ` from ${min} to ${max}`;
  return refuse(term, `Expected a number${range}, but found ${term.source.text}.`);
}
