import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { ColorGradient } from '../../cartography/color-gradient.js';
import { evaluate } from '../../template/expression.js';
import { numeric } from '../../ui/attributes.js';
import { clamp } from '../../ui/clamp.js';
import { isColor } from '../../ui/colors.js';
import { OdsElement } from '../../ui/element.js';
import { formatNumber } from '../../ui/format.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { Localize } from '../../ui/localize.js';
import { renderError, stateStyles } from '../../ui/states.js';
import { messages } from './messages.js';

const styles = css`
  figure {
    display: grid;
    gap: 0.4em;
    margin: 0.5em 0;
    font-variant-numeric: tabular-nums;
    print-color-adjust: exact;
  }

  figcaption > * {
    display: block;
  }

  small {
    color: var(--_muted);
    font-size: 0.9em;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em 1.2em;
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    gap: 0.45em;
    align-items: center;
  }

  .swatch,
  .ramp {
    block-size: 1em;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px #0000001f;
    forced-color-adjust: none;
  }

  .swatch {
    inline-size: 1em;
  }

  .scale {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    max-inline-size: 22em;
  }

  .ramp {
    inline-size: 100%;
  }

  .ramp:dir(rtl) {
    scale: -1 1;
  }
`;

/**
 * Explains the colours that `ods-color-gradient` gives.
 * @tag ods-legend
 * @csspart title - The title.
 * @csspart swatch - The colour of one class.
 * @csspart ramp - The continuous scale.
 */
export class OdsLegend extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  /** The variable of an `ods-color-gradient`. */
  @property({ attribute: 'color-gradient' }) colorGradient?: string | Partial<ColorGradient> | null;
  /** The heading. */
  @property({ attribute: 'title' }) heading?: string;
  /** A line under it. */
  @property() subtitle?: string;
  /** Adds an entry, in this colour, for places that have no value. */
  @property({ attribute: 'no-value-color' }) noValueColor?: string;
  /** How many decimals the bounds show. */
  @property({ attribute: 'decimal-precision', converter: numeric(0) }) decimalPrecision = 0;
  /** `linear`, or `steps` if the gradient has classes. */
  @property() display = 'linear';

  readonly #text = new Localize(this, messages);

  protected override render(): unknown {
    try {
      const stated = this.colorGradient;
      const gradient = (typeof stated === 'string' ? evaluate(stated) : stated) as Partial<ColorGradient> | undefined;
      return gradient?.range?.min === undefined ? nothing : this.#renderLegend(gradient);
    } catch (fault) {
      return renderError(this.#text.locale, fault);
    }
  }

  #renderLegend(gradient: Partial<ColorGradient>): TemplateResult {
    const classes = this.display === 'steps' ? gradient.classes : undefined;
    const entries = (classes ?? []).map(({ color, min, max }) => ({
      color,
      label: this.#text.say('range', { min: this.#written(min), max: this.#written(max) }),
    }));
    if (this.noValueColor) entries.push({ color: this.noValueColor, label: this.#text.say('noValue') });
    const renderEntry = ({ color, label }: (typeof entries)[number]) =>
      html`<li><span class="swatch" part="swatch" ${inlineStyle({ 'background-color': color })}></span>${label}</li>`;
    // The empty title stops the host's own from showing as a hint.
    return html`<figure title="">
      <figcaption ?hidden=${!this.heading && !this.subtitle}>
        <strong part="title">${this.heading}</strong> <small>${this.subtitle}</small>
      </figcaption>
      ${classes ? nothing : this.#renderScale(gradient)}
      ${
        entries.length > 0
          ? html`<ul>
              ${entries.map(renderEntry)}
            </ul>`
          : nothing
      }
    </figure>`;
  }

  #renderScale({ ramp, colors = {}, values = {}, range = {} }: Partial<ColorGradient>): TemplateResult {
    const byValue = Object.keys(colors).sort((one, other) => (values[one] ?? 0) - (values[other] ?? 0));
    const stops = (ramp ?? byValue.map((key) => colors[key]!)).filter(isColor);
    return html`<div class="scale">
      <div class="ramp" part="ramp" ${inlineStyle({ background: `linear-gradient(to right, ${stops.join()})` })}></div>
      <span>${this.#written(range.min)}</span> <span>${this.#written(range.max)}</span>
    </div>`;
  }

  #written(value = 0): string {
    const digits = clamp(Math.trunc(this.decimalPrecision), 0, 20);
    const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: 'negative' } as const;
    return formatNumber(value, this.#text.locale, options);
  }
}
