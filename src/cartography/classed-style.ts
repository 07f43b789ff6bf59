import { classify } from './classes.js';
import { gradient, scaleColors } from './gradients.js';
import type { LayerStyle } from './layer-style.js';
import { DEFAULT_SCALE } from './palettes.js';

/** The same style with its classes worked out from the values, and written as numeric ranges. */
export function withClasses(style: LayerStyle, values: readonly number[]): LayerStyle {
  const { min, bounds = [] } = classify(values, style.colorFunction, style.colorTiers) ?? {};
  const colors = gradient(
    scaleColors(style.color ?? style.colorScale ?? DEFAULT_SCALE),
    bounds.length,
    style.colorSpace,
  );
  return {
    ...style,
    color: undefined,
    colorRanges: undefined,
    colorCategories: undefined,
    colorNumericRangeMin: min,
    colorNumericRanges: Object.fromEntries(bounds.map((bound, index) => [bound, colors[index]!])),
  };
}
