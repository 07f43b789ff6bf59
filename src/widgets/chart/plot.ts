import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { clamp } from '../../ui/clamp.js';
import { define, OdsElement } from '../../ui/element.js';
import { showsShares } from './config/config.js';
import type { Series } from './data/model.js';
import { axisGroups } from './data/value-axes.js';
import type { Drawing, XY } from './draw/scene.js';
import type { ChartContent } from './load-chart.js';
import { PlotSize } from './plot-size.js';
import { plotStyles, swatchStyles } from './plot.styles.js';
import { renderSwatch, renderTooltip, tooltipRows } from './tooltip.js';

/** From the tooltip to what it points at, in pixels. */
const TOOLTIP_GAP = 14;

export interface Panel {
  readonly content: ChartContent;
  readonly series: readonly Series[];
  /** The categories that the reader has filtered by. */
  readonly selected: ReadonlySet<number>;
  /** Present if a click filters. */
  readonly onPick: ((at: number) => void) | undefined;
}

/** One drawing of a chart, with its titles, tooltip and keys. It is internal. */
class ChartPlot extends OdsElement {
  static override styles = [OdsElement.styles, swatchStyles, plotStyles];

  @property({ attribute: false }) panel!: Panel;

  /** The key of the category that is pointed at, which outlives a refresh. */
  @state() private active: string | undefined;
  @state() private isByKeyboard = false;

  readonly #size = new PlotSize(this);
  #drawing: Drawing | undefined;
  #drawnSize = '';

  protected override willUpdate(changes: PropertyValues): void {
    const { width, height, key, type } = this.#size;
    if (width === 0 || (!changes.has('panel') && key === this.#drawnSize)) return;
    const { content, series, selected } = this.panel;
    const { data, wording, painters } = content;
    this.#drawnSize = key;
    this.#drawing = painters(series[0]!.type)({ data, series, selected, wording, width, height, ...type });
  }

  protected override render(): TemplateResult {
    const { content, series, selected, onPick } = this.panel;
    const { say } = content.wording;
    const drawing = this.#drawing;
    const at = this.#activeIndex;
    const title = content.data.categories[at]?.label;
    const rows = title === undefined ? [] : tooltipRows(series, at, content.wording);
    const spoken = [
      title,
      ...rows.map(({ name, text }) => `${name} ${text}`),
      ...(selected.has(at) ? [say('selected')] : []),
    ];
    const names = [...new Set(series.map(({ plan }) => plan.name))].join(', ');

    return html`<div class="titles" part="title">${this.#renderTitles()}</div>
      <div
        class=${onPick && title !== undefined ? 'surface pickable' : 'surface'}
        tabindex="0"
        role="application"
        aria-label=${say('label', { series: names, x: content.data.xLabel })}
        aria-describedby="keys"
        ${ref(this.#size.attach)}
        @pointermove=${this.#handlePointer}
        @pointerdown=${this.#handlePointer}
        @pointerleave=${this.#handleLeave}
        @click=${this.#handleClick}
        @keydown=${this.#handleKey}
        @focus=${this.#handleFocus}
        @blur=${() => (this.active = undefined)}
        @scroll=${this.#placeTooltip}
      >
        <svg width=${this.#size.width} height=${drawing?.height ?? this.#size.height} aria-hidden="true">
          ${guard([drawing], () => drawing?.picture)}
          <g class="highlight">${title === undefined ? nothing : drawing?.highlight(at)}</g>
        </svg>
      </div>
      ${title === undefined ? nothing : renderTooltip(title, rows)}
      <span id="keys" hidden>${say(onPick ? 'keysToFilter' : 'keys')}</span>
      <span class="visually-hidden" role="status">${this.isByKeyboard && title ? spoken.join(', ') : nothing}</span>`;
  }

  protected override updated(): void {
    this.#placeTooltip();
  }

  get #activeIndex(): number {
    return this.active === undefined
      ? -1
      : this.panel.content.data.categories.findIndex(({ key }) => key === this.active);
  }

  get #surface(): HTMLElement {
    return this.renderRoot.querySelector('.surface')!;
  }

  /** Drawings are mirrored where text runs from right to left. */
  #mirror(x: number): number {
    return getComputedStyle(this).direction === 'rtl' ? this.#size.width - x : x;
  }

  #renderTitles() {
    const { content, series } = this.panel;
    if (showsShares(series[0]!.type)) return html`<bdi>${series[0]!.name}</bdi>`;
    const groups = axisGroups(content.data.config, series, content.wording);
    const side = (parity: number) =>
      groups
        .filter(({ title }, index) => title && index % 2 === parity)
        .map(({ title, series: [first, second] }) => {
          const swatch = groups.length > 1 && !second ? renderSwatch(first!.color, first!.type) : nothing;
          return html`<span>${swatch}<bdi>${title}</bdi></span>`;
        });
    return html`<div>${side(0)}</div>
      <div>${side(1)}</div>`;
  }

  #placeTooltip(): void {
    const tooltip = this.renderRoot.querySelector<HTMLElement>('.tooltip');
    if (!tooltip || !this.#drawing) return;
    const { offsetTop, scrollTop, offsetLeft, clientLeft } = this.#surface;
    const [anchorX, anchorY] = this.#drawing.anchorOf(this.#activeIndex);
    const x = offsetLeft + clientLeft + this.#mirror(anchorX);
    const y = offsetTop + anchorY - scrollTop;
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    const beside = [x + TOOLTIP_GAP, x - TOOLTIP_GAP - width].find(
      (left) => left >= 0 && left + width <= this.clientWidth,
    );
    const above = y - TOOLTIP_GAP - height;
    const top = beside === undefined ? (above >= 0 ? above : y + TOOLTIP_GAP) : y - height / 2;
    const within = (start: number, room: number) => `${Math.round(Math.max(Math.min(start, room), 0))}px`;
    tooltip.style.left = within(beside ?? x - width / 2, this.clientWidth - width);
    tooltip.style.top = within(top, this.clientHeight - height);
  }

  #categoryUnder({ clientX, clientY, target }: MouseEvent): number | undefined {
    const { left, top } = this.#surface.firstElementChild!.getBoundingClientRect();
    const pointer: XY = [this.#mirror(clientX - left), clientY - top];
    const marked = (target as SVGElement).dataset.at;
    return this.#drawing?.categoryAt?.(pointer) ?? (marked === undefined ? undefined : Number(marked));
  }

  #handlePointer(event: PointerEvent): void {
    this.isByKeyboard = false;
    this.active = this.panel.content.data.categories[this.#categoryUnder(event) ?? -1]?.key;
  }

  /** A finger leaves as soon as it is lifted, which is when its tooltip is read. */
  #handleLeave({ pointerType }: PointerEvent): void {
    if (pointerType !== 'touch' && !this.isByKeyboard) this.active = undefined;
  }

  #handleClick(event: MouseEvent): void {
    const at = this.#categoryUnder(event);
    if (at !== undefined) this.panel.onPick?.(at);
  }

  #handleFocus(): void {
    if (this.active === undefined && this.#surface.matches(':focus-visible')) this.#goTo(this.#places()[0]);
  }

  #handleKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const places = this.#places();
    const from = places.indexOf(this.#activeIndex);
    const forwards = this.#mirror(0) === 0 ? 1 : -1;
    const moves: Partial<Record<string, number>> = {
      ArrowRight: forwards,
      ArrowLeft: -forwards,
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: 10,
      PageUp: -10,
      End: Infinity,
      Home: -Infinity,
    };
    const move = moves[key];
    if (altKey || ctrlKey || metaKey) return;
    if (move !== undefined) this.#goTo(places[clamp(from + move, 0, places.length - 1)]);
    else if (from >= 0 && key === 'Escape') this.active = undefined;
    else if (from >= 0 && (key === 'Enter' || key === ' ') && this.panel.onPick) this.panel.onPick(places[from]!);
    else return;
    event.preventDefault();
  }

  /** The categories that the keys visit: all of them, except slices that are not drawn. */
  #places(): number[] {
    const { content, series } = this.panel;
    const [first] = series as [Series];
    return showsShares(first.type) ? first.points.map(({ at }) => at) : [...content.data.categories.keys()];
  }

  #goTo(at: number | undefined): void {
    if (at === undefined) return;
    this.isByKeyboard = true;
    this.active = this.panel.content.data.categories[at]?.key;
    this.#surface.scrollTop = (this.#drawing?.anchorOf(at)[1] ?? 0) - this.#size.height / 2;
  }
}

define('ods-chart-plot', ChartPlot);
