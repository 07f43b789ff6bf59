import { rangeOf } from '../../../cartography/aggregate.js';
import { classify } from '../../../cartography/classes.js';
import { colorStops } from '../../../cartography/coloring.js';
import type { Layer } from '../../../cartography/document.js';
import { gradient, scaleColors } from '../../../cartography/gradients.js';
import { DEFAULT_SCALE } from '../../../cartography/palettes.js';
import { LAYER_SETTINGS, type ClassMethod, type ColorSpace } from '../../../cartography/settings.js';

/** The ready-made ranges of colours. The named ones are ColorBrewer's, and all are safe for colour-blind readers. */
export const SCALES = {
  sea: DEFAULT_SCALE,
  blue: '#DCE9F5;#6FA8D3;#123F6B',
  warm: 'YlOrRd',
  green: 'YlGn',
  purple: 'RdPu',
  brown: 'YlOrBr',
  redBlue: 'RdBu',
  brownTeal: 'BrBG',
} as const;

type TierMethod = ClassMethod | 'custom';

/** A choropleth's palette. It is stored as plain bounds and colours, so that every viewer gets the same classes. */
export interface Tiers {
  readonly min: number;
  /** The inclusive top of each tier, ascending. */
  readonly bounds: readonly number[];
  readonly colors: readonly string[];
  /** How many tiers were asked for. Repeated values may leave room for fewer. */
  readonly count: number;
  readonly method: TierMethod;
  readonly space: ColorSpace;
}

export interface TierChange extends Partial<Pick<Tiers, 'min' | 'count' | 'method' | 'space'>> {
  readonly max?: number;
  /** The colours that the gradient runs through. */
  readonly stops?: readonly string[];
}

/** The tiers that a layer states, or else those that the map works out from its values. */
export function tiersOf(layer: Layer, values: readonly number[]): Tiers | undefined {
  const { colorNumericRanges = {}, colorTiers, colorFunction, colorScale } = layer;
  const space = layer.colorSpace ?? LAYER_SETTINGS.colorSpace.default;
  const stated = colorScale ? [] : colorStops(colorNumericRanges, 'color-numeric-ranges');
  if (stated.length === 0) {
    const stops = scaleColors(layer.color ?? colorScale ?? DEFAULT_SCALE);
    return freshTiers(values, { method: colorFunction ?? 'linear', count: colorTiers, space, stops });
  }
  const bounds = stated.map(([bound]) => bound);
  return {
    min: layer.colorNumericRangeMin ?? Math.min(rangeOf(values)?.min ?? Infinity, bounds[0]!),
    bounds,
    colors: stated.map(([, color]) => color),
    count: colorTiers ?? Math.min(bounds.length, LAYER_SETTINGS.colorTiers.max),
    method: colorFunction ?? 'custom',
    space,
  };
}

/** Tiers over all the values. Unless told, by the plainest method that does not leave the map mostly one colour. */
export function freshTiers(values: readonly number[], wish: TierChange = {}): Tiers | undefined {
  const range = rangeOf(values);
  if (!range) return undefined;
  const { colorTiers, colorSpace } = LAYER_SETTINGS;
  const { count = colorTiers.default, space = colorSpace.default, stops = scaleColors(DEFAULT_SCALE) } = wish;
  const whole: Tiers = { min: range.min, bounds: [range.max], colors: [], count, method: 'linear', space };
  const even = retier(whole, values, { stops, count });
  const by = (method: TierMethod) => retier(even, values, { stops, method });
  const isVaried = (tiers: Tiers) => Math.max(...countsByTier(tiers, values)) <= values.length / 2;
  if (wish.method) return by(wish.method);
  return isVaried(even) ? even : ([by('natural')].find(isVaried) ?? by('quantile'));
}

export function retier(tiers: Tiers, values: readonly number[], change: TierChange): Tiers {
  const { count = tiers.count, method = tiers.method, space = tiers.space } = change;
  const ends = [change.min ?? tiers.min, change.max ?? tiers.bounds.at(-1)!];
  const range = { min: Math.min(...ends), max: Math.max(...ends) };
  const keepsBreaks = (method === 'custom' && change.count === undefined) || isOnlyColor(change);
  const bounds = keepsBreaks
    ? [...tiers.bounds.slice(0, -1).filter((bound) => bound >= range.min && bound < range.max), range.max]
    : classify(values, method === 'custom' ? 'linear' : method, count, range)!.bounds;
  const keepsColors = bounds.length === tiers.colors.length && !change.stops && !change.space;
  const colors = keepsColors ? tiers.colors : gradient(change.stops ?? stopsOf(tiers), bounds.length, space);
  return { min: range.min, bounds, colors, count: method === 'custom' ? bounds.length : count, method, space };
}

const isOnlyColor = ({ min, max, count, method }: TierChange) => (min ?? max ?? count ?? method) === undefined;

/** Moves one break. Gives `undefined` if it would meet or pass a neighbour. */
export function withBound(tiers: Tiers, index: number, bound: number): Tiers | undefined {
  const isAbove = index === 0 ? bound >= tiers.min : bound > tiers.bounds[index - 1]!;
  if (!isAbove || bound >= (tiers.bounds[index + 1] ?? Infinity)) return undefined;
  const bounds = tiers.bounds.map((other, at) => (at === index ? bound : other));
  return { ...tiers, bounds, count: bounds.length, method: 'custom' };
}

/** The ready-made scale that the colours were taken from, either way round, or else the two at their ends. */
export function stopsOf({ colors, space }: Tiers): readonly string[] {
  const known = Object.values(SCALES).flatMap((scale) => [scaleColors(scale), scaleColors(scale).toReversed()]);
  const source = known.find((stops) => gradient(stops, colors.length, space).join() === colors.join());
  return source ?? (colors.length > 1 ? [colors[0]!, colors.at(-1)!] : scaleColors(colors[0] ?? DEFAULT_SCALE));
}

/** The index of a value's tier, or -1 outside the range. */
export function tierOf({ min, bounds }: Tiers, value: number): number {
  return value < min ? -1 : bounds.findIndex((bound) => value <= bound);
}

export function countsByTier(tiers: Tiers, values: readonly number[]): number[] {
  const counts = tiers.bounds.map(() => 0);
  for (const index of values.map((value) => tierOf(tiers, value))) if (index >= 0) counts[index]!++;
  return counts;
}

/** What a layer states of its tiers. Without any, the map works them out. */
export function tierSettings(tiers: Tiers | undefined): Partial<Layer> {
  const isComputed = tiers && tiers.method !== 'custom';
  return {
    color: undefined,
    colorScale: undefined,
    colorRanges: undefined,
    colorNumericRanges: tiers && Object.fromEntries(tiers.bounds.map((bound, at) => [bound, tiers.colors[at]!])),
    colorNumericRangeMin: tiers?.min,
    colorFunction: isComputed ? tiers.method : undefined,
    colorTiers: isComputed ? tiers.count : undefined,
    colorSpace: tiers?.space,
  };
}
