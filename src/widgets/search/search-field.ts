import { css, html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { isOn, readAttribute } from '../../ui/attributes.js';
import { baseStyles } from '../../ui/base.styles.js';
import { OdsElement } from '../../ui/element.js';
import { inputOf } from '../../ui/events.js';
import { CLOSE, icon, SEARCH } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { stateStyles } from '../../ui/states.js';
import type { ContextReference } from '../context/context-consumer.js';
import { messages } from './messages.js';

const styles = css`
  :host {
    margin-block-end: 0.6em;
  }

  form {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: end;
  }

  .input {
    inline-size: 100%;
    padding-inline-end: 4.6em;
    text-overflow: ellipsis;
  }

  .input[aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  ::-webkit-search-cancel-button {
    display: none;
  }

  .actions {
    position: absolute;
    display: flex;
    margin-inline: 0.2em;
  }

  .actions .button {
    padding: 0.35em;
  }

  .button[type='reset'] {
    color: var(--_muted);
  }
`;

/** The box that the search elements share. A `<label for>` of the page names it and focuses it. */
export abstract class SearchField extends OdsElement {
  static override styles: CSSResultGroup = [baseStyles, stateStyles, styles];
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static formAssociated = true;

  /** The contexts to search. The nearest by default. */
  @property() context: ContextReference;
  /** The hint in the empty box. */
  @property() placeholder?: string;

  /** What the box holds, submitted or not. @internal */
  @state() protected draft = '';

  /** @internal */
  protected readonly text = new Localize(this, messages);
  readonly #internals = this.attachInternals();

  /** @internal */
  protected get input(): HTMLInputElement | null {
    return this.renderRoot.querySelector('input[type=search]');
  }

  protected override firstUpdated(): void {
    // The browser has long since passed over the attribute, and the reader may be busy elsewhere.
    if (isOn(readAttribute(this, 'autofocus')) && document.activeElement === document.body) this.input?.focus();
  }

  /** What goes inside the form. `faultId` names the element that says what is wrong with the text. @internal */
  protected renderField(faultId?: string): TemplateResult {
    const search = this.text.say('search');
    const label = this.ariaLabel || this.#internals.labels[0]?.textContent?.trim() || this.placeholder || search;
    return html`<input
        class="input"
        part="input"
        type="search"
        name="q"
        autocomplete="off"
        placeholder=${this.placeholder ?? search}
        aria-label=${label}
        aria-invalid=${faultId !== undefined}
        aria-describedby=${faultId ?? nothing}
        .value=${this.draft}
        @input=${(event: Event) => this.handleInput(inputOf(event).value)}
      />
      <span class="actions">
        <button
          class="button quiet"
          part="reset"
          type="reset"
          aria-label=${this.text.say('reset')}
          ?hidden=${!this.draft}
          @click=${this.#handleReset}
        >
          ${icon(CLOSE)}
        </button>
        <button class="button quiet" part="submit" aria-label=${search}>${icon(SEARCH)}</button>
      </span>`;
  }

  /** @internal */
  protected handleInput(text: string): void {
    this.draft = text;
  }

  #handleReset(): void {
    this.handleInput('');
    this.input?.focus();
  }
}
