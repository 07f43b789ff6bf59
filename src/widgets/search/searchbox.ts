import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { portalAddress } from '../../client/domain.js';
import { CATALOG_PATH } from '../../protocol/pages.js';
import { renderError } from '../../ui/states.js';
import { ContextConsumer } from '../context/context-consumer.js';
import { findContext } from '../context/declarations.js';
import { chooseSource } from '../context/sources.js';
import { SearchField } from './search-field.js';

/**
 * A box that filters nothing in the page, but leads to the portal's catalog with the reader's search.
 * @tag ods-searchbox
 * @attr autofocus - Takes the focus when the page opens.
 * @csspart input - The text box.
 * @csspart reset - The button that clears it.
 * @csspart submit - The search button.
 */
export class OdsSearchbox extends SearchField {
  /** The order of the catalog's results, such as `modified`. */
  @property() sort?: string;
  /** Lets the page's own buttons and fields join the search, through their `form` attribute. */
  @property({ attribute: 'form-id' }) formId?: string;

  readonly #consumer = new ContextConsumer(this, () => this.context ?? findContext(this), { optional: true });
  /** The page's controls cannot join a form in a shadow root, so this empty one stands in for it. */
  readonly #pageForm = Object.assign(document.createElement('form'), {
    onformdata: (event: FormDataEvent) => this.#fill(event),
  });

  protected override updated(): void {
    const form = this.renderRoot.querySelector('form');
    if (!this.formId || !form) return this.#pageForm.remove();
    Object.assign(this.#pageForm, { id: this.formId, action: form.action });
    if (this.#pageForm.parentNode !== this) this.append(this.#pageForm);
  }

  protected override render(): unknown {
    try {
      if (this.#consumer.fault) throw this.#consumer.fault as Error;
      return html`<form role="search" action=${this.#catalogAddress} @formdata=${this.#fill} @submit=${this.#submit}>
        ${this.renderField()}
      </form>`;
    } catch (fault) {
      return renderError(this.text.locale, fault);
    }
  }

  /** The pages of a standalone portal are beside its `portal.json`. */
  get #catalogAddress(): string {
    const { kind, location } = this.#consumer.first?.source ?? chooseSource({});
    return new URL(CATALOG_PATH, kind === 'domain' ? portalAddress(location) : location).href;
  }

  #fill({ formData }: FormDataEvent): void {
    formData.set('q', this.draft.trim());
    if (this.sort) formData.set('sort', this.sort);
  }

  #submit(event: Event): void {
    if (!this.formId) return;
    event.preventDefault();
    this.#pageForm.requestSubmit();
  }
}
