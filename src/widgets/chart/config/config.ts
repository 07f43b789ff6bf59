import type { Parameters } from '../../../protocol/query.js';

// A chart's description. Its keys are those of a portal's `dataChart` value, and anything unset is absent.

export const CHART_TYPES = [
  'column',
  'bar',
  'line',
  'spline',
  'area',
  'areaspline',
  'scatter',
  'pie',
  'treemap',
  'arearange',
  'areasplinerange',
  'columnrange',
  'boxplot',
  'polar',
  'spiderweb',
  'funnel',
] as const;
export type ChartType = (typeof CHART_TYPES)[number];

export const CHART_FUNCTIONS = ['COUNT', 'AVG', 'SUM', 'MIN', 'MAX', 'STDDEV', 'QUANTILES', 'CONSTANT'] as const;
export type ChartFunction = (typeof CHART_FUNCTIONS)[number];

/** One figure worked out for each group of records. */
export interface MeasureConfig {
  readonly func?: string;
  /** A numeric field or a formula. For `CONSTANT`, the number. */
  readonly yAxis?: string;
  /** The percentile of `QUANTILES`. */
  readonly subsets?: number;
}

export interface AxisConfig {
  readonly yRangeMin?: number;
  readonly yRangeMax?: number;
  readonly yStep?: number;
  readonly logarithmic?: boolean;
  /** Shortens the axis's numbers, as in 12K. */
  readonly scientificDisplay?: boolean;
}

export interface Threshold {
  readonly value: number;
  readonly color: string;
}

export interface SerieConfig extends MeasureConfig, AxisConfig {
  readonly type?: string;
  readonly color?: string;
  readonly yLabelOverride?: string;
  readonly index?: number;
  readonly displayValues?: boolean;
  readonly displayStackValues?: boolean;
  readonly displayUnits?: boolean;
  readonly cumulative?: boolean;
  readonly multiplier?: number;
  readonly thresholds?: readonly Threshold[];
  /** The ends of a range, or the five figures of a box. */
  readonly charts?: readonly MeasureConfig[];
  readonly innersize?: string;
  readonly labelsposition?: string;
}

export interface QueryConfig {
  /** The dataset and filters that a `dataChart` value names. Markup takes them from a context. */
  readonly config?: { readonly dataset?: string; readonly options?: Parameters };
  readonly xAxis?: string;
  readonly maxpoints?: number;
  readonly timescale?: string;
  readonly sort?: string;
  readonly seriesBreakdown?: string;
  readonly seriesBreakdownTimescale?: string;
  readonly stacked?: string;
  readonly reverseStacks?: boolean;
  readonly categoryColors?: Readonly<Record<string, string>>;
  readonly charts: readonly SerieConfig[];
}

export interface ChartConfig extends AxisConfig {
  readonly queries: readonly QueryConfig[];
  readonly timescale?: string;
  readonly xLabel?: string;
  readonly labelsXLength?: number;
  readonly singleAxis?: boolean;
  readonly singleAxisLabel?: string;
  readonly displayLegend?: boolean;
  readonly alignMonth?: boolean;
}

/** Types that divide one total among the categories, and so have no axes. */
export const showsShares = (type: string | undefined): boolean => /^(pie|treemap|funnel)$/.test(type ?? '');

export const isRadial = (type: string | undefined): boolean => type === 'polar' || type === 'spiderweb';

/** Types whose points hold several figures. */
export const showsSpread = (type: string | undefined): boolean => /range$|^boxplot$/.test(type ?? '');
