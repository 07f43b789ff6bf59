import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { CATEGORY_COLORS } from '../../../cartography/palettes.js';
import { renderDialog } from '../../../ui/dialog.js';
import { define, OdsElement } from '../../../ui/element.js';
import { CHEVRON_DOWN, icon } from '../../../ui/icon.js';
import { inlineStyle } from '../../../ui/inline-style.js';
import { Localize } from '../../../ui/localize.js';
import { isColor, rgbaOf, withOpacity } from '../../map/paint/colors.js';
import { renderActions } from './dialogs.js';
import { formStyles } from './form.styles.js';
import { inputOf, type Control } from './inputs.js';
import { controlMessages } from './messages.js';
import { pickerStyles } from './picker.styles.js';

const NICE_COLORS = [
  ...CATEGORY_COLORS,
  ...['#C32D1C', '#64135F', '#123F6B', '#0B5D4B', '#8C510A', '#44AA99'],
  ...['#E3EEF7', '#D9F0D3', '#FFF3B0', '#FDD9B5', '#FBD0D0', '#E7D4E8', '#C7EAE5', '#F3E6CE'],
  ...['#FFFFFF', '#E4E7EB', '#C4CAD1', '#A9AFB7', '#6B7480', '#454D57', '#252B33', '#000000'],
];

const styles = css`
  [type='color'] {
    flex: none;
    inline-size: 4em;
    block-size: 2.4em;
    padding: 2px;
    cursor: pointer;
  }
`;

/** A colour, and the dialog in which another is chosen. */
export class ColorField extends OdsElement {
  static override styles = [formStyles, pickerStyles, styles];

  @property({ attribute: false }) control!: Control<string>;
  /** Shows only the colour. */
  @property({ type: Boolean }) compact = false;

  /** The colour that is chosen in the open dialog. */
  @state() private chosen: string | undefined;
  @state() private isMistyped = false;

  readonly #text = new Localize(this, controlMessages);

  override render(): TemplateResult {
    const { label, value } = this.control;
    return html`<button
        type="button"
        class="button opener"
        aria-haspopup="dialog"
        aria-label=${this.#text.say('current', { label, value })}
        @click=${() => this.#choose(value)}
      >
        ${swatch(value)}
        ${
          this.compact
            ? nothing
            : html`<span class="grow"><bdi dir="ltr">${value}</bdi></span
                >${icon(CHEVRON_DOWN)}`
        }
      </button>
      ${this.chosen === undefined ? nothing : this.#renderDialog(this.chosen)}`;
  }

  #renderDialog(chosen: string): TemplateResult {
    const text = this.#text;
    const hex = hexOf(chosen);
    const renderNice = (color: string) =>
      html`<label class="option">
        ${swatch(color)}
        <input
          type="radio"
          name="color"
          aria-label=${color}
          .checked=${live(color === hex)}
          @change=${() => this.#choose(color)}
        />
      </label>`;
    const handleInput = (event: Event) => this.#choose(inputOf(event).value);
    const body = html`<div class="stack">
        <fieldset>
          <legend>${text.say('niceColors')}</legend>
          <div class="grid">${NICE_COLORS.map(renderNice)}</div>
        </fieldset>
        <label for="picker">${text.say('colorPicker')}</label>
        <div class="line">
          <input id="picker" class="input" type="color" .value=${hex} @input=${handleInput} />
          <input
            class="input"
            dir="ltr"
            spellcheck="false"
            aria-label=${text.say('colorCode')}
            aria-invalid=${this.isMistyped}
            .value=${chosen}
            @input=${handleInput}
          />
        </div>
        <p class="hint" role="status">${this.isMistyped ? text.say('notAColor') : nothing}</p>
      </div>
      ${renderActions(text.locale, { label: text.say('selectColor'), act: () => this.#confirm(chosen) })}`;
    return renderDialog(text.locale, { title: this.control.label, body, onClose: () => (this.chosen = undefined) });
  }

  #choose(color: string): void {
    this.isMistyped = !isColor(color);
    if (!this.isMistyped || this.chosen === undefined) this.chosen = color;
  }

  #confirm(color: string): void {
    if (color !== this.control.value) this.control.change(hexOf(color));
  }
}

define('ods-color-field', ColorField);

export function colorField(control: Control<string>, { compact = false } = {}): TemplateResult {
  return html`<ods-color-field ?compact=${compact} .control=${control}></ods-color-field>`;
}

export function swatch(color: string): TemplateResult {
  return html`<span class="swatch" ${inlineStyle({ 'background-color': withOpacity(color) })}></span>`;
}

/** Colours side by side, as one strip. */
export function stripOf(colors: readonly string[]): string {
  const band = (color: string, at: number) =>
    `${withOpacity(color)} ${(at / colors.length) * 100}% ${((at + 1) / colors.length) * 100}%`;
  return `linear-gradient(90deg, ${colors.map(band).join()})`;
}

function hexOf(color: string): string {
  const channels = rgbaOf(color).slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`.toUpperCase();
}
