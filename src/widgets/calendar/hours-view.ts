import { html, nothing, type TemplateResult } from 'lit';
import { DAY, HOUR } from '../../ui/durations.js';
import { formatNumber } from '../../ui/format.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { arrangeBars, arrangeBlocks, type Block } from './arrange.js';
import { dayOf, daysOf } from './days.js';
import { isLong, type CalendarEvent } from './events.js';
import { renderDayList } from './list-view.js';
import { renderEvent, type Sheet } from './sheet.js';

/** In pixels. An event any narrower cannot be read. */
const NARROWEST_BLOCK = 44;
const NARROWEST_COLUMN = 72;
const HOUR_LABELS_WIDTH = 56;

const MOST_LONG_LANES = 4;
const LISTED_PER_DAY = 8;

/** The week or the day on a scale of hours. Where that could not be read, or has no times to show, days are lists. */
export function renderHours(sheet: Sheet, width: number): TemplateResult {
  const { content, period, formats, say } = sheet;
  const days = daysOf(period);
  const bars = arrangeBars(content.events.filter(isLong), period);
  const timed = content.events.filter((event) => !isLong(event));
  const columns = days.map((day) => arrangeBlocks(timed, day));
  const room = (width - HOUR_LABELS_WIDTH) / days.length;
  const isLegible =
    room >= NARROWEST_COLUMN &&
    content.unloaded.size === 0 &&
    bars.every(({ lane }) => lane < MOST_LONG_LANES) &&
    columns.flat().every(({ lanes }) => room / lanes >= NARROWEST_BLOCK * (days.length > 1 ? 1 : 3));
  if (!isLegible || content.fields.start.type === 'date') {
    const lists = days.map((day) => renderDayList(day, sheet, days.length > 1 ? LISTED_PER_DAY : Infinity));
    return html`<div
      class=${days.length > 1 && room > 100 ? 'scroller lists abreast' : 'scroller lists'}
      tabindex="0"
      role="group"
      aria-labelledby="period"
    >
      ${lists}
    </div>`;
  }

  const firstHour = Math.min(8, ...timed.map(({ start }) => Math.floor((start - dayOf(start)) / HOUR)));
  const renderBar = ({ event, lane, day, length }: (typeof bars)[number]) => {
    const area = `${lane + 2} / ${(day - period.start) / DAY + 2} / auto / span ${length}`;
    return renderEvent(event, sheet, { kind: 'bar', style: { 'grid-area': area } });
  };
  const renderColumn = (blocks: Block<CalendarEvent>[], index: number) =>
    html`<div class="column" role="group" aria-label=${formats.full.format(days[index])}>
      ${blocks.map((block) => renderBlock(block, sheet))}
    </div>`;
  return html`<div
    class="scroller hours"
    tabindex="0"
    role="group"
    aria-labelledby="period"
    ${inlineStyle({ '--days': String(days.length) })}
  >
    <div class="heads">
      ${days.map(
        (day, index) =>
          html`<span
            class="heading"
            aria-current=${day === content.today ? 'date' : 'false'}
            ${inlineStyle({ 'grid-column': String(index + 2) })}
            >${formats.weekday.format(day)} ${formatNumber(new Date(day).getUTCDate(), sheet.locale)}</span
          >`,
      )}
      ${bars.length > 0 ? html`<span class="all-day">${say('allDay')}</span>` : nothing} ${bars.map(renderBar)}
    </div>
    <div class="columns" data-first-hour=${firstHour}>
      <div aria-hidden="true">
        ${Array.from({ length: 24 }, (_, hour) => html`<div class="hour">${formats.hour.format(hour * HOUR)}</div>`)}
      </div>
      ${columns.map(renderColumn)}
    </div>
  </div>`;
}

/** Brings the first event, or else the morning, into view. */
export function scrollToFirstHour(root: ParentNode): void {
  const columns = root.querySelector<HTMLElement>('.columns');
  root
    .querySelector('.scroller')
    ?.scrollTo(0, columns ? (columns.offsetHeight * Number(columns.dataset.firstHour)) / 24 : 0);
}

function renderBlock({ event, start, end, lane, lanes }: Block<CalendarEvent>, sheet: Sheet) {
  const percent = (fraction: number) => `${fraction * 100}%`;
  const style = {
    'inset-block-start': percent(start / DAY),
    'block-size': percent((end - start) / DAY),
    'inset-inline-start': percent(lane / lanes),
    'inline-size': percent(1 / lanes),
  };
  return renderEvent(event, sheet, { kind: 'block', style });
}
