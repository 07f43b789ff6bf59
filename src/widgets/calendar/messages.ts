import { defineMessages } from '../../ui/translations.js';

const english = {
  month: 'Month',
  agendaWeek: 'Week',
  agendaDay: 'Day',
  views: 'View',
  today: 'Today',
  'previous.month': 'Previous month',
  'next.month': 'Next month',
  'previous.agendaWeek': 'Previous week',
  'next.agendaWeek': 'Next week',
  'previous.agendaDay': 'Previous day',
  'next.agendaDay': 'Next day',
  allDay: 'All day',
  untitled: 'Event',
  more: '+{count} more',
  moreOn: '+{count} more on {day}',
  dayWithEvents: { one: '{day}, {count} event', other: '{day}, {count} events' },
  count: { one: '{count} event', other: '{count} events' },
  capped: 'The first {shown} of {count} events are loaded. Filter, or choose a shorter period, to see the others.',
  none: 'No events in this period.',
  noneOnDay: 'No events',
  noneAtAll: 'No event matches. Remove a filter, or search for something else.',
  earlier: 'Go to the previous event',
  later: 'Go to the next event',
  noDates: 'This dataset has no date field, which a calendar needs.',
  notDate: '{attribute} must name a date field, but “{name}” is none. The date fields are: {fields}.',
  notField: '{attribute} names no field of this dataset. Its fields are: {fields}.',
};

export const messages = defineMessages('calendar', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});

export type CalendarKey = keyof typeof english;
