import type { Range } from '../protocol/responses.js';
import type { Swatch } from './coloring.js';
import type { Measure } from './layer-style.js';

/** What explains a layer as it is drawn now. It holds no wording, so it can be shown in any language or medium. */
export type Caption = SwatchCaption | BubbleCaption | HeatCaption;

export interface SwatchCaption {
  readonly kind: 'swatches';
  readonly measure: Measure;
  /** What most of the features are. */
  readonly symbol: 'point' | 'line' | 'area';
  readonly swatches: readonly Swatch[];
}

export interface BubbleCaption {
  readonly kind: 'bubbles';
  readonly measure: Measure;
  readonly color: string;
  /** The values of the smallest and the largest bubble. Absent when no bubble has a value. */
  readonly range: Range | undefined;
  /** The colour of bubbles without a value, if there are any. */
  readonly missingColor: string | undefined;
}

export interface HeatCaption {
  readonly kind: 'heat';
  readonly measure: Measure;
  /** Colours by fraction of the range, ascending. */
  readonly stops: readonly (readonly [fraction: number, color: string])[];
  /** The values of the weakest and the strongest spot. */
  readonly range: Range | undefined;
}
