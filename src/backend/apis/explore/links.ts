import { EXPLORE_PATH } from '../../../protocol/explore.js';
import type { Call } from '../../routes/route.js';

export interface Link {
  readonly rel: string;
  readonly href: string;
}

export const catalogUrl = ({ baseUrl }: Pick<Call, 'baseUrl'>): string => `${baseUrl}${EXPLORE_PATH}catalog`;

export const datasetUrl = (call: Pick<Call, 'baseUrl'>, id: string): string =>
  `${catalogUrl(call)}/datasets/${encodeURIComponent(id)}`;

/** Links to `self`, to the `source` above it, and to the named paths under it. */
export function linksOf(address: string, children: readonly string[] = []): Link[] {
  return [
    { rel: 'self', href: address },
    { rel: 'source', href: address.slice(0, address.lastIndexOf('/')) },
    ...children.map((rel) => ({ rel, href: `${address}/${rel}` })),
  ];
}

/** Links to this page and its neighbours, of which none starts at or past `end`. */
export function pageLinks({ request }: Call, address: string, offset: number, limit: number, end: number): Link[] {
  const link = (rel: string, start: number): Link => {
    const { searchParams } = new URL(request.url);
    searchParams.set('offset', String(start));
    return { rel, href: `${address}?${searchParams}` };
  };
  const links = [link('self', offset)];
  if (limit === 0) return links;
  links.push(link('first', 0), link('last', Math.max(0, Math.ceil(end / limit) - 1) * limit));
  if (offset > 0) links.push(link('previous', Math.max(0, offset - limit)));
  if (offset + limit < end) links.push(link('next', offset + limit));
  return links;
}
