import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Layer } from '../../../cartography/document.js';
import { OdsElement } from '../../../ui/element.js';
import { FocusKeeper } from '../../../ui/focus-keeper.js';
import { icon } from '../../../ui/icon.js';
import { inlineStyle } from '../../../ui/inline-style.js';
import { formStyles } from '../controls/form.styles.js';
import { BRUSH } from '../controls/icons.js';
import { stripOf } from '../controls/swatches.js';
import type { LayerForm } from './layer-form.js';
import { paletteStyles } from './palette.styles.js';

/** A palette that unfolds to be edited. The map shows each change at once, and Cancel takes them all back. */
export abstract class FoldedPalette extends OdsElement {
  static override styles = [formStyles, paletteStyles];

  @property({ attribute: false }) form!: LayerForm;

  /** While it is unfolded, the settings that Cancel restores. */
  @state() private restorable: Partial<Layer> | undefined;

  constructor() {
    super();
    new FocusKeeper(this);
  }

  /** The settings that the palette edits, as they are now. */
  protected abstract get settings(): Partial<Layer>;

  protected renderFolded(colors: readonly string[], renderEditor: () => unknown): TemplateResult {
    const { form, restorable: before } = this;
    const cancel = () => {
      if (before) form.change(before);
      this.#fold();
    };
    return html`<div class="line">
        <span class="strip grow" ${inlineStyle({ background: stripOf(colors) })}></span>
        <button
          id="unfold"
          class="button"
          aria-expanded=${before !== undefined}
          @click=${() => (this.restorable = before ? undefined : this.settings)}
        >
          ${icon(BRUSH)} ${form.say('editPalette')}
        </button>
      </div>
      ${
        before &&
        html`${renderEditor()}
          <div class="line end">
            <button class="button" @click=${cancel}>${form.say('cancel')}</button>
            <button class="button primary" @click=${this.#fold}>${form.say('apply')}</button>
          </div>`
      }`;
  }

  #fold(): void {
    this.renderRoot.querySelector<HTMLElement>('#unfold')?.focus();
    this.restorable = undefined;
  }
}
