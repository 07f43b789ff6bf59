import { html, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { messageOf } from '../../../protocol/errors.js';
import { define, OdsElement } from '../../../ui/element.js';
import { Localize } from '../../../ui/localize.js';
import { formStyles } from '../controls/form.styles.js';
import { warning } from '../controls/inputs.js';
import { editorMessages } from '../editor/messages.js';
import type { Session } from '../editor/session.js';
import { renderFileButton } from './file-button.js';

/** Takes a map's JSON, widget code or link, pasted or in a file. */
class MapImport extends OdsElement {
  static override styles = formStyles;

  @property({ attribute: false }) session!: Session;
  @property({ attribute: false }) imported!: (from: Element) => void;

  @state() private error: unknown;
  @query('textarea') private box!: HTMLTextAreaElement;

  readonly #text = new Localize(this, editorMessages);

  protected override render(): TemplateResult {
    const text = this.#text;
    return html`<div class="stack">
        <label class="field">
          ${text.say('importHint')}
          <textarea class="input" dir="ltr" rows="9" spellcheck="false"></textarea>
        </label>
        ${this.error ? warning(messageOf(this.error)) : nothing}
      </div>
      <div class="actions">
        ${renderFileButton(text.say('chooseFile'), (file) => void this.#import(file.text()))}
        <button class="button primary" @click=${() => this.#import(this.box.value)}>${text.say('importNow')}</button>
      </div>`;
  }

  async #import(text: string | Promise<string>): Promise<void> {
    try {
      await this.session.import(await text);
      this.imported(this);
    } catch (error) {
      this.error = error;
    }
  }
}

define('ods-map-import', MapImport);
