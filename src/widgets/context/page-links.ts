import { portalAddress } from '../../client/domain.js';
import type { Dataset } from '../../protocol/dataset.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import type { Source } from './sources.js';

/** Gives the full address of one of a portal's pages from its path, such as `explore/`, and a query string. */
export type PageLinker = (path: string, search?: string) => string;

/** What `ods-portal` offers the elements inside it. */
interface PortalFrame {
  readonly linkTo: PageLinker;
  readonly hasAccounts: () => boolean;
  /** Names the page that is open, for the window's title. */
  readonly entitle: (title: string) => void;
}

export const portalFrames = new WeakMap<Element, PortalFrame>();

export function frameAround(element: Element): PortalFrame | undefined {
  return [...selfAndAncestors(element)].map((ancestor) => portalFrames.get(ancestor)).find(Boolean);
}

export function linkerUnder(base: string): PageLinker {
  return (path, search) => new URL(path + (search ? `?${search}` : ''), base).href;
}

/** Links to a dataset's pages: those of the portal around the element, or else those of its source, if it has any. */
export function pagesOf(element: Element, source: Source, dataset: Dataset): PageLinker | undefined {
  const frame = frameAround(element);
  if (frame) return frame.linkTo;
  if (source.kind === 'domain') return linkerUnder(portalAddress(source.location));
  // The `build` command marks the datasets for which it wrote pages beside the portal.json.
  return source.kind === 'portal' && dataset.extra_metas?.explore?.has_pages ? linkerUnder(source.location) : undefined;
}
