import { html, nothing, type TemplateResult } from 'lit';
import { DAY } from '../../ui/durations.js';
import { formatNumber } from '../../ui/format.js';
import { arrangeBars, type Bar } from './arrange.js';
import { daysOf, isoDay } from './days.js';
import type { CalendarEvent } from './events.js';
import { renderDayList } from './list-view.js';
import { countOn, renderEvent, renderMore, type Sheet } from './sheet.js';

/** The lines that a day has for its events. Where they do not suffice, the last one counts the others. */
const LINES = 3;

interface MonthOptions {
  /** Days only count their events, and those of the chosen day are listed below. */
  readonly isCompact: boolean;
  readonly onChoose: (day: number) => void;
  readonly onKey: (event: KeyboardEvent) => void;
}

/** Six weeks. Tab stops at one day and its events, and the arrow keys move to another. */
export function renderMonth(sheet: Sheet, options: MonthOptions): TemplateResult {
  const days = daysOf(sheet.period);
  const weeks = days.filter((_, index) => index % 7 === 0).map((start) => ({ start, end: start + 7 * DAY }));
  const renderWeek = (week: Sheet['period']) => {
    const bars = options.isCompact ? [] : barsThatFit(week, sheet);
    return html`<tr>
      ${daysOf(week).map((day) => renderDay(day, bars, sheet, options))}
    </tr>`;
  };
  return html`<table class=${options.isCompact ? 'month compact' : 'month'} aria-labelledby="period">
      <thead>
        <tr>
          ${days.slice(0, 7).map((day) => html`<th scope="col">${sheet.formats.weekday.format(day)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${weeks.map(renderWeek)}
      </tbody>
    </table>
    ${options.isCompact ? html`<div class="scroller">${renderDayList(sheet.day, sheet, Infinity)}</div>` : nothing}`;
}

const covers = ({ day, length }: Bar<CalendarEvent>, other: number) => day <= other && other < day + length * DAY;

function barsThatFit(week: Sheet['period'], sheet: Sheet): Bar<CalendarEvent>[] {
  const bars = arrangeBars(sheet.content.events, week);
  const isCrowded = (day: number) =>
    (sheet.content.unloaded.get(day) ?? 0) > 0 || bars.some((bar) => bar.lane >= LINES && covers(bar, day));
  const crowded = daysOf(week).filter(isCrowded);
  return bars.filter((bar) => bar.lane < (crowded.some((day) => covers(bar, day)) ? LINES - 1 : LINES));
}

function renderDay(day: number, bars: readonly Bar<CalendarEvent>[], sheet: Sheet, options: MonthOptions) {
  const { formats, say, content, locale } = sheet;
  const count = countOn(day, sheet);
  const isChosen = day === sheet.day;
  const isOutside = isoDay(day).slice(0, 7) !== isoDay(sheet.day).slice(0, 7);
  const date = formats.full.format(day);
  const renderBar = (bar: Bar<CalendarEvent>) =>
    renderEvent(bar.event, sheet, {
      kind: 'bar',
      style: { '--lane': String(bar.lane), '--length': String(bar.length) },
      skipped: !covers(bar, sheet.day),
    });

  const counter = () =>
    html`<span class="count" aria-hidden="true">${formatNumber(count, locale, { notation: 'compact' })}</span>`;
  const unshown = count - bars.filter((bar) => covers(bar, day)).length;
  return html`<td class=${isOutside ? 'outside' : ''}>
    <button
      type="button"
      class=${isChosen ? 'day chosen' : 'day'}
      tabindex=${isChosen ? 0 : -1}
      aria-current=${day === content.today ? 'date' : 'false'}
      @click=${() => (options.isCompact ? options.onChoose : sheet.onDay)(day)}
      @keydown=${options.onKey}
    >
      <span class="visually-hidden">${count > 0 ? say('dayWithEvents', { day: date, count }) : date}</span>
      <span class="number" aria-hidden="true">${formatNumber(new Date(day).getUTCDate(), locale)}</span>
      ${options.isCompact && count > 0 ? counter() : nothing}
    </button>
    ${bars.filter((bar) => bar.day === day).map(renderBar)}
    ${options.isCompact ? nothing : renderMore(day, unshown, sheet, !isChosen)}
  </td>`;
}
