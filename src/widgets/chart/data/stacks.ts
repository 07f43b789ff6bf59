import { showsSpread } from '../config/config.js';
import { valueOf, type Point, type Series } from './model.js';

/** Where a point stands along its axis. */
export interface Span {
  readonly at: number;
  /** Absent where a stacked area only passes through, having no value of its own. */
  readonly point: Point | undefined;
  /** Absent where it rises from the axis. */
  readonly from: number | undefined;
  readonly to: number;
  readonly afterGap: boolean;
}

export interface Layer {
  readonly series: Series;
  /** The same for all layers of a stack. */
  readonly stack: string | undefined;
  readonly spans: readonly Span[];
}

export const isPercent = (series: Series): boolean =>
  stackOf(series) !== undefined && series.query.config.stacked === 'percent';

/** Series pile up within a query, on others of their kind. Each serie of a breakdown makes its own pile. */
export function stackOf({ type, query, plan, origin }: Series): string | undefined {
  if (!query.config.stacked || showsSpread(type) || type === 'scatter' || plan.measures[0]!.func === 'CONSTANT') return;
  // A line drawn over a stack of columns or areas is there to be compared with it.
  if (/^(sp)?line$/.test(type) && query.series.some((other) => /^(column|bar|area)/.test(other.type))) return;
  const kind = type.replace('bar', 'column').replace('areaspline', 'area').replace('spline', 'line');
  return [origin[0], query.breakdown && origin[1], kind].join();
}

export function layersOf(series: readonly Series[]): Layer[] {
  const stacks = new Set(series.flatMap((one) => stackOf(one) ?? []));
  const stacked = new Map([...stacks].flatMap((stack) => pile(series.filter((one) => stackOf(one) === stack))));
  return series.map((one) => ({ series: one, stack: stackOf(one), spans: stacked.get(one) ?? one.points.map(spanOf) }));
}

function spanOf(point: Point): Span {
  const { at, values, afterGap } = point;
  return { at, point, from: values.length > 1 ? values[0] : undefined, to: values.at(-1)!, afterGap };
}

/** Negative figures pile downwards from zero, apart from the positive ones. */
function pile(members: readonly Series[]): [Series, Span[]][] {
  const ordered = members[0]!.query.config.reverseStacks ? [...members].reverse() : members;
  const lookups = ordered.map(({ points }) => new Map(points.map((point) => [point.at, point])));
  const places = [...new Set(lookups.flatMap((lookup) => [...lookup.keys()]))].sort((a, b) => a - b);
  const spans = ordered.map((): Span[] => []);
  const latest = ordered.map(() => 0);

  for (const at of places) {
    const points = lookups.map((lookup) => lookup.get(at));
    // A running total keeps its height through a period that adds nothing to it.
    const heights = points.map((point, index) =>
      point ? (latest[index] = valueOf(point)) : ordered[index]!.plan.config.cumulative ? latest[index]! : 0,
    );
    const whole = isPercent(ordered[0]!) ? heights.reduce((total, height) => total + Math.abs(height), 0) || 1 : 1;
    const afterGap = points.some((point) => point?.afterVoid);
    const ends = { up: 0, down: 0 };
    for (const [index, height] of heights.entries()) {
      const side = height < 0 ? 'down' : 'up';
      const from = ends[side];
      ends[side] += height / whole;
      spans[index]!.push({ at, point: points[index], from: from || undefined, to: ends[side], afterGap });
    }
  }
  return ordered.map((series, index) => [series, spans[index]!]);
}
