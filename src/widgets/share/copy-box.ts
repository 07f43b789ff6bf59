import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { define, OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { CHECK } from '../../ui/icons.js';
import { Localize } from '../../ui/localize.js';
import { messages } from './messages.js';

const COPY = 'M9 9h11v11H9zM5 15H4V4h11v1';
const NOTICE_MILLISECONDS = 2500;

const styles = css`
  .box {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: start;
    justify-content: end;
  }

  textarea.input {
    flex: 1 1 20em;
    min-inline-size: 0;
    max-block-size: 12lh;
    field-sizing: content;
    padding-block: 0.6em;
    border-color: var(--_border);
    background: var(--_subtle);
    font:
      0.87em / 1.5 ui-monospace,
      Menlo,
      Consolas,
      monospace;
    resize: vertical;
    word-break: break-all;
  }

  /* For a text that nobody reads, such as a link that holds a whole map. */
  :host([one-line]) textarea.input {
    flex-basis: 10em;
    field-sizing: fixed;
    overflow: hidden;
    resize: none;
    white-space: pre;
  }

  .button {
    min-inline-size: 6.8em;
  }

  p {
    margin: 0.3em 0 0;
    color: var(--_muted);
  }
`;

/** A text to be copied, with its button. */
class CopyBox extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  @property() label = '';
  @property({ attribute: false }) value = '';
  @property({ type: Number }) rows = 2;

  @state() private outcome: 'copied' | 'copyByHand' | undefined;
  @query('textarea') private box!: HTMLTextAreaElement;

  readonly #text = new Localize(this, messages);
  #timer: ReturnType<typeof setTimeout> | undefined;

  protected override render(): TemplateResult {
    const isCopied = this.outcome === 'copied';
    const action = this.#text.say(isCopied ? 'copied' : 'copy');
    return html`<div class="box">
        <textarea
          class="input"
          dir="ltr"
          readonly
          spellcheck="false"
          rows=${this.rows}
          aria-label=${this.label}
          .value=${this.value}
          @focus=${() => this.box.select()}
        ></textarea>
        <button
          class="button"
          aria-label=${this.#text.say('actionOn', { action, name: this.label })}
          @click=${this.#copy}
        >
          ${icon(isCopied ? CHECK : COPY)} ${action}
        </button>
      </div>
      <p role="status" class=${this.outcome === 'copyByHand' ? '' : 'visually-hidden'}>
        ${this.outcome ? this.#text.say(this.outcome) : nothing}
      </p>`;
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('value')) this.outcome = undefined;
  }

  async #copy(): Promise<void> {
    clearTimeout(this.#timer);
    try {
      await navigator.clipboard.writeText(this.value);
      this.outcome = 'copied';
      this.#timer = setTimeout(() => (this.outcome = undefined), NOTICE_MILLISECONDS);
    } catch {
      // Frames and pages served over plain HTTP have no clipboard.
      this.box.focus();
      this.outcome = 'copyByHand';
    }
  }
}

define('ods-copy-box', CopyBox);
