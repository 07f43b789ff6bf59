import { matchPage, type Page } from '../../protocol/pages.js';
import { linkerUnder, type PageLinker } from '../context/page-links.js';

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
export function fragmentAddresses(home: string): Addresses {
  const [page = ''] = home.split(/[?#]/);
  return {
    linkTo: (path, search) => `${page}${search ? `?${search}` : ''}#/${path}`,
    pageAt(address) {
      if (address.split(/[?#]/)[0] !== page) return undefined;
      const { hash } = new URL(address);
      return matchPage(hash.startsWith('#/') ? hash.slice(2) : '');
    },
  };
}
