import { isColor } from '../../../ui/colors.js';
import { showsShares } from '../config/config.js';
import { defaultPalette, listedColors, paletteOf, thresholdColor, type ColorSlots } from './colors.js';
import type { Category, Point, Series } from './model.js';
import type { QueryPlan } from './plan.js';

export type PlainPoint = Omit<Point, 'color'>;

export interface SeriesDraft extends Omit<Series, 'color' | 'thresholds' | 'points'> {
  /** Its value of the breakdown. */
  readonly value: Category | undefined;
  readonly points: readonly PlainPoint[];
}

/** Gives each series and each point its colour. A threshold comes first, then a named value, then the palette. */
export function paintSeries(
  drafts: readonly SeriesDraft[],
  categories: readonly Category[],
  slots: ColorSlots,
): Series[] {
  return drafts.map((draft) => {
    const { value, points, ...series } = draft;
    const { type, query, plan } = series;
    const color = (value && namedColor(query, value)) ?? seriesColor(draft, drafts, slots);
    const thresholds = (plan.config.thresholds ?? []).filter((one) => isColor(one.color));
    thresholds.sort((a, b) => a.value - b.value);

    const isByCategory = showsShares(type) || !value;
    const isListed = !value && /column|bar|polar/.test(type) && listedColors(plan.config.color).length > 0;
    const palette = paletteOf(plan.config.color) ?? defaultPalette;
    const keys = categories.map(({ key }) => key);
    const isVaried =
      type === 'funnel'
        ? plan.config.color !== undefined && !isColor(plan.config.color)
        : showsShares(type) || isListed;
    const varied = isVaried ? slots.colorsOf('categories', keys, palette) : undefined;
    const colorOf = ({ at, values }: PlainPoint) =>
      thresholdColor(thresholds, values.at(-1)!) ??
      (isByCategory ? namedColor(query, categories[at]!) : undefined) ??
      varied?.get(keys[at]!) ??
      color;
    return { ...series, color, thresholds, points: points.map((point) => ({ ...point, color: colorOf(point) })) };
  });
}

/** Series that name the same palette, or none, take its colours in turn. A breakdown shades a plain colour. */
function seriesColor(draft: SeriesDraft, drafts: readonly SeriesDraft[], slots: ColorSlots): string {
  const poolOf = ({ plan: { config }, origin }: SeriesDraft) => {
    if (!paletteOf(config.color)) return 'default';
    return isColor(config.color) ? origin.join() : String(config.color);
  };
  const pool = poolOf(draft);
  // Giving one series a colour leaves the default colours of the others as they were.
  const ids = drafts
    .filter((other) => poolOf(other) === pool || (pool === 'default' && !other.value))
    .map(({ id }) => id);
  return slots.colorsOf(pool, ids, paletteOf(draft.plan.config.color) ?? defaultPalette).get(draft.id)!;
}

function namedColor({ config }: QueryPlan, { key, path, label }: Category): string | undefined {
  const colors = config.categoryColors ?? {};
  const name = [key, label, path].find((other) => other !== undefined && Object.hasOwn(colors, other));
  return name !== undefined && isColor(colors[name]) ? colors[name] : undefined;
}
