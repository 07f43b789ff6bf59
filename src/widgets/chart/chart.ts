import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderBusy, renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import type { ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { ChartSource } from './chart-source.js';
import { chartStyles } from './chart.styles.js';
import type { ChartConfig } from './config/config.js';
import { ColorSlots } from './data/colors.js';
import type { Series } from './data/model.js';
import { panelsOf } from './draw/painters.js';

import { legendEntries, renderLegend, visibleSeries } from './legend.js';
import { loadChart, type ChartContent } from './load-chart.js';
import { messages } from './messages.js';
import './plot.js';
import type { Panel } from './plot.js';
import { swatchStyles } from './plot.styles.js';
import { refineBy, selectedCategories, targetsOf } from './refining.js';

const TABLE_ICON = 'M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14';
const CHART_ICON = 'M4 20h16M7 16v-5M12 16V5M17 16V8';

/**
 * Draws the `ods-chart-query` and `ods-chart-serie` elements inside it, or the chart that `chart-config` describes.
 * @tag ods-chart
 * @attr single-y-axis - Puts all series on one axis, which obeys `min`, `max`, `step`, `logarithmic` and `scientific-display`.
 * @attr single-y-axis-label - The title of that axis.
 * @attr timescale - The unit of the ticks, and of queries that state none.
 * @attr label-x - The title of the x axis.
 * @attr labels-x-length - How many characters of each label to keep.
 * @attr display-legend - `false` hides the legend.
 * @attr align-month - `false` puts a month's value in its middle rather than on its tick.
 * @attr min - The bottom of the axis.
 * @attr max - The top of the axis.
 * @attr step - The distance between its ticks.
 * @attr logarithmic - Makes it logarithmic.
 * @attr scientific-display - `false` writes 12,000 in full rather than as 12K.
 * @csspart title - The line of axis titles.
 * @csspart tooltip - The figures of the category that is pointed at.
 * @csspart legend - The buttons that show and hide series.
 * @csspart table - The figures as a table.
 * @csspart footer - The legend, notes and table button together.
 * @cssprop --ods-chart-1 - The first colour of the palette, and so on up to `--ods-chart-10`.
 */
export class OdsChart extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, swatchStyles, chartStyles];

  /** The dataset context of queries that name none. The nearest by default. */
  @property() context: ContextReference;
  /** A `dataChart` value, as an object or in base64. It overrides the other attributes and the children. */
  @property({ attribute: 'chart-config' }) chartConfig: ChartConfig | string | undefined;

  @state() private switchedOff: ReadonlySet<string> = new Set();
  @state() private showsTable = false;

  readonly #text = new Localize(this, messages);
  readonly #source = new ChartSource(this);
  readonly #content = new ContextTask(this, this.#source, {
    waitsOffScreen: true,
    key: () => {
      const { config, contexts } = this.#source.recipe!;
      const asked = contexts.map(({ name, query, revision }) => [name, query.selection(), revision]);
      // Series are named while loading, so a translation that arrives later must name them again.
      return [config, asked, this.#text.locale, this.#text.say('COUNT')];
    },
    load: (_context, signal) => this.#load(signal),
  });
  #slots = new ColorSlots();
  #subject = '';

  protected override render(): TemplateResult {
    const { value: content, isLoading, error } = this.#content;
    const isDrawn = !error && content !== undefined && content.data.series.length > 0;
    return html`<div class="frame" aria-busy=${isLoading}>
      ${renderBusy(isLoading && content !== undefined)}
      ${isDrawn ? this.#renderChart(content) : this.#renderAbsence(content)}
    </div>`;
  }

  #load(signal: AbortSignal): Promise<ChartContent> {
    const { config, contexts } = this.#source.recipe!;
    const subject = JSON.stringify(
      config.queries.map(({ xAxis, seriesBreakdown, charts }) => [xAxis, seriesBreakdown, charts.length]),
    );
    if (subject !== this.#subject) {
      this.#subject = subject;
      this.#slots = new ColorSlots();
      this.switchedOff = new Set();
    }
    const wording = { locale: this.#text.locale, say: this.#text.say };
    return loadChart({ config, contexts, wording, slots: this.#slots, signal });
  }

  #renderAbsence(content: ChartContent | undefined) {
    const { locale } = this.#text;
    const retry = () => new Set(this.#source.recipe?.contexts).forEach((context) => context.refresh());
    if (this.#content.error) return renderError(locale, this.#content.error, retry);
    if (!content) return renderLoading(locale, this.#source.first?.progress);
    return content.isFiltered && content.data.categories.length === 0
      ? renderEmpty(this.#text.say('noMatch'), this.#text.say('noMatchAdvice'))
      : renderEmpty(this.#text.say('noFigures'));
  }

  #renderChart(content: ChartContent) {
    const { data } = content;
    const entries = legendEntries(data);
    // The title names a lone series, unless it is one value of a breakdown.
    const needsLegend = entries.length > 1 || data.series.some(({ query }) => query.breakdown);
    const legend = {
      label: this.#text.say('legend'),
      entries: needsLegend && data.config.displayLegend !== false && !this.showsTable ? entries : [],
      hidden: this.switchedOff,
      onChange: (hidden: ReadonlySet<string>) => (this.switchedOff = hidden),
    };
    const table = html`<ods-chart-figures exportparts="table" .content=${content}></ods-chart-figures>`;
    const toggleLabel = this.#text.say(this.showsTable ? 'showChart' : 'showTable');
    return html`${this.showsTable ? table : this.#renderPanels(content)}
      <div class="footer" part="footer">
        <div>${renderLegend(legend)}${data.notes.map((note) => html`<p>${note}</p>`)}</div>
        <button type="button" class="button quiet" @click=${this.#handleToggle}>
          ${icon(this.showsTable ? CHART_ICON : TABLE_ICON)}${toggleLabel}
        </button>
      </div>`;
  }

  async #handleToggle(): Promise<void> {
    await import('./figures-table.js');
    this.showsTable = !this.showsTable;
  }

  #renderPanels(content: ChartContent) {
    const panels = panelsOf(visibleSeries(content.data, this.switchedOff));
    return html`<div class=${panels.length > 1 ? 'panels several' : 'panels'}>
      ${panels.map((series) => this.#renderPanel(content, series))}
    </div>`;
  }

  #renderPanel(content: ChartContent, series: readonly Series[]) {
    const { categories } = content.data;
    const targets = () => (this.#source.recipe ? targetsOf(series, this.#source.recipe) : []);
    const selected = selectedCategories(categories, targets());
    const isPickable = targets().length > 0 && categories.some(({ path }) => path !== undefined);
    const onPick = isPickable ? (at: number) => refineBy(categories[at]!, targets()) : undefined;
    const panel = guard([content, this.switchedOff, [...selected].join(), isPickable], (): Panel => ({
      content,
      series,
      selected,
      onPick,
    }));
    return html`<ods-chart-plot exportparts="title, tooltip" .panel=${panel}></ods-chart-plot>`;
  }
}
