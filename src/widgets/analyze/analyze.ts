import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Dataset, Field } from '../../protocol/dataset.js';
import { isTemporal, labelOf } from '../../protocol/fields.js';
import { flag } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { PLUS } from '../../ui/icons.js';
import { Localize } from '../../ui/localize.js';
import { renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import type { ChartConfig } from '../chart/config/config.js';
import { messages as chartMessages } from '../chart/messages.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { analyzeStyles } from './analyze.styles.js';
import { chartFor, dataChartOf, probeOf } from './chart-for.js';
import { checkbox, type Editing } from './controls.js';
import { addSerie, removeSerie, setXAxis } from './edits.js';
import { suitableTimescale } from './first-chart.js';
import { fitChart } from './fit-chart.js';
import { findLeftOut, type Coverage } from './left-out.js';
import { messages } from './messages.js';
import { renderQueryControls } from './query-controls.js';
import { renderSerieControls } from './serie-controls.js';

const MOST_SERIES = 10;

export interface ChartChangeDetail {
  /** The chart now shown, as a link's `dataChart` value. */
  readonly dataChart: string;
}

/**
 * A chart of a dataset, with controls for changing it. The context's filters apply.
 * @tag ods-analyze
 * @fires ods-chart-change - The reader changed the chart. `detail.dataChart` is its new value.
 * @csspart settings - The box of controls.
 * @csspart chart - The chart.
 */
export class OdsAnalyze extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, analyzeStyles];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;
  /** The chart, as a link's `dataChart` value. Without it, one is chosen from the data. */
  @property({ attribute: 'chart-config' }) dataChart: string | undefined;
  /** Shows the chart alone. */
  @property({ attribute: 'no-controls', converter: flag() }) noControls = false;

  readonly #text = new Localize(this, messages);
  readonly #chartText = new Localize(this, chartMessages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #content = new ContextTask(this, this.#consumer, {
    key: () => this.dataChart,
    load: async (context, signal) => {
      const [{ dataset }, chart] = await Promise.all([context.open(), chartFor(context, this.dataChart, signal)]);
      return { dataset, chart };
    },
  });
  readonly #leftOut = new ContextTask(this, this.#consumer, {
    key: ({ query }) => [query.selection(), this.#coverage],
    load: async (context, signal) =>
      findLeftOut(this.#coverage, { ...(await context.open(context.query.selection())), signal }),
  });
  #latestAxis: Field | undefined;

  protected override render(): TemplateResult {
    return html`<div class="frame">${this.#renderMain()}</div>`;
  }

  get #coverage(): Coverage {
    const { xAxis, timescale, seriesBreakdown, maxpoints } = this.#content.value?.chart?.queries[0] ?? {};
    return { xAxis, timescale, seriesBreakdown, maxpoints };
  }

  #renderMain() {
    const { locale } = this.#text;
    const { value: content, error, retry } = this.#content;
    if (error) return renderError(locale, error, retry);
    if (!content) return renderLoading(locale, this.#consumer.first?.progress);
    const { dataset } = content;
    // An edit shows at once, without waiting for the task.
    const fitted = this.dataChart ? fitChart(this.dataChart, dataset) : undefined;
    const chart = fitted?.config ?? content.chart;
    if (!chart) return renderEmpty(this.#text.say('nothing'), this.#text.say('nothingAdvice'));
    const hasBars = chart.queries[0]?.charts.some(({ type }) => type === 'bar');

    const settings = guard([this.dataChart, content, locale, this.#text.say('xAxis')], () =>
      this.#renderSettings(chart, dataset),
    );
    return html`${this.noControls ? nothing : settings}
      ${fitted?.fault ? html`<p class="notice" role="status">${this.#text.say(fitted.fault)}</p>` : nothing}
      <ods-chart
        part="chart"
        class=${hasBars ? 'bars' : ''}
        .context=${this.#consumer.first}
        .chartConfig=${chart}
      ></ods-chart>
      ${this.#renderLeftOut()}`;
  }

  #renderLeftOut() {
    const { lacking = [], cutAt } = this.#leftOut.value ?? {};
    const notes = [
      ...(cutAt ? [this.#chartText.say('firstPoints', { count: cutAt })] : []),
      ...lacking.map(({ field, count }) => this.#text.say('leftOut', { field: labelOf(field), count })),
    ];
    return notes.map((note) => html`<p class="left-out">${note}</p>`);
  }

  #renderSettings(chart: ChartConfig, dataset: Dataset) {
    const editing: Editing = { chart, dataset, locale: this.#text.locale, say: this.#text.say, apply: this.#apply };
    const { charts } = chart.queries[0]!;
    const isFull = charts.length >= MOST_SERIES;
    const add = () => isFull || this.#applyAndFocus(addSerie(chart, dataset), '.serie:nth-last-child(2) select');
    const remove = (index: number) => this.#applyAndFocus(removeSerie(chart, index), '.more button');
    const setSingleAxis = (singleAxis?: true) => this.#apply({ ...chart, singleAxis });
    return html`<div class="settings" part="settings" role="group" aria-label=${this.#text.say('settings')}>
      ${renderQueryControls(editing, (field) => void this.#handleXAxis(field, chart))}
      ${charts.map((_, index) => renderSerieControls(editing, index, () => void remove(index)))}
      <div class="more">
        <button type="button" class="button quiet" aria-disabled=${isFull} @click=${add}>
          ${icon(PLUS)}${this.#text.say('add')}
        </button>
        ${charts.length > 1 ? checkbox(this.#text.say('singleAxis'), chart.singleAxis, setSingleAxis) : nothing}
      </div>
    </div>`;
  }

  readonly #apply = (chart: ChartConfig): void => {
    this.#latestAxis = undefined;
    this.dataChart = dataChartOf(chart, this.#content.value?.dataset.datasetid);
    this.emit('ods-chart-change', { dataChart: this.dataChart } satisfies ChartChangeDetail);
  };

  async #applyAndFocus(chart: ChartConfig, selector: string): Promise<void> {
    this.#apply(chart);
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  /** A date gets the time unit that suits its span. If that cannot be found out, the chart will say why. */
  async #handleXAxis(field: Field, chart: ChartConfig): Promise<void> {
    const context = this.#consumer.first;
    if (!context || !isTemporal(field)) {
      this.#apply(setXAxis(chart, field.name, undefined));
      return;
    }
    this.#latestAxis = field;
    const found = await probeOf(context)
      .then((probe) => suitableTimescale(field, probe))
      .catch(() => undefined);
    if (this.#latestAxis === field) this.#apply(setXAxis(chart, field.name, found?.timescale ?? 'year'));
  }
}
