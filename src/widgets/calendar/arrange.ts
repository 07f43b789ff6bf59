import { clamp } from '../../ui/clamp.js';
import { DAY, HOUR } from '../../ui/durations.js';
import { dayOf, type Period } from './days.js';
import { lastDayOf, overlaps } from './events.js';

/** An event with no end, or a very short one, is drawn this long. */
const SHORTEST_BLOCK = 0.75 * HOUR;

/** An event's bar across the days of one row. */
export interface Bar<Event> {
  readonly event: Event;
  readonly lane: number;
  /** The first day that it covers, and how many. */
  readonly day: number;
  readonly length: number;
}

/** Gives each event the first lane that is free on all its days, so that its bar runs straight. */
export function arrangeBars<Event extends Period>(events: readonly Event[], row: Period): Bar<Event>[] {
  const bars = events
    .filter((event) => overlaps(event, row))
    .map((event) => {
      const day = Math.max(dayOf(event.start), row.start);
      return { event, day, length: (Math.min(lastDayOf(event) + DAY, row.end) - day) / DAY };
    })
    .sort((a, b) => a.day - b.day || b.length - a.length || a.event.start - b.event.start);
  const freeFrom: number[] = [];
  return bars.map((bar) => ({ ...bar, lane: takeLane(freeFrom, bar.day, bar.day + bar.length * DAY) }));
}

/** An event's box in one day's column of hours. */
export interface Block<Event> extends Period {
  readonly event: Event;
  readonly lane: number;
  /** How many lanes the events that it overlaps need between them. */
  readonly lanes: number;
}

/** Sets the events that overlap side by side. Times are from the day's midnight. */
export function arrangeBlocks<Event extends Period>(events: readonly Event[], day: number): Block<Event>[] {
  const spans = events
    .filter((event) => overlaps(event, { start: day, end: day + DAY }))
    .map((event) => {
      const start = clamp(event.start - day, 0, DAY - SHORTEST_BLOCK);
      return { event, start, end: clamp(event.end - day, start + SHORTEST_BLOCK, DAY) };
    })
    .sort((a, b) => a.start - b.start || b.end - a.end);

  let freeFrom: number[] = [];
  const placed = spans.map((span) => {
    if (freeFrom.every((time) => time <= span.start)) freeFrom = [];
    return { span, lane: takeLane(freeFrom, span.start, span.end), cluster: freeFrom };
  });
  return placed.map(({ span, lane, cluster }) => ({ ...span, lane, lanes: cluster.length }));
}

function takeLane(freeFrom: number[], start: number, end: number): number {
  const free = freeFrom.findIndex((time) => time <= start);
  const lane = free < 0 ? freeFrom.length : free;
  freeFrom[lane] = end;
  return lane;
}
