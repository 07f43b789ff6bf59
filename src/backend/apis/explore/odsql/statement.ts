import { orderRows } from '../../../query/order.js';
import { byRelevance } from '../../../query/relevance.js';
import type { Rows } from '../../../query/rows.js';
import type { Selection } from '../../../query/selection.js';
import { sequence } from '../../../table/arrays.js';
import { compile, fieldExpression, type Expression, type Scope } from '../../expression/expression.js';
import { byExpression, orderOf, type Ordering } from '../../expression/ordering.js';
import {
  MAX_COMPUTED,
  isStar,
  limitCount,
  operation,
  refuse,
  requireText,
  signatureOf,
  type Term,
} from '../../expression/term.js';
import { matchesPattern, patternOf } from '../../expression/wildcards.js';
import { hasAggregate } from './aggregates.js';
import { groupRows } from './groups.js';
import type { Item } from './parse.js';

/** What to make of the matching records. */
export interface Statement {
  readonly select: readonly Item[];
  readonly groupBy: readonly Item[];
  readonly orderBy: readonly Ordering[];
}

export interface Page {
  readonly offset: number;
  readonly limit: number;
}

export interface Results {
  /** How many records or groups there are, on all pages. */
  readonly total: number;
  /** The page's rows in order, or its groups if `areGroups`. */
  readonly rows: Rows;
  readonly areGroups: boolean;
  readonly columns: ReadonlyMap<string, Expression>;
}

/** Terms may each be replaced by an alias, so the whole is limited as well as the text. */
const MAX_EXPANDED_LENGTH = 100_000;

export function isGrouped({ select, groupBy }: Statement): boolean {
  return groupBy.length > 0 || select.some(({ term }) => hasAggregate(term));
}

/** Replaces the names that `select` gave, so that other clauses can use them. `isTaken` tells which are not aliases. */
export function withoutAliases(term: Term, select: readonly Item[], isTaken: (name: string) => boolean): Term {
  let length = 0;
  function expand(part: Term): Term {
    if (part.kind === 'operation') return operation(part.name, part.operands.map(expand), part.source);
    const item = part.kind === 'name' && !isTaken(part.name) && select.find(({ name }) => name === part.name);
    if (!item) return part;
    length += item.term.source.text.length;
    return length > MAX_EXPANDED_LENGTH
      ? refuse(part, 'This clause is too long once its aliases are spelt out.')
      : item.term;
  }
  return expand(term);
}

export function execute(statement: Statement, scope: Scope, selection: Selection, page: Page): Results {
  const { select, orderBy } = statement;
  const computed = select.filter(({ name, term }) => term.kind !== 'name' || term.name !== name);
  limitCount(computed, MAX_COMPUTED, 'computed or renamed results');
  const groupBy = statement.groupBy.map((item) => ({
    ...item,
    term: withoutAliases(item.term, select, (name) => scope.fields.has(name)),
  }));
  const groups = isGrouped(statement) ? groupRows(groupBy, scope, selection.rows) : undefined;
  const resultScope = groups?.scope ?? scope;
  const rows = groups ? sequence(groups.size) : selection.rows;

  const columns = groups ? columnsOfItems([...groupBy, ...select], resultScope) : columnsOfRecords(select, resultScope);
  // In an ordering, as in SQL, an alias hides a field of the same name, except from an aggregate.
  const unaliased = (term: Term) =>
    withoutAliases(term, select, (name) => term.kind !== 'name' && scope.fields.has(name));
  const orders = orderBy.map(({ term, descends }) => orderOf({ term: unaliased(term), descends }, resultScope, rows));
  if (groups) orders.push(...groups.keys.map((key) => byExpression(key, false, resultScope, rows)));
  else if (orders.length === 0 && page.limit > 0) orders.push(...byRelevance(selection));

  const end = Math.min(rows.length, page.offset + page.limit);
  const listed = orderRows(rows, orders, end).subarray(page.offset);
  return { total: rows.length, rows: listed, areGroups: groups !== undefined, columns };
}

function columnsOfItems(items: readonly Item[], scope: Scope): Map<string, Expression> {
  const signatures = new Map<string, string>();
  return new Map(
    items.map(({ name, term }) => {
      const isRepeat = term.kind === 'name' && term.name === name;
      if (!isRepeat && (signatures.get(name) ?? signatureOf(term)) !== signatureOf(term)) {
        refuse(term, `Two results are named "${name}".`);
      }
      signatures.set(name, signatureOf(term));
      return [name, compile(term, scope)];
    }),
  );
}

/** Spells out `*`, `include()` and `exclude()`. A selection that only excludes starts from every field. */
function columnsOfRecords(select: readonly Item[], scope: Scope): Map<string, Expression> {
  const isCall = (term: Term, name: string) => term.kind === 'operation' && term.name === name;
  const isWildcard = ({ term }: Item) => isStar(term) || isCall(term, 'include') || isCall(term, 'exclude');
  const matching = (term: Term) => {
    const patterns = (term.kind === 'operation' ? term.operands.map(requireText) : ['*']).map((text) =>
      patternOf(text, '*'),
    );
    return scope.table.fields.filter(({ name }) => patterns.some((pattern) => matchesPattern(name, pattern)));
  };

  const exclusions = select.filter(({ term }) => isCall(term, 'exclude'));
  const wanted = select.filter((item) => !exclusions.includes(item));
  const stated = columnsOfItems(
    wanted.filter((item) => !isWildcard(item)),
    scope,
  );
  const excluded = new Set(exclusions.flatMap(({ term }) => matching(term)));
  const columnsOfFields = (fields: Scope['table']['fields']) =>
    fields
      .filter((field) => !excluded.has(field))
      .map((field) => [field.name, stated.get(field.name) ?? fieldExpression(scope.table, field)] as const);

  if (wanted.length === 0) return new Map(columnsOfFields(scope.table.fields));
  return new Map(
    wanted.flatMap((item) =>
      isWildcard(item) ? columnsOfFields(matching(item.term)) : [[item.name, stated.get(item.name)!] as const],
    ),
  );
}
