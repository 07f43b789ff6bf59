import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define, OdsElement } from '../../ui/element.js';
import { describePoint } from './data/figures.js';
import type { ChartContent } from './load-chart.js';

const MOST_ROWS = 2000;

const styles = css`
  .figures {
    position: relative;
    overflow: auto;
    block-size: 100%;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-size: 0.93em;
  }

  table {
    inline-size: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }

  th,
  td,
  .figures p {
    padding: 0.4em 0.75em;
    border-block-end: 1px solid var(--_border);
    font-weight: inherit;
    text-align: right;
  }

  th:first-child {
    text-align: start;
  }

  thead th {
    position: sticky;
    inset-block-start: 0;
    background: var(--_subtle);
    font-weight: 600;
  }
`;

/** A chart's figures: a row for each category, and a column for each series. It is internal, and loaded on demand. */
class ChartFigures extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  @property({ attribute: false }) content!: ChartContent;

  protected override render(): TemplateResult {
    return renderFigures(this.content);
  }
}

function renderFigures({ data, wording }: ChartContent): TemplateResult {
  const { say } = wording;
  const { categories, series, xLabel } = data;
  const columns = series.map((one) => ({ one, points: new Map(one.points.map((point) => [point.at, point])) }));
  const names = [...new Set(series.map(({ plan }) => plan.name))].join(', ');
  const missing = html`<span aria-hidden="true">–</span><span class="visually-hidden">${say('noValue')}</span>`;
  const renderCells = (at: number) =>
    columns.map(
      ({ one, points }) => html`<td>${points.has(at) ? describePoint(points.get(at)!, one, wording) : missing}</td>`,
    );

  const cutNote = html`<p>${say('firstRows', { shown: MOST_ROWS, count: categories.length })}</p>`;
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
    ${categories.length > MOST_ROWS ? cutNote : nothing}
  </div>`;
}

define('ods-chart-figures', ChartFigures);
