import { scaleLinear, scaleLog, scaleQuantile, scaleSymlog } from 'd3-scale';
import { ckmeans } from 'simple-statistics';
import type { Range } from '../protocol/responses.js';
import { rangeOf } from './aggregate.js';
import type { ClassMethod } from './settings.js';

/** Natural breaks are worked out again for each view and each edit, so more values than these are sampled. */
const SAMPLE_SIZE = 5000;

interface Classes {
  readonly min: number;
  /** The inclusive upper bound of each class, ascending. The last is the top of the range. */
  readonly bounds: readonly number[];
}

/**
 * Divides values, or a stated range, into at most `tiers` classes. Missing values play no part. Bounds are rounded
 * to be read, but never so that a value changes class in natural or quantile breaks.
 */
export function classify(
  values: readonly number[],
  method: ClassMethod,
  tiers: number,
  range: Range | undefined = rangeOf(values.filter(Number.isFinite)),
): Classes | undefined {
  if (!range) return undefined;
  const { min, max } = range;
  const count = Math.max(1, Math.round(tiers));
  const sorted = Float64Array.from(values.filter((value) => value >= min && value <= max)).sort();
  const inner =
    method === 'linear' || method === 'log'
      ? evenBreaks(range, method, count)
      : (method === 'quantile' ? quantiles(sorted, count) : naturalBreaks(sample(sorted), count)).map((bound) =>
          roundBetween(bound, sorted.find((value) => value > bound) ?? bound),
        );
  return { min, bounds: [...new Set(inner.filter((bound) => bound >= min && bound < max)), max] };
}

function evenBreaks({ min, max }: Range, method: 'linear' | 'log', count: number): number[] {
  const scale = method === 'linear' ? scaleLinear() : min > 0 ? scaleLog() : scaleSymlog();
  scale.domain([min, max]).range([0, count]);
  return Array.from({ length: count - 1 }, (_, index) => {
    const bound = scale.invert(index + 1);
    const leeway = Math.min(bound - scale.invert(index), scale.invert(index + 2) - bound) / 30;
    return roundBetween(bound - leeway, bound + leeway);
  });
}

function quantiles(sorted: Float64Array, count: number): number[] {
  const scale = scaleQuantile(sorted, [...Array(count).keys()]);
  return scale.quantiles().map((bound) => sorted.findLast((value) => value <= bound) ?? bound);
}

/** The number with the fewest digits that is at least `low` and under `high`. */
function roundBetween(low: number, high: number): number {
  if (low <= 0 && high > 0) return 0;
  if (high <= low) return low;
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
  for (let digits = 0; digits < 12; digits++) {
    const unit = 10 ** (magnitude - digits);
    const rounded = Number((Math.ceil(low / unit - 1e-9) * unit).toPrecision(13));
    if (rounded >= low && rounded < high) return rounded;
  }
  return low;
}

function sample(sorted: Float64Array): Float64Array {
  if (sorted.length <= SAMPLE_SIZE) return sorted;
  const stride = (sorted.length - 1) / (SAMPLE_SIZE - 1);
  return Float64Array.from({ length: SAMPLE_SIZE }, (_, index) => sorted[Math.round(index * stride)]!);
}

/** The division with the least squared deviation inside its classes. */
function naturalBreaks(sorted: Float64Array, tiers: number): number[] {
  const count = Math.min(tiers, new Set(sorted).size);
  if (count < 2) return [];
  return ckmeans([...sorted], count)
    .slice(0, -1)
    .map((members) => members.at(-1)!);
}
