import { ApiError } from '../protocol/errors.js';
import type { LayerStyle } from './layer-style.js';
import { CATEGORY_COLORS, MISSING_COLOR } from './palettes.js';
import type { ColorTable } from './settings.js';

/** A colour on the map, and what it stands for. A range lacks `from` or `to` where it is open. */
export type Swatch = { readonly color: string } & (
  | { readonly kind: 'all' | 'own' | 'other' | 'outside' | 'missing' }
  | { readonly kind: 'category'; readonly value: string }
  | { readonly kind: 'range'; readonly from?: number; readonly to?: number; readonly includesTo: boolean }
);

/** One value for each feature: a number or, where there are `texts`, an index into them. NaN is a missing value. */
export interface Values {
  readonly values: readonly number[];
  readonly texts?: readonly string[];
}

export interface Coloring {
  readonly swatches: readonly Swatch[];
  /** The index of the swatch for one of the values. */
  readonly pick: (value: number) => number;
}

/** Whether a layer's classes are to be worked out from its data, rather than taken from its settings. */
export function needsClasses(style: LayerStyle): boolean {
  if (style.display !== 'choropleth' && style.display !== 'aggregation') return false;
  if (style.color) return style.display === 'aggregation';
  return Boolean(style.colorScale) || !(style.colorRanges ?? style.colorCategories ?? style.colorNumericRanges);
}

/**
 * The colouring that a layer's settings state. `isColor` tells whether a text is a CSS colour. `given` is as for
 * `proposeCategories`.
 */
export function coloringOf(
  style: LayerStyle,
  column: Values | undefined,
  isColor: (text: string) => boolean,
  given?: Map<string, string>,
): Coloring {
  if (!column || style.color) return { swatches: [{ kind: 'all', color: style.baseColor }], pick: () => 0 };
  const { colorRanges, colorCategories, colorNumericRanges, colorCategoriesOther = '#000000' } = style;
  let coloring: Coloring;
  if (colorRanges) coloring = byNumber(column, thresholds(colorRanges, isColor));
  else if (colorCategories) coloring = categories(column, colorCategories, colorCategoriesOther);
  else if (colorNumericRanges) coloring = byNumber(column, numericRanges(colorNumericRanges, style));
  else if (column.texts?.some(isColor)) coloring = ownColors(column.texts, isColor);
  else coloring = categories(column, proposeCategories(column, given), style.colorCategoriesOther ?? '#555B63');

  const { swatches, pick } = coloring;
  return {
    swatches: [...swatches, { kind: 'missing', color: style.colorUndefined ?? MISSING_COLOR }],
    pick: (value) => {
      const index = Number.isNaN(value) ? -1 : pick(value);
      return index < 0 ? swatches.length : index;
    },
  };
}

/** The swatches that a caption lists: all that the author stated, and the others only where the map uses them. */
export function swatchesInUse({ swatches, pick }: Coloring, values: readonly number[]): Swatch[] {
  const used = new Set<number>();
  for (const value of values) used.add(pick(value));
  return swatches.filter(({ kind }, index) => used.has(index) || ['all', 'range', 'category'].includes(kind));
}

/** A colour for each of the most frequent values. `given` remembers them, so that a filter does not reshuffle them. */
export function proposeCategories({ values, texts }: Values, given = new Map<string, string>()): ColorTable {
  const counts = new Map<number, number>();
  for (const value of values) if (!Number.isNaN(value)) counts.set(value, (counts.get(value) ?? 0) + 1);
  const frequent = [...counts].sort((a, b) => b[1] - a[1]).slice(0, CATEGORY_COLORS.length);
  const names = frequent.map(([value]) => texts?.[value] ?? String(value));
  const free = new Set<string | undefined>(CATEGORY_COLORS);
  const kept = names.map((name) => (free.delete(given.get(name)) ? given.get(name) : undefined));
  const spare = [...free];
  const entries = names.map((name, rank) => [name, kept[rank] ?? spare.shift()!] as const);
  for (const [name, color] of entries) if (!given.has(name)) given.set(name, color);
  return Object.fromEntries(entries);
}

/** The numbers that a column holds, be they written as texts. */
export function numbersOf({ values, texts }: Values): readonly number[] {
  return texts ? values.map((value) => Number(texts[value])) : values;
}

function byNumber({ texts }: Values, { swatches, pick }: Coloring): Coloring {
  if (!texts) return { swatches, pick };
  const picks = texts.map((text) => (Number.isNaN(Number(text)) ? -1 : pick(Number(text))));
  return { swatches, pick: (value) => picks[value]! };
}

function thresholds(text: string, isColor: (text: string) => boolean): Coloring {
  const parts = text.split(';').map((part) => part.trim());
  if (parts.at(-1) === '') parts.pop();
  const bounds = parts.filter((_, index) => index % 2 === 1).map((bound) => Number(bound || NaN));
  if (parts.length % 2 === 0 || bounds.some(Number.isNaN)) {
    throw new ApiError('settings', `color-ranges is written like gold;5;red, but this one is ${text}.`);
  }
  const colors = parts.filter((_, index) => index % 2 === 0);
  const faulty = colors.find((color) => !isColor(color));
  if (faulty !== undefined) throw new ApiError('settings', `color-ranges: “${faulty}” is not a colour.`);
  return {
    swatches: colors.map((color, at) => ({
      kind: 'range',
      color,
      from: bounds[at - 1],
      to: bounds[at],
      includesTo: false,
    })),
    pick: (value) => {
      const index = bounds.findIndex((bound) => value < bound);
      return index < 0 ? bounds.length : index;
    },
  };
}

function numericRanges(table: ColorTable, { colorNumericRangeMin: min, colorOutOfBounds }: LayerStyle): Coloring {
  const stops = colorStops(table, 'color-numeric-ranges');
  const ranges = stops.map(([to, color], index): Swatch => ({
    kind: 'range',
    color,
    from: stops[index - 1]?.[0] ?? min,
    to,
    includesTo: true,
  }));
  const outside = colorOutOfBounds ?? `hsl(from ${stops.at(-1)?.[1] ?? 'gray'} calc(h + 150) s l)`;
  // An aggregate's last digits are noise, which must not push it over a bound.
  const isAbove = (value: number, bound: number) => value - bound > Math.min(5e-6, Math.abs(bound) * 1e-3);
  return {
    swatches: [...ranges, { kind: 'outside', color: outside }],
    pick: (value) => {
      const index = stops.findIndex(([bound]) => !isAbove(value, bound));
      return index < 0 || (min !== undefined && isAbove(min, value)) ? stops.length : index;
    },
  };
}

/** The entries of a table whose keys are numbers, in their order. */
export function colorStops(table: ColorTable, attribute: string): [number, string][] {
  const stops = Object.entries(table).map(([key, color]): [number, string] => [Number(key.trim() || NaN), color]);
  if (stops.some(([at]) => Number.isNaN(at))) {
    throw new ApiError('settings', `The keys of ${attribute} must be numbers.`);
  }
  return stops.sort((a, b) => a[0] - b[0]);
}

function categories({ texts }: Values, table: ColorTable, otherColor: string): Coloring {
  const entries = Object.entries(table);
  const asBoolean = (text: string) => (/^(true|false)$/i.test(text) ? text.toLowerCase() : text);
  const indexes = new Map(entries.map(([value], index) => [texts ? asBoolean(value) : Number(value), index]));
  const picks = texts?.map((text) => indexes.get(asBoolean(text)));
  return {
    swatches: [
      ...entries.map(([value, color]): Swatch => ({ kind: 'category', value, color })),
      { kind: 'other', color: otherColor },
    ],
    pick: (value) => (picks ? picks[value] : indexes.get(value)) ?? entries.length,
  };
}

function ownColors(texts: readonly string[], isColor: (text: string) => boolean): Coloring {
  return {
    swatches: texts.map((text) => ({ kind: 'own', color: isColor(text) ? text : '#000000' })),
    pick: (value) => value,
  };
}
