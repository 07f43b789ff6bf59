import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isTemporal } from '../../protocol/fields.js';
import type { Query } from '../../protocol/query.js';
import type { Scope } from '../../template/expression.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { instantOf, momentOf, OPEN, type End, type TimeRange } from './moments.js';

/** Where and how a range is written in one context's query. */
export interface RangeTarget {
  readonly field: Field;
  readonly timeZone: string;
  readonly suffix?: string;
  /** The key of a range that has both ends, in place of `q.timerange`. */
  readonly parameterName?: string;
  /** Gives that key's value from `$field`, `$from` and `$to`. */
  readonly formatter?: (scope: Scope) => unknown;
}

/** Dates, and the bounds that inputs cannot show: `*` and functions such as `#now(year=2001)`. */
const BOUNDS = /\*|#\w+\(.*?\)|(?<![\w.])\d{4}(?:[-/]\d\d?){0,2}(?:T[\d:.]+(?:Z|[-+]\d\d:?\d\d)?)?(?!\w)/g;

/** The field of dates that a widget names in a context, or else its first. Throws if there is none. */
export function dateFieldOf(context: DatasetContext, stated: string | undefined): Field {
  const name = stated?.trim();
  const field = name ? context.field(name) : context.dataset?.fields.find(isTemporal);
  if (field && isTemporal(field)) return field;
  throw new ApiError(
    'settings',
    `The dataset of “${context.name}” has no field of dates${name ? ` named “${name}”` : ''}.`,
  );
}

function keysOf({ suffix, parameterName = 'q' }: RangeTarget): Record<End | 'both', string> {
  const ending = suffix ? `.${suffix}` : '';
  const both = /^r?q?$/.test(parameterName) ? 'q.timerange' : parameterName;
  return { both: both + ending, from: `q.from_date${ending}`, to: `q.to_date${ending}` };
}

/** One end as it is sent: a day for a field of dates, or else an instant. Absent if the end is open. */
export function boundOf(range: TimeRange, end: End, { field, timeZone }: RangeTarget): string | undefined {
  if (!range[end].date) return undefined;
  return field.type === 'date' ? range[end].date : instantOf(range[end], end, timeZone);
}

export function writeRange(query: Query, range: TimeRange, target: RangeTarget): Query {
  const keys = keysOf(target);
  const { name } = target.field;
  const [from, to] = [boundOf(range, 'from', target), boundOf(range, 'to', target)];
  const variables: Readonly<Record<string, string | undefined>> = { $field: name, $from: from, $to: to };
  const format = (start: string, end: string) =>
    target.formatter ? String(target.formatter((key) => variables[key])) : `${name}:[${start} TO ${end}]`;
  return query
    .with(keys.both, from && to && format(from, to))
    .with(keys.from, from && !to ? `${name}>="${from}"` : undefined)
    .with(keys.to, to && !from ? `${name}<="${to}"` : undefined);
}

/** The range that a query holds, as when it comes from the page's address. */
export function readRange(query: Query, target: RangeTarget): TimeRange {
  const keys = keysOf(target);
  const datesOf = (key: string) => query.get(key)?.match(BOUNDS) ?? [];
  const [from = datesOf(keys.from)[0], to = datesOf(keys.to)[0]] = datesOf(keys.both);
  return {
    from: from ? momentOf(from, 'from', target.timeZone) : OPEN,
    to: to ? momentOf(to, 'to', target.timeZone) : OPEN,
  };
}

/** The parameters that hold the range, as one text that changes when they do. Empty if there is no range. */
export function writtenRange(query: Query, target: RangeTarget): string {
  return Object.values(keysOf(target))
    .flatMap((key) => query.getAll(key))
    .join('\n');
}
