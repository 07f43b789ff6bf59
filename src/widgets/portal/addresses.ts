import { matchPage, type Page } from '../../protocol/pages.js';
import type { Query } from '../../protocol/query.js';
import { linkerUnder, type PageLinker } from '../context/page-links.js';
import { shareableQuery } from '../share/shareable-query.js';

/** How a portal's pages are written in addresses. */
export interface Addresses {
  readonly linkTo: PageLinker;
  /** The page at an address: `undefined` if there is none, or if the address is not the portal's. */
  pageAt(address: string): Page | undefined;
}

/** Each page has a path under the base. The server must give the portal at each of them. */
export function pathAddresses(base: string): Addresses {
  const { origin, pathname } = new URL(base);
  const folder = origin + pathname.replace(/\/?$/, '/');
  return {
    linkTo: linkerUnder(folder),
    pageAt(address) {
      const [bare = ''] = address.split(/[?#]/);
      return `${bare}/`.startsWith(folder) ? matchPage(bare.slice(folder.length)) : undefined;
    },
  };
}

/** Each page's path is the fragment of one web page, so the server needs to know nothing. */
export function fragmentAddresses(home: string, query: Query): Addresses {
  const [webPage = ''] = home.split(/[?#]/);
  // The web page may need keys of its own, such as `?p=12`, to be found again.
  const portalKeys = [...shareableQuery(query).keys(), 'start'];
  const ownKeys = query.keys().filter((key) => !portalKeys.includes(key));
  let path = '';
  return {
    linkTo(target, search) {
      const params = new URLSearchParams(search);
      for (const key of ownKeys) params.set(key, query.get(key)!);
      return `${webPage}${params.size > 0 ? `?${params.toString()}` : ''}#/${target}`;
    },
    pageAt(address) {
      if (address.split(/[?#]/)[0] !== webPage) return undefined;
      const { hash } = new URL(address);
      // Following one of the web page's own anchors leaves the portal where it is.
      const isAnchor = /^#[^/]/.test(hash);
      if (isAnchor && address !== location.href) return undefined;
      // Map Builder adds a fragment of its own after the path.
      const wanted = isAnchor ? path : hash.slice(2).split('#')[0]!;
      if (address === location.href) path = wanted;
      return matchPage(wanted);
    },
  };
}
