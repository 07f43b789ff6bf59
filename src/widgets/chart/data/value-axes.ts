import { scaleLinear, scaleLog } from 'd3-scale';
import { clamp } from '../../../ui/clamp.js';
import { formatNumber } from '../../../ui/format.js';
import type { AxisConfig, ChartConfig } from '../config/config.js';
import type { ChartText } from '../messages.js';
import type { Series } from './model.js';
import { isPercent, stackOf, type Layer } from './stacks.js';

/** The series that share an axis. */
interface AxisGroup {
  readonly title: string;
  readonly settings: AxisConfig;
  readonly series: readonly Series[];
}

export interface ValueAxis extends AxisGroup {
  readonly ticks: readonly number[];
  /** From 0 at the low end to 1 at the high one. It is not finite for a value that a logarithmic axis cannot hold. */
  readonly fractionOf: (value: number) => number;
  /** The fraction from which columns and areas rise. */
  readonly base: number;
  readonly format: (value: number) => string;
}

type Extent = readonly [low: number, high: number];

/** One axis for each serie, unless the chart has a single one. A stack shares an axis, as do series of one name. */
export function axisGroups(config: ChartConfig, all: readonly Series[], { say }: ChartText): AxisGroup[] {
  const keyOf = (series: Series) => {
    const { name, config: own } = series.plan;
    if (config.singleAxis) return '';
    return stackOf(series) ?? JSON.stringify([name, own.yRangeMin, own.yRangeMax, own.logarithmic]);
  };
  return [...new Set(all.map(keyOf))].map((key) => {
    const series = all.filter((other) => keyOf(other) === key);
    const [first] = series as [Series];
    const names = new Set(series.map(({ plan }) => plan.name));
    const unit = first.plan.unit && series.every(({ plan }) => plan.unit === first.plan.unit) ? first.plan.unit : '';
    const name = names.size === 1 ? first.plan.name : '';
    const withUnit = [name, name.includes(unit) ? '' : unit].filter(Boolean).join(', ');
    const title = name && series.every(isPercent) ? say('share', { name }) : withUnit;
    if (!config.singleAxis) return { title, settings: first.plan.config, series };
    return { title: config.singleAxisLabel ?? title, settings: { scientificDisplay: true, ...config }, series };
  });
}

/** Scales the axes so that, where their settings allow, they share the grid of about `count` intervals. */
export function valueAxes(
  groups: readonly AxisGroup[],
  layers: readonly Layer[],
  count: number,
  locale: string,
): ValueAxis[] {
  const extents = groups.map((group) => extentOf(group, layers));
  const isFixed = ({ settings }: AxisGroup) =>
    settings.logarithmic === true || (settings.yStep ?? settings.yRangeMin ?? settings.yRangeMax) !== undefined;
  const leader = Math.max(groups.findIndex(isFixed), 0);
  const scales = groups.map(({ settings }, index) =>
    (settings.logarithmic ? logarithmicScale : linearScale)(extents[index]!, settings, count),
  );

  return groups.map((group, index) => {
    const follows = index !== leader && !isFixed(group) && !group.series.every(isPercent);
    const { scale, ticks } = follows ? alignedScale(extents[index]!, scales[leader]!.ticks) : scales[index]!;
    const base = group.settings.logarithmic ? 0 : clamp(scale(0), 0, 1);
    const options: Intl.NumberFormatOptions = {
      maximumSignificantDigits: 12,
      ...(group.series.every(isPercent) && { style: 'percent' }),
      ...(group.settings.scientificDisplay && ticks.some((tick) => Math.abs(tick) >= 1e4) && { notation: 'compact' }),
    };
    return { ...group, ticks, base, fractionOf: scale, format: (value) => formatNumber(value || 0, locale, options) };
  });
}

/** Columns and areas compare by size, so their axis holds zero. Lines need it only when they come near. */
function extentOf({ series, settings }: AxisGroup, layers: readonly Layer[]): Extent {
  let [low, high] = [Infinity, -Infinity];
  for (const { spans } of layers.filter((layer) => series.includes(layer.series))) {
    for (const { from, to } of spans) {
      for (const value of [from ?? to, to].filter((other) => other > 0 || !settings.logarithmic)) {
        [low, high] = [Math.min(low, value), Math.max(high, value)];
      }
    }
  }
  if (low > high) return [1, 10];
  if (settings.logarithmic) return [low, high];
  const rises = series.some(({ type }) => /^(column|bar|area|areaspline|polar|spiderweb)$/.test(type));
  if (rises || low === high || low < high / 3) [low, high] = [Math.min(low, 0), Math.max(high, 0)];
  // Shares can add up to a hair over one, which would cost a whole step of the axis.
  return [Number(low.toPrecision(12)), Number(high.toPrecision(12)) || Number(low === 0)];
}

function boundsOf([low, high]: Extent, min: number | undefined, max: number | undefined): Extent {
  const [from, to] = [min ?? low, max ?? high];
  if (from < to) return [from, to];
  if (max === undefined) return [from, from + (Math.abs(from) || 1)];
  return min === undefined ? [to - (Math.abs(to) || 1), to] : [low, high];
}

function linearScale(extent: Extent, { yRangeMin, yRangeMax, yStep = 0 }: AxisConfig, count: number) {
  const [low, high] = boundsOf(extent, yRangeMin, yRangeMax);
  if (yStep > 0 && (high - low) / yStep < 1e6) {
    // A step that is too fine for the room is thinned, and stays a multiple.
    const step = yStep * Math.ceil((high - low) / yStep / (count * 3));
    const [first, last] = [Math.floor(low / step) * step, Math.ceil(high / step) * step];
    const [from, to] = boundsOf([first, last], yRangeMin, yRangeMax);
    const ticks = Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, index) => from + index * step);
    return { scale: scaleLinear([from, to], [0, 1]), ticks };
  }
  const isWhole = Number.isInteger(low) && Number.isInteger(high) && high - low > 1;
  const intervals = isWhole ? Math.min(count, high - low) : count;
  const nice = scaleLinear([low, high], [0, 1]).nice(intervals).domain() as [number, number];
  const scale = scaleLinear(boundsOf(nice, yRangeMin, yRangeMax), [0, 1]);
  return { scale, ticks: scale.ticks(intervals) };
}

function logarithmicScale([low, high]: Extent, { yRangeMin = 0, yRangeMax = 0 }: AxisConfig, count: number) {
  // The lowest value stays above the axis, or its column would have no height.
  const from = yRangeMin > 0 ? yRangeMin : 10 ** (Math.ceil(Math.log10(low)) - 1);
  const to = yRangeMax > from ? yRangeMax : Math.max(10 ** Math.ceil(Math.log10(high)), from * 10);
  const scale = scaleLog([from, to], [0, 1]);
  const isNamed = scale.tickFormat(count, 'g');
  return { scale, ticks: scale.ticks(count).filter((tick) => isNamed(tick) !== '') };
}

/** The tightest round step that covers the extent in as many intervals as the grid has, with zero level if it can be. */
function alignedScale([low, high]: Extent, grid: readonly number[]) {
  const intervals = Math.max(grid.length - 1, 2);
  const below = grid.indexOf(0);
  const sharesZero = below > 0 && below < intervals && low <= 0 && high >= 0;
  const least = sharesZero ? Math.max(-low / below, high / (intervals - below)) : (high - low) / intervals;
  const startFor = (size: number) => (sharesZero ? -below : Math.floor(low / size)) * size;
  const step = [1, 2, 2.5, 4, 5, 10, 20, 50]
    .map((factor) => factor * 10 ** Math.floor(Math.log10(least)))
    .find((size) => startFor(size) <= low + size * 1e-9 && startFor(size) + size * intervals >= high)!;
  const ticks = Array.from({ length: intervals + 1 }, (_, index) => startFor(step) + index * step);
  return { scale: scaleLinear([ticks[0]!, ticks.at(-1)!], [0, 1]), ticks };
}
