import type { Query } from '../../protocol/query.js';
import { shareableQuery } from '../share/shareable-query.js';

/** The parameters that have a control of their own, by endpoint. */
export const CONTROLS = {
  search: ['q', 'sort', 'rows', 'start', 'facet'],
  analyze: ['q', 'x', 'y.value.func', 'y.value.expr'],
  describe: [],
} as const;

export type Endpoint = keyof typeof CONTROLS;
export type Control = (typeof CONTROLS)[Endpoint][number];
export type Pair = readonly [name: string, value: string];

/** What the API console's form holds. */
export interface ApiRequest {
  readonly endpoint: Endpoint;
  readonly controls: Readonly<Partial<Record<Control, readonly string[]>>>;
  readonly others: readonly Pair[];
}

export const FIRST_REQUEST: ApiRequest = {
  endpoint: 'search',
  controls: { rows: ['10'], 'y.value.func': ['COUNT'] },
  others: [],
};

/** The same request, about the records that a query selects. */
export function withQuery(request: ApiRequest, query: Query): ApiRequest {
  const [q = '', ...furtherSearches] = query.getAll('q');
  const rest = shareableQuery(query).with('q', furtherSearches).without('sort');
  return {
    ...request,
    controls: { ...request.controls, q: [q], sort: [query.sort ?? ''] },
    others: [...rest.toApiParams()],
  };
}

/** The request's path under the portal's address, with its query string. */
export function requestPath({ endpoint, controls, others }: ApiRequest, datasetId: string): string {
  if (endpoint === 'describe') return `api/datasets/1.0/${encodeURIComponent(datasetId)}/`;
  const controlled = CONTROLS[endpoint].flatMap((name) => (controls[name] ?? []).map((value): Pair => [name, value]));
  const pairs = [['dataset', datasetId], ...controlled, ...others]
    .map(([name, value]) => [name.trim(), value])
    .filter(([name, value]) => name && value);
  return `api/records/1.0/${endpoint}/?${new URLSearchParams(pairs).toString()}`;
}

/** JSON indented, with each list of numbers on one line. Any other text is left as it is. */
export function readableReply(text: string): string {
  try {
    const indented = JSON.stringify(JSON.parse(text), null, 2);
    return indented.replace(/\[\n[-+\d\s.,e]+\]/g, (numbers) => numbers.replace(/\s+/g, '').replaceAll(',', ', '));
  } catch {
    return text;
  }
}
