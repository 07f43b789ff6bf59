import { VIEW_STATE_KEYS, type ViewState } from '../../protocol/pages.js';

/** A link may choose among the page's basemaps, but not have tiles fetched from a server of its own. */
const BASEMAP_NAME = /^[\w.-]+$/;

export function readViewState(search: string): ViewState {
  const params = new URLSearchParams(search);
  if (!BASEMAP_NAME.test(params.get('basemap') ?? '')) params.delete('basemap');
  return Object.fromEntries(VIEW_STATE_KEYS.flatMap((key) => (params.get(key) ? [[key, params.get(key)]] : [])));
}

/** A query string with some keys set, or removed where their value is `undefined`. */
export function withKeys(search: string, values: Readonly<Record<string, string | undefined>>): string {
  const params = new URLSearchParams(search);
  for (const [key, value] of Object.entries(values)) {
    if (value) params.set(key, value);
    else params.delete(key);
  }
  return params.toString().replaceAll('%2C', ',');
}
