import { html, nothing, type TemplateResult } from 'lit';
import { DAY } from '../../ui/durations.js';
import { countOn, eventsOn, renderEvent, renderMore, type Sheet } from './sheet.js';

/** One day's events in order, at most so many of them. */
export function renderDayList(day: number, sheet: Sheet, most: number): TemplateResult {
  const events = eventsOn(day, sheet).slice(0, most);
  const count = countOn(day, sheet);
  const isWhole = sheet.period.end - sheet.period.start <= DAY;
  return html`<section class="day-list">
    <p class="heading" aria-current=${day === sheet.content.today ? 'date' : 'false'} ?hidden=${isWhole}>
      ${sheet.formats.heading.format(day)}
    </p>
    <ul>
      ${events.map((event) => html`<li>${renderEvent(event, sheet, { kind: 'line' })}</li>`)}
    </ul>
    ${count === 0 ? html`<p class="none">${sheet.say('noneOnDay')}</p>` : nothing}
    ${isWhole ? nothing : renderMore(day, count - events.length, sheet)}
  </section>`;
}
