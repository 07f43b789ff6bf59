import { css, html, nothing, render, type TemplateResult } from 'lit';
import { PAGING_LIMIT } from '../../../protocol/limits.js';
import type { DataRecord } from '../../../protocol/responses.js';
import { dialogStyles, renderDialog } from '../../../ui/dialog.js';
import { renderEmpty, renderError, renderLoading } from '../../../ui/states.js';
import { adoptStyles } from '../adopt-styles.js';
import { renderPager } from '../controls/pager.js';
import { boxFilter, filtersOf } from '../data/layer-source.js';
import type { MapLayer } from '../map-layer.js';
import { frameOf } from '../paint/frame.js';
import type { LayerView } from '../stage/layer-view.js';
import type { Stage } from '../stage/stage.js';
import { popupStyles } from './popup.styles.js';
import { recordRenderer, recordTitle } from './record-content.js';

const PAGE_SIZE = 20;

const styles = css`
  .record-list label {
    display: flex;
    gap: 0.6em;
    align-items: center;
    margin-block-end: 0.6em;
  }

  .record-list select {
    flex: 1;
  }

  .record-list details {
    border-block-end: 1px solid var(--_border);
  }

  .record-list summary {
    padding: 0.45em 0.2em;
    cursor: pointer;
  }

  .record-list .record-title {
    display: none;
  }

  .record-list .record {
    padding-block-start: 0;
  }

  .record-list .pager {
    justify-content: center;
    margin-block-start: 0.6em;
  }
`;

/** The records in view as a plain list, which reaches what a canvas, a bubble or a heat map only shows to the eye. */
class RecordList {
  readonly #stage: Stage;
  readonly #views: readonly LayerView[];
  readonly #box = Object.assign(document.createElement('div'), { className: 'record-list' });
  #loading = new AbortController();
  #view: LayerView | undefined;
  #page = 0;
  #count = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#views = stage.views.filter(({ layer }) => layer.state !== 'hidden' && layer.context);
    this.#view = this.#views.at(-1);
  }

  open(): void {
    const container = this.#stage.map.getContainer();
    adoptStyles(container, dialogStyles, popupStyles, styles);
    container.getRootNode().appendChild(this.#box);
    this.#stage.signal.addEventListener('abort', this.#close);
    this.#show(renderLoading(this.#stage.text.locale));
    void this.#turn(0);
  }

  readonly #close = () => {
    this.#loading.abort();
    this.#stage.signal.removeEventListener('abort', this.#close);
    this.#box.remove();
  };

  async #turn(page: number): Promise<void> {
    const { text } = this.#stage;
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    this.#page = page;
    try {
      const rows = this.#view ? await this.#loadRows(this.#view.layer, signal) : [];
      this.#show(rows.length > 0 ? rows : renderEmpty(text.say('records.none')));
    } catch (error) {
      if (!signal.aborted) this.#show(renderError(text.locale, error, () => void this.#turn(page)));
    }
  }

  async #loadRows(layer: MapLayer, signal: AbortSignal): Promise<TemplateResult[]> {
    const { map, text } = this.#stage;
    const context = layer.context!;
    const sorted = filtersOf(context.query).with('sort', layer.layer.tooltipSort ?? context.query.sort);
    const inView = sorted.with('geofilter.bbox', boxFilter(frameOf(map).view)).with('geo_field', layer.layer.geoField);
    // A joined table has no places of its own.
    const open = await context.open(layer.boundaries ? sorted : inView);
    const start = this.#page * PAGE_SIZE;
    const { nhits, records } = await open.api.search({ query: open.query, start, rows: PAGE_SIZE, signal });
    this.#count = nhits;
    const renderRecord = await recordRenderer(layer.layer, open.dataset, this.#stage.host.element);
    signal.throwIfAborted();
    const nameOf = (record: DataRecord, index: number) =>
      recordTitle(record, open.dataset, text.locale) || start + index + 1;
    return records.map(
      (record, index) =>
        html`<details name="record">
          <summary><bdi>${nameOf(record, index)}</bdi></summary>
          <div class="record">${renderRecord({ record, context, open, locale: text.locale })}</div>
        </details>`,
    );
  }

  #show(content: unknown): void {
    const { text } = this.#stage;
    const page = this.#page;
    const count = this.#count;
    const pages = Math.ceil(Math.min(count, PAGING_LIMIT) / PAGE_SIZE);
    const position = text.say('records.range', {
      from: page * PAGE_SIZE + 1,
      to: Math.min((page + 1) * PAGE_SIZE, count),
      count,
    });
    const pager = pages > 1 ? renderPager(text, { page, pages, position, turn: (to) => void this.#turn(to) }) : nothing;
    const body = html`${this.#views.length > 1 ? this.#renderChooser() : nothing}${content}${pager}`;
    const title = this.#view?.layer.boundaries ? this.#view.layer.title : text.say('records.title');
    render(renderDialog(text.locale, { title, body, onClose: this.#close }), this.#box);
  }

  #renderChooser(): TemplateResult {
    const choose = ({ target }: Event) => {
      this.#view = this.#views[(target as HTMLSelectElement).selectedIndex];
      void this.#turn(0);
    };
    return html`<label>
      ${this.#stage.text.say('records.layer')}
      <select class="input" @change=${choose}>
        ${this.#views.map((view) => html`<option ?selected=${view === this.#view}>${view.layer.title}</option>`)}
      </select>
    </label>`;
  }
}

export function openRecordList(stage: Stage): void {
  new RecordList(stage).open();
}
