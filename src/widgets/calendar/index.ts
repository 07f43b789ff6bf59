import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsCalendar, type CalendarChangeDetail } from './calendar.js';

define('ods-calendar', OdsCalendar);

declare global {
  interface HTMLElementTagNameMap {
    'ods-calendar': OdsCalendar;
  }
  interface GlobalEventHandlersEventMap {
    'ods-calendar-change': CustomEvent<CalendarChangeDetail>;
  }
}

export { OdsCalendar, type CalendarChangeDetail };
