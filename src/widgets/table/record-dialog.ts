import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field } from '../../protocol/dataset.js';
import { labelOf, valueIn } from '../../protocol/fields.js';
import type { DataRecord } from '../../protocol/responses.js';
import { dialogStyles, renderDialog } from '../../ui/dialog.js';
import { define, OdsElement } from '../../ui/element.js';
import { renderValue } from '../../ui/field-value.js';
import { CHEVRON_BACK, CHEVRON_FORWARD, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderError, renderLoading, stateStyles } from '../../ui/states.js';
import type { TableContent } from './load-table.js';
import { messages } from './messages.js';

const styles = css`
  dl {
    margin: -0.5em 0;
  }

  dl > div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    padding-block: 0.5em;
  }

  dl > div + div {
    border-block-start: 1px solid var(--_border);
  }

  dt {
    flex: 0 0 10em;
    color: var(--_muted);
    overflow-wrap: anywhere;
  }

  dd {
    flex: 1 1 12em;
    margin: 0;
    overflow-wrap: anywhere;
  }

  dd bdi {
    white-space: pre-wrap;
  }

  .missing {
    color: var(--_muted);
    font-style: italic;
  }
`;

/** The table's full view of one record. It is internal, and loaded when a record is first opened. */
class RecordDialog extends OdsElement {
  static override styles = [OdsElement.styles, dialogStyles, stateStyles, styles];

  // The table passes the same content again when a page of it has arrived.
  @property({ attribute: false, hasChanged: () => true }) content!: TableContent;
  @property({ attribute: false }) index = 0;
  @property({ attribute: false }) onMove!: (index: number | undefined) => void;

  readonly #text = new Localize(this, messages);

  protected override render(): TemplateResult {
    const { records, nhits } = this.content;
    const { locale } = this.#text;
    const record = records.at(this.index);
    const absence = () => (records.error ? renderError(locale, records.error, records.retry) : renderLoading(locale));
    return renderDialog(locale, {
      title: this.#text.say('recordTitle', { number: this.index + 1, count: nhits }),
      actions: [this.#renderStep(-1, 'previous', CHEVRON_BACK), this.#renderStep(1, 'next', CHEVRON_FORWARD)],
      body: record
        ? html`<dl>${this.content.dataset.fields.map((field) => this.#renderField(field, record))}</dl>`
        : absence(),
      onClose: () => this.onMove(undefined),
    });
  }

  #renderStep(step: number, label: 'previous' | 'next', path: string) {
    const target = this.index + step;
    const isPossible = target >= 0 && target < this.content.records.length;
    // A disabled button would drop the focus.
    return html`<button
      class="button quiet"
      aria-label=${this.#text.say(label)}
      aria-disabled=${!isPossible}
      @click=${() => isPossible && this.onMove(target)}
    >
      ${icon(path, { directed: true })}
    </button>`;
  }

  #renderField(field: Field, record: DataRecord) {
    const value = valueIn(record.fields, field);
    // A shape that the table does not show was not asked for.
    if (value === undefined && field.type === 'geo_shape') return nothing;
    const options = { locale: this.#text.locale, fileUrl: (id: string) => this.content.api.fileUrl(id) };
    const missing = html`<span class="missing">${this.#text.say('noValue')}</span>`;
    return html`<div>
      <dt><bdi>${labelOf(field)}</bdi></dt>
      <dd>${value === undefined ? missing : html`<bdi>${renderValue(value, field, options)}</bdi>`}</dd>
    </div>`;
  }
}

define('ods-table-record', RecordDialog);
