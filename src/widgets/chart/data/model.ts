import type { ChartConfig, ChartType, Threshold } from '../config/config.js';
import type { QueryPlan, SeriePlan } from './plan.js';
import type { Timescale } from './timescales.js';

/** One value of x, or of the breakdown. */
export interface Category {
  readonly key: string;
  readonly label: string;
  /** For a date, its time; for a number, itself. */
  readonly position: number | undefined;
  /** What `refine.` takes for it, if anything does. */
  readonly path: string | undefined;
}

export interface Point {
  /** An index into the chart's categories. */
  readonly at: number;
  /** One figure, the two ends of a range, or the five of a box. */
  readonly values: readonly number[];
  /** Whether something is missing just before it, so that a line must break. */
  readonly afterGap: boolean;
  /** Whether that is missing from its whole query, so that a stack must break too. */
  readonly afterVoid: boolean;
  readonly color: string;
}

/** One line or set of columns: a serie, or one value of its breakdown. */
export interface Series {
  readonly id: string;
  readonly name: string;
  readonly type: ChartType;
  readonly color: string;
  /** In rising order. */
  readonly thresholds: readonly Threshold[];
  readonly query: QueryPlan;
  readonly plan: SeriePlan;
  /** Where it is among the series of the markup. */
  readonly origin: readonly [query: number, serie: number];
  /** Only those that have a value, in the order of the categories. */
  readonly points: readonly Point[];
}

export interface ChartData {
  readonly config: ChartConfig;
  readonly xLabel: string;
  /** Whether the categories stand at their positions, rather than side by side. */
  readonly isContinuous: boolean;
  /** The finest among the queries, if they are all by date. */
  readonly timescale: Timescale | undefined;
  readonly categories: readonly Category[];
  readonly series: readonly Series[];
  /** Sentences on what was left out. */
  readonly notes: readonly string[];
}

export const valueOf = (point: Point): number => point.values[0]!;

export const pointAt = (series: Series, at: number): Point | undefined =>
  series.points.find((point) => point.at === at);

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The distances between neighbours, smallest first. */
export function steps(positions: readonly number[]): number[] {
  return positions
    .slice(1)
    .map((position, index) => position - positions[index]!)
    .sort((a, b) => a - b);
}
