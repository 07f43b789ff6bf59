import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { define, OdsElement } from '../../ui/element.js';
import { Localize } from '../../ui/localize.js';
import { renderTabs, tabStyles } from '../../ui/tabs.js';
import { FRAME_SIZES, iframeCode, type FrameSize, type ShareCodes } from './codes.js';
import './copy-box.js';
import { messages } from './messages.js';

const FORMS = ['link', 'iframe', 'widget'] as const;
type Form = (typeof FORMS)[number];

const ROWS: Readonly<Record<Form, number>> = { link: 2, iframe: 3, widget: 6 };

const styles = css`
  [role='tab'] {
    padding-block: 0.4em;
  }

  h3 {
    margin: 0;
    font-size: 1em;
  }

  section + section {
    margin-block-start: 1em;
  }

  .hint {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 1em;
    align-items: center;
    justify-content: space-between;
    min-block-size: 2.4em;
    margin-block: 0.4em;
    color: var(--_muted);
    font-size: 0.93em;
  }

  select {
    color: var(--_text);
  }
`;

/** The link, iframe code and widget code of a view: under three tabs, or one above the other if `stacked`. */
class SharePanel extends OdsElement {
  static override styles = [OdsElement.styles, tabStyles, styles];

  @property({ attribute: false }) codes: ShareCodes = {};
  @property({ type: Boolean }) stacked = false;

  @state() private chosen: Form = 'link';
  @state() private size: FrameSize = 'full';

  readonly #text = new Localize(this, messages);

  protected override render(): unknown {
    const names = FORMS.filter((form) => this.#codeOf(form));
    if (this.stacked) {
      return names.map(
        (form) =>
          html`<section>
            <h3>${this.#text.say(`name.${form}`)}</h3>
            ${this.#renderForm(form)}
          </section>`,
      );
    }
    const selected = names.includes(this.chosen) ? this.chosen : names[0];
    if (!selected) return nothing;
    return html`${renderTabs({
        label: this.#text.say('label'),
        names,
        selected,
        content: (form) => this.#text.say(`tab.${form}`),
        onSelect: (form) => (this.chosen = form),
      })}
      <div id="panel" role="tabpanel" aria-labelledby="tab-${selected}">${this.#renderForm(selected)}</div>`;
  }

  #codeOf(form: Form): string | undefined {
    return form === 'iframe' ? this.codes.frame && iframeCode(this.codes.frame, this.size) : this.codes[form];
  }

  #renderForm(form: Form): TemplateResult {
    return html`<div class="hint">
        ${this.#text.say(`hint.${form}`)} ${form === 'iframe' ? this.#renderSizes() : nothing}
      </div>
      <ods-copy-box
        label=${this.#text.say(`name.${form}`)}
        rows=${ROWS[form]}
        .value=${this.#codeOf(form) ?? ''}
      ></ods-copy-box>`;
  }

  #renderSizes(): TemplateResult {
    const handleChange = ({ target }: Event) => (this.size = (target as HTMLSelectElement).value as FrameSize);
    return html`<select class="input" aria-label=${this.#text.say('size')} @change=${handleChange}>
      ${(Object.keys(FRAME_SIZES) as FrameSize[]).map(
        (size) =>
          html`<option value=${size} ?selected=${size === this.size}>${this.#text.say(`size.${size}`)}</option>`,
      )}
    </select>`;
  }
}

define('ods-share-panel', SharePanel);
