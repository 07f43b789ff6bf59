import { VIEW_STATE_KEYS, type ViewState } from '../../protocol/pages.js';
import { FRAGMENT_QUERY, writeAddress } from './url-sync.js';

/** Values by key. One that is `undefined` or empty removes its key. */
type Changes = Readonly<Record<string, string | undefined>>;

/** A link may choose among the page's basemaps, but not have tiles fetched from a server of its own. */
export const isBasemapName = (name = ''): boolean => /^[\w.-]+$/.test(name);

export function readViewState(search: string): ViewState {
  const params = new URLSearchParams(search);
  const stated = VIEW_STATE_KEYS.map((key) => [key, params.get(key) ?? ''] as const);
  return Object.fromEntries(stated.filter(([key, value]) => (key === 'basemap' ? isBasemapName(value) : value)));
}

/** The view that the page's address asks for, in its query string or else, as older links do, in its fragment. */
export function viewStateOfPage(): ViewState {
  const fragment = FRAGMENT_QUERY.test(location.hash) ? location.hash.replace(FRAGMENT_QUERY, '') : '';
  return { ...readViewState(fragment), ...readViewState(location.search) };
}

/** A change of view makes no step in the history. */
export function writeViewState(changed: ViewState): void {
  writeAddress(addressWith(changed), 'replaceState');
}

/** The page's address with some keys changed. */
export function addressWith(changes: Changes): string {
  return Object.assign(new URL(location.href), { search: withKeys(location.search, changes) }).href;
}

/** A query string with some keys changed. Commas stay legible. */
export function withKeys(search: string, changes: Changes): string {
  const params = new URLSearchParams(search);
  for (const [key, value] of Object.entries(changes)) {
    if (value) params.set(key, value);
    else params.delete(key);
  }
  return params.toString().replaceAll('%2C', ',');
}
