import { css, html, type TemplateResult } from 'lit';
import { OdsElement } from '../../ui/element.js';
import { Localize } from '../../ui/localize.js';
import { commonMessages } from '../../ui/messages.js';
import { stateStyles } from '../../ui/states.js';

const styles = css`
  :host {
    display: inline-block;
    color: inherit;
    font-size: inherit;
    vertical-align: -0.125em;
  }

  .spinner {
    display: block;
    inline-size: 1em;
    block-size: 1em;
    border: 0.125em solid color-mix(in srgb, currentColor 25%, transparent);
    border-block-start-color: currentColor;
  }
`;

/**
 * A turning ring, in the size and colour of the text around it.
 * @tag ods-spinner
 */
export class OdsSpinner extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  readonly #text = new Localize(this, commonMessages);

  protected override render(): TemplateResult {
    return html`<span class="spinner" role="progressbar" aria-label=${this.#text.say('loading')}></span>`;
  }
}
