import { ApiError } from '../../../protocol/errors.js';
import { evaluate } from '../../../template/expression.js';
import { splitList } from '../../../ui/attributes.js';
import { findContext } from '../../context/declarations.js';
import type { Catalog } from './data-access.js';

/** A portal's domain, or the address of a `portal.json`. */
export function catalogAt(address: string): Catalog {
  return /\.json([?#]|$)/i.test(address) ? { portal: address } : { domain: address };
}

/** That of the nearest catalog context. An empty one stands for the page's default source. */
export function ownCatalog(element: Element): Catalog {
  const { source, access } = findContext(element, undefined, 'catalog')?.settings ?? {};
  return { domain: source?.domain, portal: source?.portal, apikey: access?.apikey };
}

/** Reads the `catalogs` attribute. Throws an `ApiError` of kind `settings` if it is malformed. */
export function otherCatalogs(stated: string | readonly Catalog[] | null | undefined): Catalog[] {
  const listed =
    typeof stated !== 'string' ? (stated ?? []) : stated.includes('{') ? evaluate(stated) : splitList(stated);
  return [listed].flat().map((item) => {
    const catalog = typeof item === 'string' ? catalogAt(item) : (item as Catalog | undefined);
    if (typeof (catalog?.domain ?? catalog?.portal) === 'string') return catalog!;
    throw new ApiError('settings', "Write catalogs like [{title: 'City', domain: 'data.example.org'}].");
  });
}
