import type { Range } from '../../protocol/responses.js';
import { countGroups, type Grouping } from '../query/grouping.js';
import type { Formula } from './formula.js';

export const SERIES_FUNCTIONS = ['count', 'sum', 'avg', 'min', 'max', 'stddev', 'sumsquares', 'quantiles'] as const;

export interface Series {
  readonly name: string;
  readonly func: (typeof SERIES_FUNCTIONS)[number];
  readonly formula: Formula;
  /** From 0 to 100, for `quantiles`. */
  readonly percentiles: readonly number[];
}

/** The finite values of a formula, each with its group. */
interface Sample {
  readonly values: Float64Array;
  readonly groups: Uint32Array;
  readonly counts: Uint32Array;
}

/**
 * Gives a series' value by group: one column, or one for each percentile. Missing values are left out, and a group
 * that has no other gets NaN, which JSON writes as null.
 */
export function aggregate({ func, formula, percentiles }: Series, grouping: Grouping): Float64Array[] {
  if (func === 'count') return [Float64Array.from(countGroups(grouping))];
  const sample = evaluate(formula, grouping);
  const columns = func === 'quantiles' ? quantiles(sample, percentiles) : [REDUCERS[func](sample)];
  return columns.map((column) => column.map((value, group) => (sample.counts[group] === 0 ? NaN : value)));
}

export function rangeOf(values: Float64Array): Range | undefined {
  const known = values.filter((value) => !Number.isNaN(value));
  if (known.length === 0) return undefined;
  return { min: known.reduce((a, b) => Math.min(a, b)), max: known.reduce((a, b) => Math.max(a, b)) };
}

function evaluate(formula: Formula, { rows, groups, size }: Grouping): Sample {
  const values = new Float64Array(rows.length);
  const valueGroups = new Uint32Array(rows.length);
  const counts = new Uint32Array(size);
  let length = 0;
  for (let index = 0; index < rows.length; index++) {
    const value = formula(rows[index]!);
    if (!Number.isFinite(value)) continue;
    values[length] = value;
    valueGroups[length++] = groups[index]!;
    counts[groups[index]!]!++;
  }
  return { values: values.subarray(0, length), groups: valueGroups, counts };
}

const REDUCERS = {
  sum: sums,
  avg: means,
  min: (sample: Sample) => extremes(sample, -1),
  max: (sample: Sample) => extremes(sample, 1),
  sumsquares: (sample: Sample) => squaresAbout(sample, new Float64Array(sample.counts.length)),
  // That of the population. Squares about the mean keep their precision when values are large and close together.
  stddev: (sample: Sample) => squaresAbout(sample, means(sample)).map((sum, at) => Math.sqrt(sum / sample.counts[at]!)),
};

/** Carries each addition's rounding error along, so that a million prices add up to the cent. */
function sums({ values, groups, counts }: Sample): Float64Array {
  const totals = new Float64Array(counts.length);
  const errors = new Float64Array(counts.length);
  for (let index = 0; index < values.length; index++) {
    const group = groups[index]!;
    const before = totals[group]!;
    const after = before + values[index]!;
    const added = after - before;
    errors[group]! += before - (after - added) + (values[index]! - added);
    totals[group] = after;
  }
  return totals.map((total, group) => total + errors[group]!);
}

function means(sample: Sample): Float64Array {
  return sums(sample).map((sum, group) => sum / sample.counts[group]!);
}

function squaresAbout({ values, groups }: Sample, centres: Float64Array): Float64Array {
  const totals = new Float64Array(centres.length);
  for (let index = 0; index < values.length; index++) {
    const deviation = values[index]! - centres[groups[index]!]!;
    totals[groups[index]!]! += deviation * deviation;
  }
  return totals;
}

function extremes({ values, groups, counts }: Sample, sign: 1 | -1): Float64Array {
  const best = new Float64Array(counts.length).fill(-sign * Infinity);
  for (let index = 0; index < values.length; index++) {
    if (sign * values[index]! > sign * best[groups[index]!]!) best[groups[index]!] = values[index]!;
  }
  return best;
}

/** Exact, and interpolated between the two nearest values, as spreadsheets do. */
function quantiles({ values, groups, counts }: Sample, percentiles: readonly number[]): Float64Array[] {
  const cursors = new Uint32Array(counts.length);
  for (let group = 1; group < counts.length; group++) cursors[group] = cursors[group - 1]! + counts[group - 1]!;
  const byGroup = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) byGroup[cursors[groups[index]!]!++] = values[index]!;

  const columns = percentiles.map(() => new Float64Array(counts.length));
  counts.forEach((count, group) => {
    const sorted = byGroup.subarray(cursors[group]! - count, cursors[group]).sort();
    percentiles.forEach((percentile, column) => {
      const rank = ((count - 1) * percentile) / 100;
      const [below, above] = [sorted[Math.floor(rank)]!, sorted[Math.ceil(rank)]!];
      columns[column]![group] = below + (above - below) * (rank % 1);
    });
  });
  return columns;
}
