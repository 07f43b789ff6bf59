import type { Dataset } from './dataset.js';
import { isGeographic } from './fields.js';

// The portal's pages. Paths are relative to the portal's base address, and end in a slash.

export const TABS = ['information', 'table', 'map', 'analyze', 'images', 'calendar', 'export', 'api'] as const;
export type Tab = (typeof TABS)[number];

/** The tabs that show the records, and so can be shared and embedded. */
export const VIEWS = ['table', 'map', 'analyze', 'images', 'calendar'] as const satisfies readonly Tab[];
export type View = (typeof VIEWS)[number];

/** Keys of a page's address that describe a view rather than the query. They linger across tabs. */
export const VIEW_STATE_KEYS = ['location', 'basemap', 'dataChart', 'calendarview', 'calendardate'] as const;
export type ViewState = Readonly<Partial<Record<(typeof VIEW_STATE_KEYS)[number], string>>>;

export interface Page {
  readonly kind: keyof typeof PATTERNS;
  readonly id?: string;
  readonly tab?: string;
}

/** The first that matches decides. Groups give the page its `id` and `tab`. */
const PATTERNS = {
  catalog: /^(explore\/)?$/,
  download: /^explore\/dataset\/(?<id>[^/]+)\/download\/$/,
  dataset: /^explore\/dataset\/(?<id>[^/]+)\/((?<tab>[^/]+)\/)?$/,
  embed: /^explore\/embed\/dataset\/(?<id>[^/]+)\/((?<tab>[^/]+)\/)?$/,
  builder: /^map\/$/,
  'map-embed': /^map\/embed\/$/,
  account: /^account\/((?<tab>[^/]+)\/)?$/,
};

export const CATALOG_PATH = 'explore/';
export const BUILDER_PATH = 'map/';
export const MAP_EMBED_PATH = 'map/embed/';

export const datasetPath = (id: string, tab?: Tab | 'download'): string =>
  `explore/dataset/${encodeURIComponent(id)}/${tab ? `${tab}/` : ''}`;

export const embedPath = (id: string, view: View): string => `explore/embed/dataset/${encodeURIComponent(id)}/${view}/`;

/** The page at a path, which may lack its final slash or end in `index.html`. */
export function matchPage(path: string): Page | undefined {
  const folder = path.replace(/(^|\/)index\.html$/, '$1').replace(/[^/]$/, '$&/');
  for (const [kind, pattern] of Object.entries(PATTERNS)) {
    const match = pattern.exec(folder);
    if (!match) continue;
    const { id, tab } = match.groups ?? {};
    try {
      return { kind: kind as Page['kind'], id: id && decodeURIComponent(id), tab };
    } catch {
      return undefined;
    }
  }
  return undefined;
}

export const isView = (tab: string | undefined): tab is View => VIEWS.some((view) => view === tab);

/** The tabs that a dataset's data supports, in order. */
export function tabsOf({ fields, features, has_records, data_visible }: Dataset): Tab[] {
  if (has_records === false || data_visible === false) return ['information'];
  const offered = features ?? (fields.some(isGeographic) ? ['geo'] : []);
  const needs: Partial<Record<Tab, string>> = { map: 'geo', analyze: 'analyze', images: 'image', calendar: 'calendar' };
  return TABS.filter((tab) => !needs[tab] || offered.includes(needs[tab]));
}
