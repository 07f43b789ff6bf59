import { html, nothing, type TemplateResult } from 'lit';
import { describePoint } from './data/figures.js';
import type { ChartContent } from './load-chart.js';

const MOST_ROWS = 2000;

/** A chart's figures: a row for each category, and a column for each series. */
export function renderFigures({ data, wording }: ChartContent): TemplateResult {
  const { say } = wording;
  const { categories, series, xLabel } = data;
  const columns = series.map((one) => ({ one, points: new Map(one.points.map((point) => [point.at, point])) }));
  const names = [...new Set(series.map(({ plan }) => plan.name))].join(', ');
  const missing = html`<span aria-hidden="true">–</span><span class="visually-hidden">${say('noValue')}</span>`;
  const renderCells = (at: number) =>
    columns.map(
      ({ one, points }) => html`<td>${points.has(at) ? describePoint(points.get(at)!, one, wording) : missing}</td>`,
    );

  return html`<div
    class="figures"
    part="table"
    tabindex="0"
    role="group"
    aria-label=${say('label', { series: names, x: xLabel })}
  >
    <table>
      <thead>
        <tr>
          <th scope="col"><bdi>${xLabel}</bdi></th>
          ${series.map(({ name }) => html`<th scope="col"><bdi>${name}</bdi></th>`)}
        </tr>
      </thead>
      <tbody>
        ${categories.slice(0, MOST_ROWS).map(
          ({ label }, at) =>
            html`<tr>
              <th scope="row"><bdi>${label}</bdi></th>
              ${renderCells(at)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${categories.length > MOST_ROWS ? html`<p>${say('firstRows', { shown: MOST_ROWS, count: categories.length })}</p>` : nothing}
  </div>`;
}
