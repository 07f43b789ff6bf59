import { html, nothing, type TemplateResult } from 'lit';
import type { Field } from '../../protocol/dataset.js';
import { findField, labelOf } from '../../protocol/fields.js';
import { formatNumber } from '../../ui/format.js';
import { showsShares, type QueryConfig } from '../chart/config/config.js';
import { DEFAULT_POINTS } from '../chart/data/plan.js';
import { fieldChoices, select, type Choice, type Editing } from './controls.js';
import { addsUp, editQuery } from './edits.js';
import { axisFields, timescalesOf } from './fields.js';

const POINT_COUNTS = [5, 10, 20, 50, 100, 200];

/** The controls for how records are grouped. Choosing an x axis may need a look at the data, so the caller does it. */
export function renderQueryControls(editing: Editing, onXAxis: (field: Field) => void): TemplateResult {
  const { chart, dataset, locale, say, apply } = editing;
  const query = chart.queries[0]!;
  const edit = (change: Partial<QueryConfig>) => apply(editQuery(chart, change));
  const x = findField(dataset, query.xAxis!)!;
  const breakdown = findField(dataset, query.seriesBreakdown ?? '');
  const fields = [...new Set([...axisFields(dataset), x, ...(breakdown ? [breakdown] : [])])];
  const others = fields.filter((field) => field !== x || field === breakdown);
  const timeChoices = (field: Field | undefined) =>
    timescalesOf(field).map((name): Choice => [name, say(`time.${name}`)]);
  const points: Choice[] = [
    ...POINT_COUNTS.map((count): Choice => [String(count), formatNumber(count, locale)]),
    ['0', say('allPoints')],
  ];
  const canStack = (breakdown ?? query.charts.length > 1) && !query.charts.every(({ type }) => showsShares(type));
  const stackings: Choice[] = [
    ['', say('none')],
    ['normal', say('stacked.normal')],
    ['percent', say('stacked.percent')],
  ];
  const setBreakdown = (name: string) =>
    edit({
      seriesBreakdown: name || undefined,
      seriesBreakdownTimescale: timescalesOf(findField(dataset, name))[0],
      categoryColors: undefined,
      // Many thin columns side by side are hard to read.
      stacked: name ? (query.stacked ?? (!breakdown && query.charts.every(addsUp) ? 'normal' : undefined)) : undefined,
    });

  const pointCount = String(query.maxpoints ?? (query.timescale ? 0 : DEFAULT_POINTS));
  const stacking = select(
    say('stacking'),
    canStack ? (query.stacked ?? '') : '',
    canStack ? stackings : stackings.slice(0, 1),
    (stacked) => edit({ stacked: stacked || undefined }),
  );
  return html`<div class="row">
    ${select(say('xAxis'), x.name, fieldChoices(fields), (name) => onXAxis(findField(dataset, name)!))}
    ${select(say('timescale'), query.timescale ?? '', timeChoices(x), (timescale) => edit({ timescale }))}
    ${select(say('maxpoints'), pointCount, points, (count) => edit({ maxpoints: Number(count) }))}
    ${renderSort(editing, x, (sort) => edit({ sort }))}
    ${select(say('breakdown'), breakdown?.name ?? '', [['', say('none')], ...fieldChoices(others)], setBreakdown)}
    ${
      query.seriesBreakdownTimescale
        ? select(say('breakdownTimescale'), query.seriesBreakdownTimescale, timeChoices(breakdown), (unit) =>
            edit({ seriesBreakdownTimescale: unit }),
          )
        : nothing
    }
    ${stacking}
  </div>`;
}

/** Time series and breakdowns always follow their x axis. */
function renderSort({ chart, say }: Editing, x: Field, onChange: (sort: string) => void) {
  const { sort = 'x', timescale, seriesBreakdown, charts } = chart.queries[0]!;
  const field = labelOf(x);
  const byX: Choice = ['x', say('sortByX', { field })];
  if (seriesBreakdown ?? (timescale && !charts.every(({ type }) => showsShares(type)))) {
    return select(say('sort'), 'x', [byX], onChange);
  }
  const bySeries = charts.flatMap((_, index): Choice[] => {
    const number = index + 1;
    return [
      [`serie1-${number}`, charts.length > 1 ? say('largestOfSeries', { number }) : say('largestFirst')],
      [`-serie1-${number}`, charts.length > 1 ? say('smallestOfSeries', { number }) : say('smallestFirst')],
    ];
  });
  const choices: Choice[] = [byX, ['-x', say('sortByXReversed', { field })], ...bySeries];
  return select(say('sort'), sort.replace(/y$/, 'serie1-1'), choices, onChange);
}
