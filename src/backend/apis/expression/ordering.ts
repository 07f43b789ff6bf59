import { isSortable } from '../../../protocol/fields.js';
import { sortDirection } from '../../../protocol/sort.js';
import { ASCENDING, DESCENDING, byNumber, bySortKey } from '../../query/order.js';
import type { Rows } from '../../query/rows.js';
import type { Compare } from '../../query/top.js';
import { compileAs, familyOf, type Expression, type Scope } from './expression.js';
import { keyword, type TermScanner } from './term-scanner.js';
import { MAX_KEYS, limitCount, type Term } from './term.js';

export interface Ordering {
  readonly term: Term;
  readonly descends: boolean;
}

const DIRECTION = keyword('asc|desc');
/** Before a name alone. Before anything more it is arithmetic. */
const LONE_MINUS = /-(?=[^\s,()*/+-]+(\s+(asc|desc))?\s*(,|$))/iy;

/** Reads a list such as `city, area desc`. Every type ascends by default, and a leading `-` reverses any. */
export function readOrderings(scanner: TermScanner, readTerm: () => Term): Ordering[] {
  function read(): Ordering {
    const isReversed = scanner.take(LONE_MINUS) !== undefined;
    const term = readTerm();
    return { term, descends: isReversed !== (scanner.take(DIRECTION)?.text.toLowerCase() === 'desc') };
  }
  const orderings = scanner.whole(() => scanner.list(read));
  limitCount(orderings, MAX_KEYS, 'keys to sort by');
  return orderings;
}

export function orderOf({ term, descends }: Ordering, scope: Scope, rows: Rows): Compare {
  return byExpression(compileAs(term, scope, 'text', 'numbers', 'dates', 'booleans'), descends, scope, rows);
}

/** Compares any two of `rows`, which must ascend. Missing values come last in either direction. */
export function byExpression(expression: Expression, descends: boolean, scope: Scope, rows: Rows): Compare {
  const { field, rank, read } = expression;
  if (field && isSortable(field)) {
    const reversed = (sortDirection(field, false) === 'descending') !== descends;
    return bySortKey(scope.table, { name: field.name, reversed }, scope.collator);
  }

  const direction = descends ? DESCENDING : ASCENDING;
  const length = (rows.at(-1) ?? 0) + 1;
  if (rank || ['numbers', 'dates'].includes(familyOf(expression))) {
    const values = new Float64Array(length);
    for (const row of rows) values[row] = ((rank ?? read)(row) as number | undefined) ?? NaN;
    return byNumber(values, direction);
  }
  const texts = new Array<string | undefined>(length);
  for (const row of rows) texts[row] = read(row) as string | undefined;
  return (a, b) => {
    const [first, second] = [texts[a], texts[b]];
    if (first === undefined || second === undefined) return +(first === undefined) - +(second === undefined);
    return direction * scope.collator.compare(first, second);
  };
}
