import type { Dataset, Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { findField, isGeographic, isTemporal, valueIn } from '../../protocol/fields.js';
import type { DataRecord } from '../../protocol/responses.js';
import { DAY } from '../../ui/durations.js';
import type { Say } from '../../ui/localize.js';
import { likelyTitle, listedFields } from '../context/field-choice.js';
import { addMonths, dayOf, parseTime, type Period } from './days.js';
import type { CalendarKey } from './messages.js';

export interface StatedFields {
  readonly startField?: string;
  readonly endField?: string;
  readonly titleField?: string;
  readonly tooltipFields?: readonly string[];
}

export interface EventFields {
  readonly start: Field;
  readonly end: Field | undefined;
  readonly title: Field | undefined;
  readonly details: readonly Field[];
}

export interface CalendarEvent extends Period {
  readonly record: DataRecord;
  /** Whether it has dates but no times. */
  readonly isAllDay: boolean;
}

/** The attributes decide, then the publisher's settings, then the fields' names and types. */
export function eventFields(dataset: Dataset, stated: StatedFields, say: Say<CalendarKey>): EventFields {
  const settings = dataset.extra_metas?.visualization ?? {};
  const dates = dataset.fields.filter(isTemporal);
  const namesOf = (fields: readonly Field[]) => fields.map(({ name }) => name).join(', ');
  const dateNamed = (attribute: string, name: string | undefined, published: unknown) => {
    const field = dates.find((other) => other.name === (name || published));
    if (field || !name) return field;
    throw new ApiError('settings', say('notDate', { attribute, name, fields: namesOf(dates) }));
  };
  if (dates.length === 0) throw new ApiError('settings', say('noDates'));
  if (stated.titleField && !findField(dataset, stated.titleField)) {
    throw new ApiError('settings', say('notField', { attribute: 'title-field', fields: namesOf(dataset.fields) }));
  }

  const named = dateNamed('start-field', stated.startField, settings.calendar_event_start);
  const start = named ?? dates.find(({ name }) => /(^|_)(start|begin|debut|from)/i.test(name)) ?? dates[0]!;
  const likelyEnd = named ? undefined : dates.find(({ name }) => /(^|_)(ends?|fin|finish|until|to)(_|$)/i.test(name));
  const end = dateNamed('end-field', stated.endField, settings.calendar_event_end) ?? likelyEnd;
  const title = listedFields(dataset, [stated.titleField || settings.calendar_event_title])[0] ?? likelyTitle(dataset);
  const others = dataset.fields.filter((field) => !isGeographic(field) && ![start, end, title].includes(field));
  const listed = [stated.tooltipFields, settings.calendar_tooltip_fields].map((names) => listedFields(dataset, names));
  return { start, end, title, details: listed.find(({ length }) => length > 0) ?? others };
}

/** An end date includes its whole day, month or year. An end before the start is disregarded. */
export function eventOf(record: DataRecord, fields: EventFields): CalendarEvent | undefined {
  const start = parseTime(valueIn(record.fields, fields.start));
  if (start === undefined) return undefined;
  const isAllDay = fields.start.type === 'date';
  const stated = fields.end && valueIn(record.fields, fields.end);
  const last = parseTime(stated) ?? -Infinity;
  const months = { 4: 12, 7: 1 }[typeof stated === 'string' ? stated.length : 0];
  const end = months ? addMonths(last, months) : fields.end?.type === 'date' ? last + DAY : last;
  const isBefore = end <= start || (fields.end?.type === 'date' && !isAllDay && end === dayOf(start) + DAY);
  return { record, start, end: isBefore ? start + (isAllDay ? DAY : 0) : end, isAllDay };
}

export const lastDayOf = ({ start, end }: Period): number => dayOf(Math.max(start, end - 1));

export const isOnDay = (event: Period, day: number): boolean => dayOf(event.start) <= day && day <= lastDayOf(event);

export const overlaps = (event: Period, { start, end }: Period): boolean =>
  event.start < end && lastDayOf(event) >= start;

/** Whether it goes above the hours rather than among them. */
export const isLong = (event: CalendarEvent): boolean => event.isAllDay || event.end - event.start >= DAY;
