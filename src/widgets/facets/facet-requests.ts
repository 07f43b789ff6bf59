import type { SearchCall } from '../../client/calls.js';
import type { Query } from '../../protocol/query.js';
import type { Facet, SearchResult } from '../../protocol/responses.js';
import { pause } from '../../ui/pause.js';
import type { AnyContext } from '../context/declarations.js';

export interface FacetRequest {
  readonly name: string;
  readonly sort: string | undefined;
  readonly disjunctive: boolean;
  /** How many values are wanted. A portal ignores it, and lists as many as it sees fit. */
  readonly limit: number;
}

interface Batch {
  readonly requests: Map<AbortSignal, FacetRequest>;
  readonly answer: Promise<SearchResult>;
}

const gathering = new WeakMap<AnyContext, Batch>();

/** Counts a facet's values. The facets of a context that ask at the same moment share one call. */
export async function countValues(
  context: AnyContext,
  request: FacetRequest,
  signal: AbortSignal,
): Promise<readonly Facet[]> {
  signal.throwIfAborted();
  const open = gathering.get(context);
  const batch = open && !disagrees(open, request) ? open : startBatch(context);
  batch.requests.set(signal, request);
  return valuesOf(await batch.answer, request.name);
}

/** Counts the values that have a word starting with the text, for a facet with too many to list. */
export async function findValues(
  context: AnyContext,
  request: FacetRequest,
  text: string,
  signal: AbortSignal,
): Promise<readonly Facet[]> {
  const search = `#search(${request.name},"${text.replace(/["\\]/g, ' ')}")`;
  const query = countedOver(context.query, request).with('q.values', search);
  return valuesOf(await context.search({ ...callFor([request]), query, signal }), request.name);
}

/**
 * The filters that a facet's counts depend on. Those of a disjunctive one leave out its own values, which could bring
 * a search among the others to no hits, and so to an answer without facets.
 */
export function countedOver(query: Query, { name, disjunctive }: FacetRequest): Query {
  const selection = query.selection().without(`disjunctive.${name}`);
  return disjunctive || query.isDisjunctive(name) ? selection.without(`refine.${name}`) : selection;
}

/** One call cannot count a field in two ways. */
function disagrees({ requests }: Batch, { name, sort, disjunctive }: FacetRequest): boolean {
  return [...requests].some(
    ([{ aborted }, other]) =>
      !aborted && other.name === name && (other.sort !== sort || other.disjunctive !== disjunctive),
  );
}

function startBatch(context: AnyContext): Batch {
  const requests = new Map<AbortSignal, FacetRequest>();
  const answer = pause().then((): Promise<SearchResult> => {
    if (gathering.get(context)?.requests === requests) gathering.delete(context);
    const control = new AbortController();
    const withdraw = (signal: AbortSignal) => requests.delete(signal) && requests.size === 0 && control.abort();
    for (const signal of requests.keys()) {
      if (signal.aborted) withdraw(signal);
      else signal.addEventListener('abort', () => withdraw(signal));
    }
    const query = context.query.selection();
    return context.search({ ...callFor([...requests.values()]), query, signal: control.signal });
  });
  const batch = { requests, answer };
  gathering.set(context, batch);
  return batch;
}

function callFor(requests: readonly FacetRequest[]): SearchCall {
  const params: Record<string, number | boolean> = {};
  for (const { name, limit, disjunctive } of requests) {
    params[`facetlimit.${name}`] = Math.max(limit, Number(params[`facetlimit.${name}`] ?? 0));
    if (disjunctive) params[`disjunctive.${name}`] = true;
  }
  const facetSort = Object.fromEntries(requests.map(({ name, sort }) => [name, sort]));
  return { rows: 0, facets: Object.keys(facetSort).sort(), facetSort, params };
}

function valuesOf({ facet_groups }: SearchResult, name: string): readonly Facet[] {
  return facet_groups?.find((group) => group.name === name)?.facets ?? [];
}
