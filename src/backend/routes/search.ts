import { ApiError } from '../../protocol/errors.js';
import { PAGING_LIMIT } from '../../protocol/limits.js';
import type { FacetGroup } from '../../protocol/responses.js';
import { parseSort } from '../../protocol/sort.js';
import { DEFAULT_FACET_LIMIT, FACET_SORTS, MAX_FACET_LIMIT, facetGroup, knownSort } from '../query/facets.js';
import { bySortKey, type Order } from '../query/order.js';
import { requireFacetField } from '../query/refinements.js';
import type { Selection } from '../query/selection.js';
import type { Table } from '../table/table.js';
import type { RequestParameters } from './parameters.js';

// What searching a catalog and searching a dataset have in common.

const DEFAULT_ROWS = 10;
const ALL_VALUES = -1;
export const ALL_ROWS = -1;

const ECHOED_AS_LISTS = ['sort', 'facet', 'fields', 'geofilter.distance', 'geofilter.polygon', 'geofilter.bbox'];
const ECHOED_AS_TEXT = ['q', 'rq', 'lang', 'geo_digest'];
const ECHOED_BY_FIELD = ['refine', 'exclude', 'facetsort'];

export interface Page {
  readonly start: number;
  readonly rows: number;
}

export function readPage(parameters: RequestParameters, defaultRows = DEFAULT_ROWS): Page {
  const start = parameters.integer('start', { min: 0 }) ?? 0;
  const asked = parameters.integer('rows', { min: ALL_ROWS }) ?? defaultRows;
  const rows = asked === ALL_ROWS ? Math.max(0, PAGING_LIMIT - start) : asked;
  if (start + rows <= PAGING_LIMIT) return { start, rows };
  const limit = PAGING_LIMIT.toLocaleString('en');
  throw new ApiError('bad-request', `"start" plus "rows" may not pass ${limit}. Use the download API to get more.`);
}

export function readSort(table: Table, parameters: RequestParameters, collator: Intl.Collator): Order[] {
  return parseSort(parameters.list('sort').join()).map((key) => bySortKey(table, key, collator));
}

interface FacetOptions {
  readonly names: readonly string[];
  readonly collator: Intl.Collator;
  /** The order that the publisher chose for a facet. */
  readonly publishedSort?: (name: string) => string | undefined;
}

/** The named facets and the refined ones. Gives nothing when there is nothing to show. */
export function readFacetGroups(
  selection: Selection,
  parameters: RequestParameters,
  { names, collator, publishedSort }: FacetOptions,
): FacetGroup[] | undefined {
  const readLimit = (key: string) => parameters.integer(key, { min: ALL_VALUES, max: MAX_FACET_LIMIT });
  const requests = [...new Set([...names, ...parameters.family('refine').keys()])].map((name) => {
    const limit = readLimit(`facetlimit.${name}`) ?? readLimit('facetlimit') ?? DEFAULT_FACET_LIMIT;
    return {
      field: requireFacetField(selection.table, name),
      sort: parameters.choice(`facetsort.${name}`, FACET_SORTS) ?? knownSort(publishedSort?.(name)),
      limit: limit === ALL_VALUES ? MAX_FACET_LIMIT : limit,
      collator,
    };
  });
  if (selection.rows.length === 0) return undefined;
  const groups = requests.map((request) => facetGroup(selection, request)).filter(({ facets }) => facets.length > 0);
  return groups.length > 0 ? groups : undefined;
}

/** The request as it was understood. Credentials and unknown parameters are left out. */
export function echoParameters(parameters: RequestParameters, page: Page): Record<string, unknown> {
  const oneOrSeveral = (values: readonly string[]) => (values.length > 1 ? values : values[0]);
  const byField = (prefix: string, echo: (name: string, values: readonly string[]) => unknown) => {
    const entries = [...parameters.family(prefix)].map(([name, values]) => [name, echo(name, values)] as const);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };

  const echo: Record<string, unknown> = {
    ...page,
    format: parameters.text('format') ?? 'json',
    timezone: parameters.text('timezone') ?? 'UTC',
    disjunctive: byField('disjunctive', (name) => parameters.flag(`disjunctive.${name}`)),
  };
  for (const key of ECHOED_AS_TEXT) echo[key] = oneOrSeveral(parameters.all(key));
  for (const key of ECHOED_AS_LISTS) if (parameters.all(key).length > 0) echo[key] = parameters.all(key);
  for (const key of ECHOED_BY_FIELD) echo[key] = byField(key, (_, values) => oneOrSeveral(values));
  return echo;
}
