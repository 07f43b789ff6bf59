import type { Layer, Map as LeafletMap } from 'leaflet';
import type { Shape } from '../../../cartography/features.js';
import type { LayerStyle } from '../../../cartography/layer-style.js';
import type { Dataset } from '../../../protocol/dataset.js';
import type { Parameters } from '../../../protocol/query.js';
import type { LayerSource } from '../data/layer-source.js';
import type { Outcome } from '../map-layer.js';
import type { MapText } from '../messages.js';
import type { Frame } from '../paint/frame.js';

/** A place on the map where there are records to show. */
export interface Spot {
  readonly lat: number;
  readonly lon: number;
  /** How far above the place the middle of its marker is, in pixels. */
  readonly lift?: number;
  /** How far from the place its records may be, in pixels. */
  readonly slack?: number;
  readonly shape?: Shape;
  readonly name?: string;
  readonly detail?: string;
  /** Selects its records, where the place does not. `null` says that a joined table has none. */
  readonly filter?: Parameters | null;
  /** Which of the records there comes first. */
  readonly page?: number;
}

/** All that a mode needs to draw one layer for one view. */
export interface Job {
  readonly map: LeafletMap;
  readonly pane: string;
  readonly frame: Frame;
  readonly style: LayerStyle;
  readonly title: string;
  readonly text: MapText;
  readonly dataset: Dataset;
  readonly source: LayerSource;
  /** The boundaries of a joined layer. */
  readonly boundaries: LayerSource | undefined;
  /** The most features to draw one by one. */
  readonly limit: number;
  readonly canMove: boolean;
  /** Whether a click on a feature does anything. */
  readonly isInteractive: boolean;
  readonly activate: (spot: Spot) => void;
  readonly signal: AbortSignal;
}

export interface Picture extends Omit<Outcome, 'count'> {
  readonly layer: Layer;
  /** What a canvas shows at a place. */
  readonly spotAt?: (lat: number, lon: number) => Spot | undefined;
  /** Whether the reader is in the middle of something that redrawing after a pan would undo. */
  readonly isHeld?: () => boolean;
}

/** A way to show a layer. Each is a module that exports one, as `draw`. */
export type Mode = (job: Job) => Promise<Picture>;
