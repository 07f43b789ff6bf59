import { TimeZone } from '../../table/time-zone.js';
import { quote } from '../messages.js';
import type { DateOrder } from '../settings.js';
import { DateParser, LATEST_SHORT_YEAR, type DateOptions } from './date-parser.js';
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
import { isAboutBirth, isAboutTime } from './topics.js';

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
    latestYear: latestShortYear(draft),
    takesCompact: stated !== undefined || isAboutTime(draft),
    takesNumbers: stated !== undefined,
  };
  const parser = new DateParser(options);
  let scan = await scanColumn(draft, parser, context);
  const { seen } = parser;
  if (!scan || (!stated && !seen.day && areSpansOfYears(draft, scan))) return undefined;
  if (!stated && areHijri(draft, scan)) {
    draft.warn(
      'These look like Hijri dates, so they are kept as text. If they are not, set the field\'s "type" to "date".',
    );
    return undefined;
  }

  // Times that are all midnight are days, which must not shift with the reader's time zone.
  const type = stated === 'datetime' || (!stated && seen.clock) ? 'datetime' : 'date';
  if (type === 'datetime' && timezone) {
    scan = await scanColumn(draft, new DateParser({ ...options, zone: TimeZone.named(timezone) }), context);
  }
  return scan && { kind: 'dates', scan, seen, type, votes: countVotes(draft, scan) };
}

function latestShortYear(draft: Draft): number {
  return isAboutBirth(draft) ? new Date().getUTCFullYear() : LATEST_SHORT_YEAR;
}

function areHijri({ label }: Draft, { first, second }: Scan): boolean {
  const [start, end] = [Date.UTC(1300, 0), Date.UTC(1500, 0)];
  const isOutside = (time: number) => time < start || time > end;
  return /hijri|\p{Script=Arabic}/iu.test(label) && !first.some(isOutside) && !second.some(isOutside);
}

/** 1/1, 2/1 and 3/1 of several years are the starts of months, rather than the first days of each January. */
function areMonthStarts({ second }: Scan): boolean {
  const dates = Array.from(
    second.filter((time) => !Number.isNaN(time)),
    (time) => new Date(time),
  );
  return dates.every((date) => date.getUTCDate() === 1) && new Set(dates.map((date) => date.getUTCFullYear())).size > 1;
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
  const side = stated ?? winner(votes) ?? inFile ?? (votes.ambiguous && areMonthStarts(scan) ? 'second' : 'first');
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
  if (seen.shortYear) {
    const latest = latestShortYear(draft);
    const mayLead =
      !stated && /^\d\d\W\d\d\W\d\d\b/.test(draft.text(scan[side].findIndex((time) => !Number.isNaN(time))));
    const advice = mayLead ? ' If the year comes first, set "date_order" to "ymd".' : '';
    draft.warn(`Two-digit years were assumed to lie from ${latest - 99} to ${latest}.${advice}`);
  }
  if (type === 'datetime' && seen.offset && seen.noOffset && !settings.timezone) {
    draft.warn(
      'Only some times have an offset, and the others were read as UTC. If that is wrong, set "metas.timezone".',
    );
  }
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
