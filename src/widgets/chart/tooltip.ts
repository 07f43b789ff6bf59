import { html, nothing, type TemplateResult } from 'lit';
import { showsShares } from './config/config.js';
import { describePoint, formatFigure, formatShare } from './data/figures.js';
import { pointAt, sum, valueOf, type Series } from './data/model.js';
import { isPercent, stackOf } from './data/stacks.js';
import { paint } from './draw/scene.js';
import type { ChartText } from './messages.js';

const MOST_ROWS = 12;

interface TooltipRow {
  readonly name: string;
  readonly text: string;
  readonly color?: string;
}

/** What the series say of one category. */
export function tooltipRows(all: readonly Series[], at: number, wording: ChartText): TooltipRow[] {
  const { locale, say } = wording;
  const present = all.flatMap((series) => {
    const point = pointAt(series, at);
    return point ? [{ series, point }] : [];
  });
  if (present.length === 0) return [{ name: say('noValue'), text: '' }];
  const pileOf = (series: Series) => present.filter((other) => stackOf(other.series) === stackOf(series));
  const wholeOf = (series: Series) => {
    if (isPercent(series)) return sum(pileOf(series).map(({ point }) => Math.abs(valueOf(point))));
    return series.type !== 'funnel' && showsShares(series.type)
      ? sum(series.points.map((point) => Math.max(valueOf(point), 0)))
      : 0;
  };

  const shown = present.length > MOST_ROWS ? MOST_ROWS - 1 : MOST_ROWS;
  const listed =
    present.length > MOST_ROWS ? [...present].sort((a, b) => valueOf(b.point) - valueOf(a.point)) : present;
  const rows: TooltipRow[] = listed.slice(0, shown).map(({ series, point }) => {
    const whole = wholeOf(series);
    const share = whole > 0 ? ` (${formatShare(valueOf(point) / whole, locale)})` : '';
    return { name: series.name, color: point.color, text: describePoint(point, series, wording) + share };
  });
  if (present.length > MOST_ROWS) rows.push({ name: say('more', { count: present.length - shown }), text: '' });
  const { series: first } = present[0]!;
  const isOnePile = present.length > 1 && stackOf(first) && pileOf(first).length === present.length;
  if (isOnePile && /COUNT|SUM/.test(first.plan.measures[0]!.func)) {
    rows.push({
      name: say('total'),
      text: formatFigure(sum(present.map(({ point }) => valueOf(point))), locale, first.plan.unit),
    });
  }
  return rows;
}

export function renderSwatch(color: string, type = ''): TemplateResult {
  return html`<span
    class=${/^(spline|line|spiderweb)$/.test(type) ? 'swatch stroke' : 'swatch'}
    ${paint(color)}
  ></span>`;
}

export function renderTooltip(title: string, rows: readonly TooltipRow[]): TemplateResult {
  const renderRow = ({ name, text, color }: TooltipRow) =>
    html`<div class="row">${color ? renderSwatch(color) : nothing}<bdi>${name}</bdi> <b>${text}</b></div>`;
  return html`<div class="tooltip" part="tooltip" aria-hidden="true">
    <strong><bdi>${title}</bdi></strong
    >${rows.map(renderRow)}
  </div>`;
}
