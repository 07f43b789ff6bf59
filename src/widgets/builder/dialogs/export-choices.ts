import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../../protocol/errors.js';
import { define, OdsElement } from '../../../ui/element.js';
import { Localize } from '../../../ui/localize.js';
import type { OdsMap } from '../../map/index.js';
import { formStyles } from '../controls/form.styles.js';
import { warning } from '../controls/inputs.js';
import { downloadImage, downloadJson, printImage } from '../editor/export.js';
import { editorMessages } from '../editor/messages.js';
import type { Session } from '../editor/session.js';

const styles = css`
  .button {
    flex: 0 0 10.5em;
  }

  .line {
    gap: 0.3em 1em;
  }

  .line .grow {
    flex-basis: 12em;
  }
`;

/** The map as a picture, on paper or as JSON. */
class ExportChoices extends OdsElement {
  static override styles = [formStyles, styles];

  @property({ attribute: false }) session!: Session;
  @property({ attribute: false }) map!: OdsMap;

  @state() private error: unknown;

  readonly #text = new Localize(this, editorMessages);

  protected override render(): TemplateResult {
    const { workspace } = this.session;
    return html`<div class="stack">
      ${this.error ? warning(messageOf(this.error)) : nothing}
      ${this.#renderChoice('image', async () => downloadImage(await this.map.toCanvas(), workspace.map, this.#text))}
      ${this.#renderChoice('print', async () => printImage(await this.map.toCanvas(3), workspace.map))}
      ${this.#renderChoice('json', () => downloadJson(workspace))}
    </div>`;
  }

  #renderChoice(kind: 'image' | 'print' | 'json', act: () => Promise<void>): TemplateResult {
    const run = () => {
      this.error = undefined;
      act().catch((error: unknown) => (this.error = error));
    };
    return html`<div class="line wrap">
      <button class="button" aria-describedby=${kind} @click=${run}>${this.#text.say(kind)}</button>
      <p id=${kind} class="hint grow">${this.#text.say(`${kind}Hint`)}</p>
    </div>`;
  }
}

define('ods-export-choices', ExportChoices);
