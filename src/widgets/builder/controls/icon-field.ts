import { css, html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { searchIcons } from '../../../cartography/pictos.js';
import { define } from '../../../ui/element.js';
import { inputOf } from '../../../ui/events.js';
import { CHEVRON_DOWN, CLOSE, icon } from '../../../ui/icon.js';
import { ICON_NAMES } from '../../map/icon-library.js';
import { renderPicto } from '../../map/picto.js';
import { formStyles } from './form.styles.js';
import type { Control } from './inputs.js';
import { Picker } from './picker.js';
import { pickerStyles } from './picker.styles.js';

const styles = css`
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
class IconField extends Picker {
  static override styles = [formStyles, pickerStyles, styles];

  @state() private search = '';

  protected readonly confirmation = 'selectIcon';

  protected override open(): void {
    this.search = '';
    super.open();
  }

  protected renderValue(picto: string): TemplateResult {
    return html`${renderPicto(picto, undefined)}<span class="grow">${this.nameOf(picto)}</span>${icon(CHEVRON_DOWN)}`;
  }

  protected renderChoices(chosen: string): TemplateResult {
    const { text } = this;
    const found = this.search.trim() ? searchIcons(this.search, ICON_NAMES) : ['', ...ICON_NAMES];
    const renderOption = (picto: string) =>
      html`<label class="option" title=${this.nameOf(picto)}>
        ${picto ? renderPicto(picto, undefined) : icon(CLOSE)}
        <input
          type="radio"
          name="icon"
          aria-label=${this.nameOf(picto)}
          .checked=${live(picto === chosen)}
          @change=${() => this.choose(picto)}
        />
      </label>`;
    return html` <input
        class="input"
        type="search"
        aria-label=${text.say('searchIcons')}
        placeholder=${text.say('searchIcons')}
        @input=${(event: Event) => (this.search = inputOf(event).value)}
      />
      <div class="grid" role="radiogroup" aria-label=${text.say('icons')}>${repeat(found, String, renderOption)}</div>
      <p class="hint" role="status">${found.length > 0 ? this.nameOf(chosen) : text.say('noIconFound')}</p>`;
  }

  protected nameOf(picto: string): string {
    return picto ? picto.replace(/^ods-/, '').replace(/[-_]/g, ' ') : this.text.say('noIcon');
  }
}

define('ods-icon-field', IconField);

export function iconField(control: Control<string>): TemplateResult {
  return html`<ods-icon-field .control=${control}></ods-icon-field>`;
}
