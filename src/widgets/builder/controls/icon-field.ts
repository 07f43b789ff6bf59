import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { searchIcons } from '../../../cartography/pictos.js';
import { renderDialog } from '../../../ui/dialog.js';
import { define, OdsElement } from '../../../ui/element.js';
import { CHEVRON_DOWN, CLOSE, icon } from '../../../ui/icon.js';
import { Localize } from '../../../ui/localize.js';
import { ICON_NAMES } from '../../map/icon-library.js';
import { renderPicto } from '../../map/picto.js';
import { renderActions } from './dialogs.js';
import { formStyles } from './form.styles.js';
import { inputOf, type Control } from './inputs.js';
import { controlMessages } from './messages.js';
import { pickerStyles } from './picker.styles.js';

const styles = css`
  :host {
    --_dialog-width: 30em;
  }

  .grid {
    grid-template-columns: repeat(auto-fill, minmax(2.6em, 1fr));
    align-content: start;
    overflow: auto;
    block-size: min(19em, 40dvh);
    padding: 5px;
  }

  .grid .option {
    background: var(--_subtle);
    font-size: 1.15em;
  }

  .grid .icon {
    color: var(--_muted);
  }
`;

/** An icon, and the dialog in which another is found. An empty value is no icon. */
export class IconField extends OdsElement {
  static override styles = [formStyles, pickerStyles, styles];

  @property({ attribute: false }) control!: Control<string>;

  /** The icon that is chosen in the open dialog. */
  @state() private chosen: string | undefined;
  @state() private search = '';

  readonly #text = new Localize(this, controlMessages);

  override render(): TemplateResult {
    const { label, value } = this.control;
    const name = this.#nameOf(value);
    return html`<button
        type="button"
        class="button opener"
        aria-haspopup="dialog"
        aria-label=${this.#text.say('current', { label, value: name })}
        @click=${this.#open}
      >
        ${renderPicto(value, undefined)}<span class="grow">${name}</span>${icon(CHEVRON_DOWN)}
      </button>
      ${this.chosen === undefined ? nothing : this.#renderDialog(this.chosen)}`;
  }

  #open(): void {
    this.search = '';
    this.chosen = this.control.value;
  }

  #renderDialog(chosen: string): TemplateResult {
    const text = this.#text;
    const found = this.search.trim() ? searchIcons(this.search, ICON_NAMES) : ['', ...ICON_NAMES];
    const renderOption = (picto: string) =>
      html`<label class="option" title=${this.#nameOf(picto)}>
        ${picto ? renderPicto(picto, undefined) : icon(CLOSE)}
        <input
          type="radio"
          name="icon"
          aria-label=${this.#nameOf(picto)}
          .checked=${live(picto === chosen)}
          @change=${() => (this.chosen = picto)}
        />
      </label>`;
    const body = html`<div class="stack">
        <input
          class="input"
          type="search"
          aria-label=${text.say('searchIcons')}
          placeholder=${text.say('searchIcons')}
          @input=${(event: Event) => (this.search = inputOf(event).value)}
        />
        <div class="grid" role="radiogroup" aria-label=${text.say('icons')}>${repeat(found, String, renderOption)}</div>
        <p class="hint" role="status">${found.length > 0 ? this.#nameOf(chosen) : text.say('noIconFound')}</p>
      </div>
      ${renderActions(text.locale, { label: text.say('selectIcon'), act: () => this.control.change(chosen) })}`;
    return renderDialog(text.locale, { title: this.control.label, body, onClose: () => (this.chosen = undefined) });
  }

  #nameOf(picto: string): string {
    return picto ? picto.replace(/^ods-/, '').replace(/[-_]/g, ' ') : this.#text.say('noIcon');
  }
}

define('ods-icon-field', IconField);

export function iconField(control: Control<string>): TemplateResult {
  return html`<ods-icon-field .control=${control}></ods-icon-field>`;
}
