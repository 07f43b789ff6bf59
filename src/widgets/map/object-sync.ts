import type { MapSettings } from '../../cartography/document.js';
import { formatLocation, type View } from '../../cartography/view.js';

// `sync-to-object` names an object of a template, which follows and sets the view.

type Placing = Partial<Pick<MapSettings, 'location' | 'basemap'>>;

export function placingOfObject(mirror: unknown): Placing {
  const text = (value: unknown) => (typeof value === 'string' ? value : undefined);
  const stated = (mirror ?? {}) as Record<string, unknown>;
  return { location: text(stated.location), basemap: text(stated.basemap) };
}

export function writeToObject(mirror: unknown, view: View, basemap: string | undefined): void {
  if (typeof mirror === 'object' && mirror) Object.assign(mirror, { location: formatLocation(view), basemap });
}
