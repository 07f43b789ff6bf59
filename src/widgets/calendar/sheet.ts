import { html, nothing, type TemplateResult } from 'lit';
import { valueIn } from '../../protocol/fields.js';
import { formatValue } from '../../ui/format.js';
import { inlineStyle, type Declarations } from '../../ui/inline-style.js';
import type { Say } from '../../ui/localize.js';
import { dayOf, type Formats, type Period } from './days.js';
import { isLong, isOnDay, lastDayOf, type CalendarEvent } from './events.js';
import type { CalendarContent } from './load-events.js';
import type { CalendarKey } from './messages.js';

/** What every view draws from. */
export interface Sheet {
  readonly content: CalendarContent;
  readonly period: Period;
  /** The day that the reader is on. */
  readonly day: number;
  readonly locale: string;
  readonly formats: Formats;
  readonly say: Say<CalendarKey>;
  readonly onEvent: (event: CalendarEvent) => void;
  /** Shows all the events of a day. */
  readonly onDay: (day: number) => void;
}

export function titleOf({ record }: CalendarEvent, { content: { fields }, locale, say }: Sheet): string {
  return (fields.title && formatValue(valueIn(record.fields, fields.title), fields.title, locale)) || say('untitled');
}

/** Its dates and times in full. */
export function whenOf(event: CalendarEvent, { formats, content }: Sheet): string {
  const hasEndDate = event.isAllDay || content.fields.end?.type === 'date';
  if (event.isAllDay || (hasEndDate && event.end > event.start)) {
    return formats.full.formatRange(dayOf(event.start), lastDayOf(event));
  }
  return formats.dateAndTime.formatRange(event.start, event.end);
}

export const eventsOn = (day: number, { content }: Sheet): CalendarEvent[] =>
  content.events.filter((event) => isOnDay(event, day));

export const countOn = (day: number, sheet: Sheet): number =>
  eventsOn(day, sheet).length + (sheet.content.unloaded.get(day) ?? 0);

interface EventLook {
  readonly kind: 'bar' | 'block' | 'line';
  readonly style?: Declarations;
  /** Leaves it out of the tab order. */
  readonly skipped?: boolean;
}

export function renderEvent(
  event: CalendarEvent,
  sheet: Sheet,
  { kind, style = {}, skipped }: EventLook,
): TemplateResult {
  const { formats, say, onEvent } = sheet;
  const title = titleOf(event, sheet);
  const isBrief = dayOf(event.start) === dayOf(event.end);
  const hours =
    isBrief && kind !== 'bar' ? formats.time.formatRange(event.start, event.end) : formats.time.format(event.start);
  const time = isLong(event) ? (kind === 'line' ? say('allDay') : undefined) : hours;
  return html`<button
    type="button"
    class="event ${kind}"
    part="event"
    title="${title}&#10;${whenOf(event, sheet)}"
    tabindex=${skipped ? -1 : 0}
    ${inlineStyle(style)}
    @click=${() => onEvent(event)}
  >
    ${time ? html`<span class="time">${time}</span>` : nothing} <bdi>${title}</bdi>
  </button>`;
}

export function renderMore(day: number, count: number, sheet: Sheet, skipped = false): TemplateResult | typeof nothing {
  const { say, formats, onDay } = sheet;
  if (count <= 0) return nothing;
  return html`<button
    type="button"
    class="more"
    aria-label=${say('moreOn', { count, day: formats.full.format(day) })}
    tabindex=${skipped ? -1 : 0}
    @click=${() => onDay(day)}
  >
    ${say('more', { count })}
  </button>`;
}
