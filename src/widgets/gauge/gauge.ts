import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { numeric, splitList } from '../../ui/attributes.js';
import { clamp } from '../../ui/clamp.js';
import { OdsElement } from '../../ui/element.js';
import { formatNumber } from '../../ui/format.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { Localize } from '../../ui/localize.js';
import { messages } from './messages.js';

const styles = css`
  :host {
    inline-size: 10em;
    max-inline-size: 100%;
  }

  :host([display-mode*='bar']),
  :host([data-display-mode*='bar']) {
    inline-size: auto;
  }

  .figure {
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }

  .circle {
    display: grid;
    place-items: center;
    container-type: inline-size;
  }

  .circle > * {
    grid-area: 1 / 1;
  }

  .circle .figure {
    font-size: 20cqi;
  }

  svg {
    inline-size: 100%;
    fill: none;
    rotate: -90deg;
    stroke: var(--_border);
    stroke-width: 9;
  }

  .circle .fill {
    stroke: var(--_accent);
    transition: stroke-dasharray 0.3s;
  }

  .bar {
    display: flex;
    gap: 0.7em;
    align-items: center;
  }

  .bar .track {
    flex: 1;
    overflow: hidden;
    min-inline-size: 4em;
    border-radius: 1em;
    background: var(--_border);
    forced-color-adjust: none;
  }

  .bar .fill {
    block-size: 0.7em;
    background: var(--_accent);
    transition: inline-size 0.3s;
    print-color-adjust: exact;
  }

  .bar .figure {
    min-inline-size: 4.5ch;
    text-align: end;
  }
`;

/**
 * Shows a value as a share of a maximum. Set its size with the CSS `width`.
 * @tag ods-gauge
 * @csspart track - The whole ring or bar.
 * @csspart fill - The filled part.
 * @csspart figure - The percentage.
 */
export class OdsGauge extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  /** The figure to show. */
  @property({ converter: (text) => numeric().fromAttribute!(splitList(text).join()) }) value: number | undefined;
  /** The figure at which it is full. */
  @property({ converter: (text) => numeric(100).fromAttribute!(splitList(text).join()) }) max = 100;
  /** `circle` or `bar`. */
  @property({ attribute: 'display-mode' }) displayMode: string | null = 'circle';

  readonly #text = new Localize(this, messages);

  protected override render(): TemplateResult {
    const { value, max } = this;
    const isKnown = value !== undefined && max > 0;
    const filled = isKnown ? clamp(value / max, 0, 1) * 100 : 0;
    const share = isKnown ? formatNumber(value / max, this.#text.locale, { style: 'percent' }) : '–';
    const label = isKnown ? this.#text.say('reading', { share, value, max }) : this.#text.say('noValue');
    const isBar = this.displayMode?.includes('bar');
    const bar = html`<div class="track" part="track">
      <div class="fill" part="fill" ${inlineStyle({ 'inline-size': `${filled}%` })}></div>
    </div>`;
    const ring = html`<svg viewBox="0 0 100 100">
      <circle part="track" cx="50" cy="50" r="45" />
      <circle class="fill" part="fill" cx="50" cy="50" r="45" pathLength="100" stroke-dasharray="${filled} 100" />
    </svg>`;
    return html`<div class=${isBar ? 'bar' : 'circle'} role="img" aria-label=${label}>
      ${isBar ? bar : ring}<span class="figure" part="figure">${share}</span>
    </div>`;
  }
}
