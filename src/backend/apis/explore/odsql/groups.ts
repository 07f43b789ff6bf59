import { subdivide, type Label } from '../../../analyze/dimension.js';
import { oneGroup } from '../../../query/grouping.js';
import type { Rows } from '../../../query/rows.js';
import { compile, type Expression, type Scope } from '../../expression/expression.js';
import { MAX_COMPUTED, MAX_KEYS, limitCount, refuse, signatureOf, type Term } from '../../expression/term.js';
import { compileAggregate, isAggregate } from './aggregates.js';
import { keyOf, type Key } from './keys.js';
import type { Item } from './parse.js';

export interface GroupedRows {
  readonly size: number;
  /** In the order of `group_by`. */
  readonly keys: readonly Expression[];
  /** In it, expressions are read by group: they are made of keys and aggregates. */
  readonly scope: Scope;
}

/** Missing values form a group of their own. With no items, all the rows are one group. */
export function groupRows(items: readonly Item[], scope: Scope, matches: Rows): GroupedRows {
  limitCount(items, MAX_KEYS, 'keys to group by');
  // A multivalued field that is named twice must not be crossed with itself.
  const terms = new Map(items.map(({ term }) => [signatureOf(term), term]));
  let rows = matches;
  const keys = [...terms.values()].map((term) => {
    const key = keyOf(term, scope, rows);
    rows = key.rows;
    return key;
  });

  let grouping = oneGroup(rows);
  let codesByKey: (readonly number[])[] = [];
  for (const { dimension } of keys) {
    const { parents, values, grouping: finer } = subdivide(grouping, dimension, true);
    codesByKey = [...codesByKey.map((codes) => parents.map((parent) => codes[parent]!)), values];
    grouping = finer;
  }

  const expressions = keys.map((key, index) => keyExpression(key, codesByKey[index]!));
  const known = new Map([...terms.keys()].map((signature, index) => [signature, expressions[index]!]));

  function resolve(term: Term): Expression | undefined {
    const signature = signatureOf(term);
    if (!known.has(signature) && isAggregate(term)) {
      if (known.size - keys.length >= MAX_COMPUTED) {
        refuse(term, `A query may have at most ${MAX_COMPUTED} aggregates.`);
      }
      known.set(signature, compileAggregate(term, { scope, rows, grouping }));
    }
    if (known.has(signature) || term.kind !== 'name') return known.get(signature);
    const aliased = items.find(({ name }) => name === term.name);
    if (aliased) return known.get(signatureOf(aliased.term));
    compile(term, scope);
    return refuse(term, `"${term.name}" differs within a group. Add it to group_by, or aggregate it.`);
  }

  return { size: grouping.size, keys: expressions, scope: { ...scope, resolve } };
}

function keyExpression({ type, dimension, present }: Key, codes: readonly number[]): Expression {
  const cellOf = (label: Label) => (typeof label === 'boolean' ? String(label) : label);
  const read = (group: number) => (codes[group] === 0 ? undefined : cellOf(dimension.labelOf(codes[group]!)));
  if (!present) return { type, read };
  return { type, rank: read, read: (group) => (codes[group] === 0 ? undefined : present(read(group) as number)) };
}
