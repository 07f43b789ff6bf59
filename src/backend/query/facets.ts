import type { Field } from '../../protocol/dataset.js';
import { isNumeric, isTemporal } from '../../protocol/fields.js';
import type { Facet, FacetGroup } from '../../protocol/responses.js';
import { facetIndex, type FacetIndex } from '../table/facet-index.js';
import type { Codes } from '../table/table.js';
import { parseNumber } from './numbers.js';
import { canonicalPath } from './refinements.js';
import type { Rows } from './rows.js';
import type { Selection } from './selection.js';
import { top, type Compare } from './top.js';

export const FACET_SORTS = ['count', '-count', 'alphanum', '-alphanum', 'num', '-num'] as const;
export type FacetSort = (typeof FACET_SORTS)[number];

export const DEFAULT_FACET_LIMIT = 100;
export const MAX_FACET_LIMIT = 10_000;

/** A publisher may name an order that only other portals have. */
export function knownSort(sort: string | undefined): FacetSort | undefined {
  return FACET_SORTS.find((known) => known === sort);
}

export interface FacetRequest {
  readonly field: Field;
  /** Dates are chronological by default, and other values the most frequent first. */
  readonly sort: FacetSort | undefined;
  /** How many values to list at each level. Refined and excluded ones are listed beyond it. */
  readonly limit: number;
  readonly collator: Intl.Collator;
}

export function facetGroup(selection: Selection, request: FacetRequest): FacetGroup {
  const { field, limit } = request;
  const { refinements, zone } = selection.criteria;
  const index = facetIndex(selection.table, field, zone);
  const counts = countNodes(index, selection.rowsForFacet(field));
  const compare = nodeOrder(index, counts, request);

  const refinement = refinements.find((candidate) => candidate.field === field);
  const nodesOf = (paths: readonly string[] = []) =>
    new Set(paths.map((path) => index.nodeOf(canonicalPath(field, path))));
  const refined = nodesOf(refinement?.refined);
  const excluded = nodesOf(refinement?.excluded);
  const parentOf = (node: number) => index.tree?.parents[node] ?? 0;
  const pinned = withAncestors([...[...refined].filter((node) => counts[node]! > 0), ...excluded], parentOf);

  function listChildren(parent: number): Facet[] {
    const listed = new Set(top(countedChildren(index, counts, parent), limit, compare));
    for (const node of pinned) if (parentOf(node) === parent) listed.add(node);
    return [...listed].sort(compare).map((node) => {
      const path = index.pathOf(node);
      const state = excluded.has(node) ? 'excluded' : refined.has(node) ? 'refined' : 'displayed';
      const facet: Facet = { name: index.tree?.names[node] ?? path, path, count: counts[node]!, state };
      const facets = index.tree && pinned.has(node) ? listChildren(node) : [];
      return facets.length > 0 ? { ...facet, facets } : facet;
    });
  }

  return { name: field.name, facets: listChildren(0) };
}

function withAncestors(nodes: readonly number[], parentOf: (node: number) => number): Set<number> {
  const lineage = new Set<number>();
  for (const start of nodes) for (let node = start; node !== 0; node = parentOf(node)) lineage.add(node);
  return lineage;
}

/** The counts of a whole column are asked for at every first visit, and by each disjunctive facet. */
const totals = new WeakMap<Codes, Uint32Array>();

function countCodes({ codes, codeCount }: FacetIndex, rows: Rows): Uint32Array {
  const isWhole = rows.length === codes.length;
  if (isWhole && totals.has(codes)) return totals.get(codes)!;
  const counts = new Uint32Array(codeCount);
  for (let index = 0; index < rows.length; index++) counts[codes[rows[index]!]!]!++;
  if (isWhole) totals.set(codes, counts);
  return counts;
}

function countNodes(index: FacetIndex, rows: Rows): Uint32Array {
  const { codeCount, tree } = index;
  const byCode = countCodes(index, rows);
  if (!tree) return byCode;

  const byNode = new Uint32Array(tree.parents.length);
  for (let code = 1, at = 0; code < codeCount; code++) {
    for (; at < tree.ends[code]!; at++) byNode[tree.nodes[at]!]! += byCode[code]!;
  }
  return byNode;
}

function countedChildren({ tree }: FacetIndex, counts: Uint32Array, parent: number): Uint32Array {
  const children = new Uint32Array(counts.length);
  let length = 0;
  for (let node = 1; node < counts.length; node++) {
    if (counts[node]! > 0 && (!tree || tree.parents[node] === parent)) children[length++] = node;
  }
  return children.subarray(0, length);
}

function nodeOrder(index: FacetIndex, counts: Uint32Array, { field, sort, collator }: FacetRequest): Compare {
  const chosen = sort ?? (isTemporal(field) ? 'num' : '-count');
  const direction = chosen.startsWith('-') ? -1 : 1;
  const nameOf = (node: number) => index.tree?.names[node] ?? index.pathOf(node);
  const byString: Compare = (a, b) => (a === b ? 0 : nameOf(a) < nameOf(b) ? -1 : 1);
  if (chosen.endsWith('count')) return (a, b) => direction * (counts[a]! - counts[b]!) || byString(a, b);

  const byAlphabet: Compare = (a, b) => direction * collator.compare(nameOf(a), nameOf(b)) || byString(a, b);
  if (chosen.endsWith('alphanum') && !isNumeric(field) && !isTemporal(field)) return byAlphabet;
  // Text that is not a number comes after the numbers.
  const numberOf = (node: number) => direction * (parseNumber(nameOf(node)) ?? direction * Infinity);
  return (a, b) => numberOf(a) - numberOf(b) || byAlphabet(a, b);
}
