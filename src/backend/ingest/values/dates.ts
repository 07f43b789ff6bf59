import { TimeZone } from '../../table/time-zone.js';
import { quote } from '../messages.js';
import type { DateOrder } from '../settings.js';
import { CENTURY_PIVOT, DateParser, type DateOptions } from './date-parser.js';
import type { Draft, Typed } from './draft.js';
import {
  addStray,
  areFewStrays,
  countVotes,
  dissenters,
  scanColumn,
  warnKeptAsText,
  warnOfStrays,
  winner,
} from './scan.js';
import type { Scan, ScanContext, Side, Votes } from './scan.js';
import { isAboutTime } from './topics.js';

export interface DateSettings {
  readonly order: DateOrder | undefined;
  readonly timezone: string | undefined;
}

export interface DateScan {
  readonly kind: 'dates';
  readonly scan: Scan;
  readonly votes: Votes;
  readonly seen: DateParser['seen'];
  readonly type: 'date' | 'datetime';
}

/** Gives nothing if the column is not one of dates. */
export async function scanDates(
  draft: Draft,
  { order, timezone }: DateSettings,
  context: ScanContext,
): Promise<DateScan | undefined> {
  const stated = draft.listed?.type;
  const options: DateOptions = {
    isDayOnly: stated === 'date',
    isYearFirst: order === 'ymd',
    takesCompact: stated !== undefined || isAboutTime(draft),
    takesNumbers: stated !== undefined,
  };
  const parser = new DateParser(options);
  let scan = await scanColumn(draft, parser, context);
  const { seen } = parser;
  if (!scan || (!stated && !seen.day && areSpansOfYears(draft, scan))) return undefined;

  // Times that are all midnight are days, which must not shift with the reader's time zone.
  const type = stated === 'datetime' || (!stated && seen.clock) ? 'datetime' : 'date';
  if (type === 'datetime' && timezone) {
    scan = await scanColumn(draft, new DateParser({ ...options, zone: TimeZone.named(timezone) }), context);
  }
  return scan && { kind: 'dates', scan, seen, type, votes: countVotes(draft, scan) };
}

/** 2011-12 is a season, not a December, among 2012-13 or 2010-11. */
function areSpansOfYears(draft: Draft, { first, strays }: Scan): boolean {
  const isSpan = (code: number) => {
    const [, start, end] = /^\d\d(\d\d)[-/](\d\d)$/.exec(draft.text(code)) ?? [];
    return (Number(start) + 1) % 100 === Number(end);
  };
  return strays.some(isSpan) || first.every((value, code) => Number.isNaN(value) || isSpan(code));
}

/** Gives nothing if too many values do not fit. `inFile` is the order that the file's other columns show. */
export function settleDates(
  draft: Draft,
  dates: DateScan,
  settings: DateSettings,
  inFile: Side | undefined,
): Typed | undefined {
  const { scan, votes, seen, type } = dates;
  const stated = settings.order && (settings.order === 'mdy' ? 'second' : 'first');
  const side = stated ?? winner(votes) ?? inFile ?? 'first';
  const contrary = dissenters(scan, side);
  for (const code of contrary) addStray(scan, draft, code);
  scan.valueRows -= votes[side === 'first' ? 'second' : 'first'];

  const [order, otherOrder] = side === 'first' ? ['day', 'mdy'] : ['month', 'dmy'];
  if (contrary.length > 0) {
    const example = quote(draft.text(contrary[0]!));
    draft.warn(
      `The column has the ${order} first, but ${example} does not. Correct the file, or set "date_order".`,
      contrary,
    );
  }
  if (!draft.listed?.type && !areFewStrays(draft, scan)) {
    warnKeptAsText(draft, scan, 'dates', type);
    return undefined;
  }
  warnOfStrays(draft, scan, 'dates');

  if (!stated && !winner(votes) && votes.ambiguous) {
    const reason = inFile ? ', as in other columns' : '';
    const assumed = `No value settles the order of day and month: ${quote(draft.text(votes.ambiguous))} was assumed to have the ${order} first${reason}.`;
    draft.warn(`${assumed} If that is wrong, set "date_order" to "${otherOrder}".`, [votes.ambiguous]);
  }
  if (seen.shortYear)
    draft.warn(`Two-digit years were assumed to lie from ${1900 + CENTURY_PIVOT} to ${1999 + CENTURY_PIVOT}.`);
  if (seen.clock && type === 'date') draft.warn('The times of day are left out, since the field\'s "type" is "date".');
  const [precision, coarser] = (['day', 'month', 'year'] as const).filter((part) => seen[part]);
  if (coarser) draft.warn(`Some values give only the ${coarser}, and were read as its first day.`);

  return {
    type,
    column: { kind: 'number', values: draft.spread(scan[side]) },
    annotations: precision && precision !== 'day' ? [{ name: 'timeserie_precision', args: [precision] }] : [],
    isZoneless: type === 'datetime' && !seen.offset && !settings.timezone,
  };
}
