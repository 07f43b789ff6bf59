export interface Basemap {
  /** The address of its tiles, with `{z}`, `{x}` and `{y}`. Without one, it is the built-in outline of countries. */
  readonly url?: string;
  /** Its credit, as plain text. */
  readonly attribution?: string;
  /** Where the credit leads. */
  readonly attributionUrl?: string;
  /** The closest zoom that it has tiles for. */
  readonly maxZoom?: number;
  /** Whether it is dark. The outline that stands in for it then is too. */
  readonly isDark?: boolean;
}

/** A basemap, and the filter that quietens its tiles. */
export interface ChosenBasemap extends Basemap {
  readonly tone?: 'muted' | 'light' | 'dark';
  readonly isBlank?: boolean;
}

export const OUTLINE: Basemap = { attribution: 'Natural Earth', attributionUrl: 'https://www.naturalearthdata.com/' };

const STREETS: Basemap = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© OpenStreetMap contributors',
  attributionUrl: 'https://www.openstreetmap.org/copyright',
  maxZoom: 19,
};

const registered = new Map<string, ChosenBasemap>([
  ['streets', STREETS],
  ['outline', OUTLINE],
  ['outline-dark', { ...OUTLINE, isDark: true }],
  ['none', { isBlank: true }],
]);

/** Names a basemap for the `basemap` attribute. The one named `default` serves every name that is not known. */
export function registerBasemap(name: string, basemap: Basemap): void {
  registered.set(name, basemap);
}

/** The names that a picker can offer. */
export function basemapNames(): string[] {
  return [...new Set(['default', 'light', 'dark', ...registered.keys()])];
}

/** A portal's own name, such as `jawg.dark`, gets the default basemap in the tone that it suggests. */
export function chooseBasemap(name = '', attribution?: string): ChosenBasemap {
  if (/\{[xz]\}/.test(name)) return { url: name, attribution };
  const known = registered.get(name) ?? registered.get('default');
  if (known) return known;
  const isDark = /dark|night|matrix|satellite/i.test(name);
  // OpenStreetMap refuses requests without a referrer, and a page opened from disk has none to send.
  if (location.protocol === 'file:') return { ...OUTLINE, isDark };
  return { ...STREETS, isDark, tone: isDark ? 'dark' : /light|gr[ae]y/i.test(name) ? 'light' : 'muted' };
}
