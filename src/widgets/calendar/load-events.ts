import type { DatasetApi } from '../../client/dataset-api.js';
import type { Dataset } from '../../protocol/dataset.js';
import { namesWithoutShapes } from '../../protocol/fields.js';
import type { DateParts } from '../../protocol/responses.js';
import { sortParameter } from '../../protocol/sort.js';
import type { Say } from '../../ui/localize.js';
import { wallTime } from '../../ui/wall-time.js';
import type { DatasetContext, OpenDataset } from '../context/dataset-context.js';
import { dayOf, isoDay, parseTime, type Period } from './days.js';
import { eventFields, eventOf, overlaps, type CalendarEvent, type EventFields, type StatedFields } from './events.js';
import type { CalendarKey } from './messages.js';

const MOST_EVENTS = 1000;

export interface CalendarContent {
  readonly api: DatasetApi;
  readonly dataset: Dataset;
  readonly fields: EventFields;
  readonly today: number;
  /** The day that was asked for, or else the one chosen. */
  readonly day: number;
  readonly events: readonly CalendarEvent[];
  readonly nhits: number;
  /** By day, how many events start on it beyond those that were loaded. */
  readonly unloaded: ReadonlyMap<number, number>;
  /** For an empty period, the days of the nearest events. */
  readonly earlier?: number;
  readonly later?: number;
}

interface CalendarRequest {
  readonly stated: StatedFields;
  /** Without it: today if its period has events, else the next event, else the last. */
  readonly day: number | undefined;
  readonly periodOf: (day: number) => Period;
  readonly say: Say<CalendarKey>;
  readonly signal: AbortSignal;
}

type Source = OpenDataset & { readonly fields: EventFields; readonly signal: AbortSignal };

export async function loadEvents(context: DatasetContext, request: CalendarRequest): Promise<CalendarContent> {
  const { stated, periodOf, say, signal } = request;
  const opened = await context.open(context.query.selection());
  const { api, dataset, query } = opened;
  const fields = eventFields(dataset, stated, say);
  const source = { ...opened, fields, signal };
  const today = dayOf(parseTime(wallTime(Date.now(), query.get('timezone') ?? 'UTC'))!);
  const contentOn = async (day: number) => ({
    api,
    dataset,
    fields,
    today,
    day,
    ...(await eventsIn(periodOf(day), source)),
  });

  const content = await contentOn(request.day ?? today);
  if (content.events.length > 0) return content;
  const { start, end } = periodOf(content.day);
  const [earlier, later] = await Promise.all([nearestDay('<', start, source), nearestDay('>=', end, source)]);
  const nearest = later ?? earlier;
  return request.day === undefined && nearest !== undefined ? contentOn(nearest) : { ...content, earlier, later };
}

async function eventsIn(period: Period, { api, dataset, query: filters, fields, signal }: Source) {
  const { start, end } = fields;
  const [from, to] = [period.start, period.end].map((time) => `"${isoDay(time)}"`) as [string, string];
  const reaches = [start, end].flatMap((field) => (field ? `${field.name}>=${from}` : [])).join(' OR ');
  const query = filters.with('q.calendar_bounds', `${start.name}<${to} AND (${reaches})`);
  const found = await api.search({
    query: query.with('sort', sortParameter(start, 'ascending')),
    rows: MOST_EVENTS,
    fields: namesWithoutShapes(dataset),
    signal,
  });
  const loaded = found.records.flatMap((record) => eventOf(record, fields) ?? []);
  const events = loaded.filter((event) => overlaps(event, period));
  const unloaded = new Map<number, number>();
  if (found.nhits <= found.records.length) return { events, nhits: events.length, unloaded };

  // The days that the limit leaves out must not look empty.
  const x = ['year', 'month', 'day'].map((part) => `${start.name}.${part}`);
  const { results } = await api.analyze({ query, x, series: { count: { func: 'COUNT' } }, signal });
  for (const row of results) {
    const { year = 0, month = 1, day = 1 } = row.x as DateParts;
    const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
    unloaded.set(midnight, Number(row.count) - loaded.filter((event) => dayOf(event.start) === midnight).length);
  }
  return { events, nhits: found.nhits, unloaded };
}

async function nearestDay(side: '<' | '>=', day: number, { api, query, fields, signal }: Source) {
  const { start } = fields;
  const { records } = await api.search({
    query: query
      .with('q.calendar_bounds', `${start.name}${side}"${isoDay(day)}"`)
      .with('sort', sortParameter(start, side === '<' ? 'descending' : 'ascending')),
    rows: 1,
    fields: [start.name],
    signal,
  });
  const time = parseTime(records[0]?.fields[start.name]);
  return time === undefined ? undefined : dayOf(time);
}
