import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { CATEGORY_COLORS } from '../../../cartography/palettes.js';
import { define } from '../../../ui/element.js';
import { inputOf } from '../../../ui/events.js';
import { CHEVRON_DOWN, icon } from '../../../ui/icon.js';
import { isPaintable, rgbaOf } from '../../map/paint/colors.js';
import { formStyles } from './form.styles.js';
import type { Control } from './inputs.js';
import { Picker } from './picker.js';
import { pickerStyles } from './picker.styles.js';
import { swatch } from './swatches.js';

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
class ColorField extends Picker {
  static override styles = [formStyles, pickerStyles, styles];

  /** Shows only the colour. */
  @property({ type: Boolean }) compact = false;

  /** What is in the box for a code, which may not be a colour yet. */
  @state() private typed: string | undefined;

  protected readonly confirmation = 'selectColor';

  protected override open(): void {
    this.typed = undefined;
    super.open();
  }

  protected nameOf(color: string): string {
    return color.startsWith('#') ? color.toUpperCase() : color;
  }

  protected renderValue(color: string): unknown {
    if (this.compact) return swatch(color);
    return html`${swatch(color)}<span class="grow"><bdi dir="ltr">${this.nameOf(color)}</bdi></span
      >${icon(CHEVRON_DOWN)}`;
  }

  protected renderChoices(chosen: string): TemplateResult {
    const { text, typed } = this;
    const isMistyped = typed !== undefined && !colorIn(typed);
    const hex = hexOf(chosen);
    const renderNice = (color: string) =>
      html`<label class="option">
        ${swatch(color)}
        <input
          type="radio"
          name="color"
          aria-label=${color}
          .checked=${live(color === hex)}
          @change=${() => this.#pick(color)}
        />
      </label>`;
    return html`<fieldset>
        <legend>${text.say('niceColors')}</legend>
        <div class="grid">${NICE_COLORS.map(renderNice)}</div>
      </fieldset>
      <label for="picker">${text.say('colorPicker')}</label>
      <div class="line">
        <input
          id="picker"
          class="input"
          type="color"
          .value=${hex}
          @input=${(event: Event) => this.#pick(inputOf(event).value)}
        />
        <input
          class="input"
          dir="ltr"
          spellcheck="false"
          aria-label=${text.say('colorCode')}
          aria-invalid=${isMistyped}
          .value=${live(typed ?? this.nameOf(chosen))}
          @input=${(event: Event) => this.#type(inputOf(event).value)}
        />
      </div>
      <p class="hint" role="status">${isMistyped ? text.say('notAColor') : nothing}</p>`;
  }

  #pick(color: string): void {
    this.typed = undefined;
    this.choose(hexOf(color));
  }

  #type(code: string): void {
    const color = colorIn(code);
    this.typed = code;
    if (color) this.choose(hexOf(color));
  }
}

define('ods-color-field', ColorField);

export function colorField(control: Control<string>, { compact = false } = {}): TemplateResult {
  return html`<ods-color-field ?compact=${compact} .control=${control}></ods-color-field>`;
}

/** Design tools copy a code without its `#`. */
function colorIn(code: string): string | undefined {
  return [code.trim(), `#${code.trim()}`].find((color) => isPaintable(color));
}

function hexOf(color: string): string {
  const channels = rgbaOf(color).slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`.toUpperCase();
}
