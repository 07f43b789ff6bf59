/** What `ods-color-gradient` gives. A layer's `color-categories` takes `colors`, and `ods-legend` takes it whole. */
export interface ColorGradient {
  readonly colors: Readonly<Record<string, string>>;
  readonly values: Readonly<Record<string, number>>;
  readonly range: { readonly min?: number; readonly max?: number };
  /** Evenly spaced colours from the least value to the greatest. */
  readonly ramp?: readonly string[];
  readonly classes?: readonly { readonly color: string; readonly min: number; readonly max: number }[];
}
