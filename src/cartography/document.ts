import type { GROUP_SETTINGS, LAYER_SETTINGS, MAP_SETTINGS, Resolved, Stated } from './settings.js';

export const MAP_VERSION = 1;

/** A context that the page declares around the map. An empty name means the nearest one. */
interface ContextData {
  readonly context: string;
}

/** A dataset named in full, so that the map needs no context. Without an address, the page's default source is used. */
export interface SourceData {
  readonly domain?: string;
  readonly portal?: string;
  readonly src?: string;
  readonly dataset?: string;
  readonly parameters?: Readonly<Record<string, string | readonly string[]>>;
}

export type LayerData = ContextData | SourceData;

/** A click filters another context, by a field's value or, with no field named, by the clicked geometry. */
export interface ClickRefinement {
  readonly context: string;
  readonly mapField?: string;
  readonly contextField?: string;
  readonly replace?: boolean;
}

export interface Layer extends Stated<typeof LAYER_SETTINGS> {
  readonly data: LayerData;
  /** The boundaries that a table without geometry is joined to, on `localKey` and `remoteKey`. */
  readonly join?: LayerData;
  readonly refineOnClick?: readonly ClickRefinement[];
  /** The popup's markup, unevaluated. It is as untrusted as the document. */
  readonly template?: string;
}

/** Layers that are switched on and off together. */
export interface Group extends Stated<typeof GROUP_SETTINGS> {
  readonly layers: readonly Layer[];
}

/** A whole map, as JSON. Later groups and layers are drawn over earlier ones. */
export interface MapDocument extends Stated<typeof MAP_SETTINGS> {
  readonly version: typeof MAP_VERSION;
  readonly title?: string;
  readonly groups: readonly Group[];
}

export type MapSettings = Resolved<typeof MAP_SETTINGS>;
export type LayerSettings = Resolved<typeof LAYER_SETTINGS>;
