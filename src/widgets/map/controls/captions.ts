import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import type { BubbleCaption, Caption, HeatCaption, SwatchCaption } from '../../../cartography/caption.js';
import { icon } from '../../../ui/icon.js';
import { inlineStyle } from '../../../ui/inline-style.js';
import { captionEntries, captionHeadings, formatRounded, type CaptionEntry } from '../caption-text.js';
import type { MapLayer } from '../map-layer.js';
import type { MapText } from '../messages.js';
import { renderPicto } from '../picto.js';
import { renderPager } from './pager.js';

/** How many categories a compact caption lists. */
const COMPACT_CATEGORIES = 4;
const DETAILS = 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0M12 11v5.5M12 7.7v.1';

/** The box that explains the layers on show, one at a time. */
export class Captions {
  readonly #host: ReactiveElement;
  readonly #text: MapText;
  #current: MapLayer | undefined;
  #isExpanded = false;

  constructor(host: ReactiveElement, text: MapText) {
    this.#host = host;
    this.#text = text;
  }

  render(layers: readonly MapLayer[]): TemplateResult | typeof nothing {
    const text = this.#text;
    const captioned = layers.filter(({ layer, outcome }) => layer.caption && outcome?.count);
    const page = Math.max(
      captioned.findIndex((layer) => layer === this.#current),
      0,
    );
    const layer = captioned[page];
    if (!layer?.outcome) return nothing;

    const { title, measure } = captionHeadings(layer, text);
    const { description, captionPictoIcon, captionPictoColor } = layer.layer;
    const metas = layer.context?.dataset?.metas;
    const source = [metas?.title, metas?.publisher].filter(Boolean).join(', ');
    const turn = (to: number) => {
      this.#current = captioned[to];
      this.#host.requestUpdate();
    };
    const pager = renderPager(text, { page, pages: captioned.length, subject: 'caption', turn });
    return html`<section class="card caption" part="caption" aria-label=${text.say('caption')}>
      <header>
        ${renderPicto(captionPictoIcon, captionPictoColor)}<b dir="auto">${title}</b>
        ${captioned.length > 1 ? pager : nothing}
        <button
          class="button quiet"
          aria-label=${text.say('caption.details')}
          aria-expanded=${this.#isExpanded}
          @click=${this.#toggle}
        >
          ${icon(DETAILS)}
        </button>
      </header>
      <div class="key" tabindex="0" role="group" aria-label=${title}>
        ${measure ? html`<small dir="auto">${measure}</small>` : nothing}
        ${this.#renderKey(layer.outcome.caption, layer)}
        ${this.#isExpanded && description ? html`<small dir="auto">${description}</small>` : nothing}
        ${this.#isExpanded && source ? html`<small>${text.say('caption.source', { source })}</small>` : nothing}
      </div>
    </section>`;
  }

  readonly #toggle = () => {
    this.#isExpanded = !this.#isExpanded;
    this.#host.requestUpdate();
  };

  #renderKey(caption: Caption, layer: MapLayer): TemplateResult {
    if (caption.kind === 'swatches') return this.#renderSwatches(caption, layer);
    return caption.kind === 'heat' ? this.#renderHeat(caption) : this.#renderBubbles(caption);
  }

  #renderSwatches(caption: SwatchCaption, layer: MapLayer): TemplateResult {
    const { marker, pointOpacity, shapeOpacity } = layer.style;
    const entries = captionEntries(caption, layer, this.#text);
    const extra = entries.filter(({ kind }) => kind === 'category').slice(COMPACT_CATEGORIES);
    const opacity = String(caption.symbol === 'point' ? pointOpacity : shapeOpacity);
    const sample = (color: string) =>
      caption.symbol === 'point' && marker.kind === 'icon'
        ? renderPicto(marker.picto, color)
        : html`<i
            class="swatch ${caption.symbol === 'point' ? marker.kind : caption.symbol}"
            ${inlineStyle({ color, opacity })}
          ></i>`;
    const row = ({ label, colors }: CaptionEntry) => html`<li>${colors.map(sample)}<bdi>${label}</bdi></li>`;
    const more = () => {
      this.#toggle();
      this.#host.renderRoot.querySelector<HTMLElement>('.key')?.focus();
    };
    // The button would take as much room as a single category.
    const isCut = !this.#isExpanded && extra.length > 1;
    const rest = html`<li>
      <button class="button quiet" @click=${more}>${this.#text.say('caption.more', { count: extra.length })}</button>
    </li>`;
    const line = (entry: CaptionEntry) =>
      !isCut || !extra.includes(entry) ? row(entry) : entry === extra[0] ? rest : nothing;
    return html`<ul>
      ${entries.map(line)}
    </ul>`;
  }

  #renderBubbles({ color, range, missingColor }: BubbleCaption): TemplateResult {
    const row = (size: string, fill: string, label: string) =>
      html`<li><i class="swatch dot ${size}" ${inlineStyle({ color: fill })}></i>${label}</li>`;
    const values = range ? [...new Set([range.min, range.max])] : [];
    return html`<ul class="bubbles">
      ${values.map((value, index) => row(index ? 'large' : '', color, formatRounded(value, this.#text)))}
      ${missingColor ? row('', missingColor, this.#text.say('caption.missing')) : nothing}
    </ul>`;
  }

  #renderHeat({ stops, range }: HeatCaption): TemplateResult {
    const text = this.#text;
    const colors = stops.map(([fraction, color]) => `${color} ${fraction * 100}%`);
    const ends = range && { from: formatRounded(range.min, text), to: formatRounded(range.max, text) };
    return html`<div
        class="ramp"
        ${inlineStyle({ 'background-image': `linear-gradient(90deg, ${colors.join()})` })}
      ></div>
      <div class="ends" dir="ltr"><span>${text.say('caption.low')}</span><span>${text.say('caption.high')}</span></div>
      ${this.#isExpanded && ends ? html`<small>${text.say('caption.heat', ends)}</small>` : nothing}`;
  }
}
