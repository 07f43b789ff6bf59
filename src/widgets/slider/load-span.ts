import { ApiError } from '../../protocol/errors.js';
import { valueIn } from '../../protocol/fields.js';
import { Query } from '../../protocol/query.js';
import { sortParameter } from '../../protocol/sort.js';
import { textOf } from '../../template/values.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { defaultMoment, momentOf, type End } from '../timerange/moments.js';
import { dateFieldOf, type RangeTarget } from '../timerange/range-parameters.js';

interface SpanSettings {
  readonly fieldOf: (context: DatasetContext) => string | undefined;
  readonly bounds: Readonly<Record<End, string | null | undefined>>;
  readonly suffix: string | undefined;
}

/** What a slider filters, and its first and last day. Those are empty if no record has a date. */
export interface Span extends Readonly<Record<End, string>> {
  readonly targets: readonly (readonly [DatasetContext, RangeTarget])[];
}

/** The day that an attribute names, with or without the quotes of an expression. Empty if it names none. */
export function statedDay(stated: string | null | undefined, end: End, timeZone: string): string {
  const text = stated?.replace(/['"‘’“”]/g, '');
  try {
    return defaultMoment(text, end, timeZone).date;
  } catch (cause) {
    throw new ApiError('settings', `A date is written now, yesterday or 2024-03-09, not “${text ?? ''}”.`, { cause });
  }
}

export async function loadSpan(
  contexts: readonly DatasetContext[],
  settings: SpanSettings,
  signal: AbortSignal,
): Promise<Span> {
  await Promise.all(contexts.map((context) => context.open()));
  const targets = contexts.map((context) => [context, targetOf(context, settings)] as const);
  const [context, target] = targets[0]!;
  const boundAt = async (end: End) =>
    statedDay(settings.bounds[end], end, target.timeZone) || extremeDay(context, target, end, signal);
  const [from, to] = await Promise.all([boundAt('from'), boundAt('to')]);
  if (to && from > to) throw new ApiError('settings', `The start, ${from}, comes after the end, ${to}.`);
  return { targets, from, to };
}

function targetOf(context: DatasetContext, { fieldOf, suffix }: SpanSettings): RangeTarget {
  return { field: dateFieldOf(context, fieldOf(context)), timeZone: context.timeZone, suffix };
}

async function extremeDay(context: DatasetContext, { field, timeZone }: RangeTarget, end: End, signal: AbortSignal) {
  const sort = sortParameter(field, end === 'from' ? 'ascending' : 'descending');
  const { api, query } = await context.open(Query.from({ sort }));
  const { records } = await api.search({ query, rows: 1, fields: [field.name], signal });
  return momentOf(textOf(records[0] && valueIn(records[0].fields, field)), end, timeZone).date;
}
