import { html, nothing, type TemplateResult } from 'lit';
import { DAY } from '../../ui/durations.js';
import { CHEVRON_BACK, CHEVRON_FORWARD, icon } from '../../ui/icon.js';
import { stepFrom, type CalendarView } from './days.js';
import type { Sheet } from './sheet.js';

interface Navigation {
  readonly view: CalendarView;
  readonly views: readonly CalendarView[];
  readonly goTo: (day: number, view?: CalendarView) => void;
}

export function renderToolbar(
  { day, period, formats, content, say }: Sheet,
  { view, views, goTo }: Navigation,
): TemplateResult {
  const titles = {
    month: () => formats.month.format(day),
    agendaWeek: () => formats.date.formatRange(period.start, period.end - DAY),
    agendaDay: () => formats.full.format(day),
  };
  const renderStep = (way: 'previous' | 'next', count: number, path: string) =>
    html`<button
      type="button"
      class="button"
      aria-label=${say(`${way}.${view}`)}
      @click=${() => goTo(stepFrom(day, view, count))}
    >
      ${icon(path, { directed: true })}
    </button>`;
  const renderView = (other: CalendarView) =>
    html`<button type="button" class="button" aria-pressed=${other === view} @click=${() => goTo(day, other)}>
      ${say(other)}
    </button>`;

  const choices = html`<div class="joined" role="group" aria-label=${say('views')}>${views.map(renderView)}</div>`;
  return html`<div class="toolbar" part="toolbar">
    <div class="joined">
      ${renderStep('previous', -1, CHEVRON_BACK)}
      <button type="button" class="button" @click=${() => goTo(content.today)}>${say('today')}</button>
      ${renderStep('next', 1, CHEVRON_FORWARD)}
    </div>
    <p id="period" aria-live="polite">${titles[view]()}</p>
    ${views.length > 1 ? choices : nothing}
  </div>`;
}

/** How many events the period has and, if none, the way to the nearest. */
export function renderFooter({ content, say }: Sheet, { goTo }: Navigation): TemplateResult {
  const { events, nhits, earlier, later } = content;
  const absence = (earlier ?? later) === undefined ? say('noneAtAll') : say('none');
  const count = say(nhits > events.length ? 'capped' : 'count', { count: nhits, shown: events.length });
  const renderJump = (label: 'earlier' | 'later', day: number | undefined) =>
    day === undefined
      ? nothing
      : html`<button type="button" class="button quiet" @click=${() => goTo(day)}>${say(label)}</button>`;
  return html`<div class="footer" part="footer">
    <span role="status">${nhits === 0 ? absence : count}</span
    >${renderJump('earlier', earlier)}${renderJump('later', later)}
  </div>`;
}
