import type { MapSettings } from '../../cartography/document.js';
import { formatLocation, type View } from '../../cartography/view.js';

type Placing = Partial<Pick<MapSettings, 'location' | 'basemap'>>;

/** A link may choose among the page's basemaps, but not have tiles fetched from a server of its own. */
const BASEMAP_NAME = /^[\w.-]+$/;

/** The view and the basemap that the page's address asks for, in its query or, as older links do, its fragment. */
export function placingOfPage(): Placing {
  const params = new URLSearchParams(`${location.search}&${/^#!?\/?\?(.*)/.exec(location.hash)?.[1] ?? ''}`);
  return {
    location: params.get('location') ?? undefined,
    basemap: BASEMAP_NAME.exec(params.get('basemap') ?? '')?.[0],
  };
}

export function writeToPage(view: View, basemap = ''): void {
  const url = new URL(location.href);
  url.searchParams.set('location', formatLocation(view));
  if (BASEMAP_NAME.test(basemap)) url.searchParams.set('basemap', basemap);
  url.search = url.search.replaceAll('%2C', ',');
  try {
    history.replaceState(history.state, '', url);
  } catch {
    // A sandboxed frame may not change its address.
  }
}

export function placingOfObject(mirror: unknown): Placing {
  const text = (value: unknown) => (typeof value === 'string' ? value : undefined);
  const stated = (mirror ?? {}) as Record<string, unknown>;
  return { location: text(stated.location), basemap: text(stated.basemap) };
}

export function writeToObject(mirror: unknown, view: View, basemap: string | undefined): void {
  if (typeof mirror === 'object' && mirror) Object.assign(mirror, { location: formatLocation(view), basemap });
}
