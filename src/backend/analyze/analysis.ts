import { ApiError } from '../../protocol/errors.js';
import type { SortKey } from '../../protocol/sort.js';
import { oneGroup, type Grouping } from '../query/grouping.js';
import { ASCENDING, DESCENDING, byNumber, orderRows } from '../query/order.js';
import type { Rows } from '../query/rows.js';
import type { Compare } from '../query/top.js';
import { sequence } from '../table/arrays.js';
import { aggregate, type Series } from './aggregate.js';
import type { Axis } from './axes.js';
import type { DatePart } from './date-parts.js';
import { subdivide, type Label } from './dimension.js';

export interface AnalysisRequest {
  readonly axes: readonly Axis[];
  readonly series: readonly Series[];
  /** The series that are running totals. */
  readonly cumulative: ReadonlySet<Series>;
  readonly sort: readonly SortKey[];
  readonly limit: number;
  readonly collator: Intl.Collator;
}

/** What the groups have for one field of `x`, or for one part of a date. */
export interface Level {
  readonly axis: Axis;
  readonly part: DatePart | undefined;
  /** By group. */
  readonly labels: readonly Label[];
}

export interface Analysis {
  /** How many groups there are, listed or not. */
  readonly size: number;
  /** The groups to list, in order. */
  readonly listed: Uint32Array;
  readonly axes: readonly Axis[];
  readonly levels: readonly Level[];
  /** Each column holds a value by group. */
  readonly series: readonly (Series & { readonly columns: readonly Float64Array[] })[];
}

export function analyze(rows: Rows, request: AnalysisRequest): Analysis {
  const { axes, collator } = request;
  if (axes.length > 0 && request.series.some(({ name }) => name === 'x')) {
    throw new ApiError('bad-request', 'A series cannot be named "x".');
  }
  const { grouping, levels } = group(rows, axes);
  const groups = sequence(grouping.size);
  const alongX = levels.map((level) => byLabel(level, collator));

  const series = request.series.map((one) => {
    const columns = aggregate(one, grouping);
    if (request.cumulative.has(one)) accumulate(columns, orderRows(groups, alongX, groups.length), levels);
    return { ...one, columns };
  });

  const orders = request.sort.flatMap(({ name, reversed }) => {
    const values = series.find((one) => one.name === name)?.columns[0];
    if (values) return byNumber(values, reversed ? ASCENDING : DESCENDING);
    const named = alongX.filter((_, index) => isNamed(levels[index]!, name));
    if (named.length > 0 || name === 'x') return reversed ? named.map(reverse) : named;
    throw new ApiError('bad-request', `Cannot sort by "${name}". Give the name of a series, x or x.FIELD.`);
  });
  const listed = orderRows(groups, [...orders, ...alongX], Math.min(request.limit, groups.length));
  return { size: grouping.size, listed, axes, levels, series };
}

function group(rows: Rows, axes: readonly Axis[]): { grouping: Grouping; levels: Level[] } {
  let grouping = oneGroup(rows);
  let levels: Level[] = [];
  for (const axis of axes) {
    for (const { part, dimension } of axis.levels) {
      const { parents, values, grouping: finer } = subdivide(grouping, dimension);
      levels = levels.map((level) => ({ ...level, labels: parents.map((parent) => level.labels[parent]!) }));
      levels.push({ axis, part, labels: values.map((value) => dimension.labelOf(value)) });
      grouping = finer;
    }
  }
  return { grouping, levels };
}

/** Such as `x`, `x.day` or `x.day.year`. The `x.` may be left out. */
function isNamed({ axis, part }: Level, key: string): boolean {
  const names = part ? [axis.name, `${axis.name}.${part}`] : [axis.name];
  return (
    key === 'x' ||
    (part !== undefined && key === `x.${part}`) ||
    names.some((name) => [name, `x.${name}`].includes(key))
  );
}

function byLabel({ labels }: Level, { compare }: Intl.Collator): Compare {
  if (typeof labels[0] === 'string') return (a, b) => compare(labels[a] as string, labels[b] as string);
  return (a, b) => Number(labels[a]) - Number(labels[b]);
}

function reverse(compare: Compare): Compare {
  return (a, b) => compare(b, a);
}

/** Totals run along the first field of `x`, apart for each value of the others: one line of a chart each. */
function accumulate(columns: readonly Float64Array[], order: Uint32Array, levels: readonly Level[]): void {
  const others = levels.filter(({ axis }) => axis !== levels[0]?.axis);
  for (const values of columns) {
    const totals = new Map<string, number>();
    for (const group of order) {
      const line = JSON.stringify(others.map(({ labels }) => labels[group]));
      if (!Number.isNaN(values[group])) totals.set(line, (totals.get(line) ?? 0) + values[group]!);
      values[group] = totals.get(line) ?? NaN;
    }
  }
}
