import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { selfAndAncestors } from '../../../ui/ancestors.js';
import { renderDialog } from '../../../ui/dialog.js';
import { OdsElement } from '../../../ui/element.js';
import { inlineStyle } from '../../../ui/inline-style.js';
import { Localize } from '../../../ui/localize.js';
import { renderActions } from './dialogs.js';
import type { Control } from './inputs.js';
import { controlMessages } from './messages.js';

/** Its `detail` makes the change that the map is to show for now. Without one, the preview is over. */
export type PreviewEvent = CustomEvent<(() => void) | undefined>;

/** A value whose button opens a dialog of others. The map shows the chosen one at once, but only confirming keeps it. */
export abstract class Picker extends OdsElement {
  @property({ attribute: false }) control!: Control<string>;

  /** The value that is chosen in the open dialog. */
  @state() private chosen: string | undefined;

  protected readonly text = new Localize(this, controlMessages);
  /** The dialog opens over the panel, which leaves the map in view. */
  #middleOfPanel = 0;

  protected abstract readonly confirmation: 'selectColor' | 'selectIcon';
  protected abstract nameOf(value: string): string;
  protected abstract renderValue(value: string): unknown;
  protected abstract renderChoices(chosen: string): unknown;

  protected override render(): TemplateResult {
    const { label, value } = this.control;
    return html`<button
        type="button"
        class="button opener"
        aria-haspopup="dialog"
        aria-label=${this.text.say('current', { label, value: this.nameOf(value) })}
        @click=${() => this.open()}
      >
        ${this.renderValue(value)}
      </button>
      ${this.chosen === undefined ? nothing : this.#renderDialog(this.chosen)}`;
  }

  protected open(): void {
    const panel = [...selfAndAncestors(this)].find((ancestor) => ancestor.matches('.panel')) ?? this;
    const { left, width } = panel.getBoundingClientRect();
    this.#middleOfPanel = left + width / 2;
    this.chosen = this.control.value;
  }

  protected choose(value: string): void {
    this.chosen = value;
    this.#preview(() => this.control.change(value));
  }

  #renderDialog(chosen: string): TemplateResult {
    const { text, control } = this;
    const act = () => chosen !== control.value && control.change(chosen);
    const body = html`<div class="stack">${this.renderChoices(chosen)}</div>
      ${renderActions(text.locale, { label: text.say(this.confirmation), act })}`;
    const onClose = () => {
      this.chosen = undefined;
      this.#preview();
    };
    return html`<div ${inlineStyle({ '--_middle': `${this.#middleOfPanel}px` })}>
      ${renderDialog(text.locale, { title: control.label, body, onClose })}
    </div>`;
  }

  #preview(detail?: () => void): void {
    this.dispatchEvent(new CustomEvent('picker-preview', { detail, bubbles: true, composed: true }));
  }
}
