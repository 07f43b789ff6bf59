import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { PAGING_LIMIT } from '../../protocol/limits.js';
import { list } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { indexAfterKey } from '../../ui/list-keys.js';
import { Localize } from '../../ui/localize.js';
import { commonMessages } from '../../ui/messages.js';
import { errorHeadline, renderBusy, renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { translate } from '../../ui/translations.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import { ColumnWidths } from './column-widths.js';
import { directionOf, sortAfterClick } from './columns.js';
import { loadTable, type TableContent } from './load-table.js';
import { messages } from './messages.js';
import { RowViewport } from './row-viewport.js';
import { renderHeading, renderRow } from './table-rows.js';
import { tableStyles } from './table.styles.js';

const SMALLEST_PAGE = 40;

/**
 * Shows a dataset's records, loading more as the reader scrolls. A header sorts; a row opens the whole record.
 * @tag ods-table
 * @csspart frame - The box around everything.
 * @csspart heading - A column's header.
 * @csspart row - One record.
 * @csspart cell - One value.
 * @csspart footer - The line with the count.
 */
export class OdsTable extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, tableStyles];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;
  /** The fields to show, in order. By default the publisher's choice, or else all. */
  @property({ attribute: 'displayed-fields', converter: list }) displayedFields: readonly string[] = [];

  /** The one row that Tab stops at. */
  @state() private activeRow = 0;
  @state() private isRecordOpen = false;

  readonly #text = new Localize(this, messages);
  readonly #viewport = new RowViewport(this);
  readonly #widths = new ColumnWidths();
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #content = new ContextTask(this, this.#consumer, {
    waitsOffScreen: true,
    key: ({ query }) => [query.without('start'), this.displayedFields],
    load: (context, signal) =>
      loadTable(context, {
        displayedFields: this.displayedFields,
        pageSize: Math.max(SMALLEST_PAGE, Math.ceil(this.offsetHeight / 200) * 10),
        signal,
        onChange: () => this.requestUpdate(),
      }),
  });
  #shown: TableContent | undefined;
  #shownStart = 0;

  constructor() {
    super();
    new CountAnnouncer(this, this.#consumer);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#shown?.records.stop();
    this.isRecordOpen = false;
  }

  protected override render(): TemplateResult {
    const { value: content, isLoading } = this.#content;
    return html`<div class="frame" part="frame">
      ${renderBusy(isLoading && content !== undefined)} ${this.#renderMain(content)}
      <div class="footer" part="footer">
        <span>${content ? this.#summary(content) : nothing}</span>${this.#renderNotes(content)}
      </div>
      ${
        content && this.isRecordOpen
          ? html`<ods-table-record
              .content=${content}
              .index=${this.activeRow}
              .onMove=${this.#moveRecord}
            ></ods-table-record>`
          : nothing
      }
    </div>`;
  }

  protected override update(changes: PropertyValues): void {
    const hadFocus = this.#focusedRow() !== undefined;
    super.update(changes);
    // A focused row that scrolls out of the drawn ones would drop the focus on the page's body.
    if (hadFocus && !this.shadowRoot?.activeElement) this.#find('.scroller')?.focus({ preventScroll: true });
  }

  protected override updated(): void {
    const content = this.#content.value;
    const start = this.#consumer.first?.query.start ?? 0;
    if (content !== this.#shown) this.#shown?.records.stop();
    const isOtherQuery = content && !(this.#shown && content.query.equals(this.#shown.query));
    if (content && (isOtherQuery || (start !== this.#shownStart && !this.#content.isLoading))) {
      this.#shownStart = start;
      this.#viewport.scrollToTop(start);
    }
    this.#shown = content;
    if (this.isConnected) content?.records.want(...this.#viewport.range(content.records.length));
  }

  #renderMain(content: TableContent | undefined) {
    const { locale } = this.#text;
    if (this.#content.error) return renderError(locale, this.#content.error, this.#content.retry);
    if (!content) return renderLoading(locale, this.#consumer.first?.progress);
    const { dataset, columns, nhits, query } = content;
    if (dataset.fields.length === 0) return renderEmpty(this.#text.say('noRecords'));
    if (columns.length === 0) {
      const fields = dataset.fields.map(({ name }) => name).join(', ');
      return renderError(locale, new ApiError('settings', this.#text.say('unknownFields', { fields })));
    }
    const renderNone = () =>
      query.filters.length > 0
        ? renderEmpty(this.#text.say('noMatch'), this.#text.say('noMatchAdvice'))
        : renderEmpty(this.#text.say('noRecords'));
    return html`${this.#renderTable(content)}${nhits === 0 ? renderNone() : nothing}`;
  }

  #renderTable(content: TableContent) {
    const { dataset, columns, query, records } = content;
    const { locale } = this.#text;
    const [start, end] = this.#viewport.range(records.length);
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
    const active = indexes.includes(this.activeRow)
      ? this.activeRow
      : Math.min(this.#viewport.firstVisible + 1, end - 1);
    const label = this.#text.say('label', { title: dataset.metas.title ?? dataset.datasetid });
    for (const index of indexes) this.#widths.note(records.at(index), columns, locale);
    const headingOf = (field: Field) =>
      renderHeading(field, directionOf(field, query.sort), () => this.#handleSort(field));
    const rowAt = (index: number) => {
      const openLabel = this.#text.say('open', { number: index + 1 });
      return renderRow({ index, record: records.at(index), isActive: index === active, openLabel }, content, locale);
    };

    return html`<div
      class=${records.length > 0 ? 'scroller' : 'scroller bare'}
      tabindex="-1"
      @scroll=${this.#viewport.measure}
    >
      <table aria-label=${label} aria-rowcount=${records.length + 1} aria-busy=${this.#content.isLoading}>
        <colgroup>
          <col />
          ${columns.map((field) => html`<col ${inlineStyle({ width: this.#widths.of(field) })} />`)}
        </colgroup>
        <thead>
          <tr aria-rowindex="1">
            <th scope="col"><i class="visually-hidden">${this.#text.say('rowNumber')}</i></th>
            ${columns.map(headingOf)}
          </tr>
        </thead>
        <tbody @click=${this.#handleRowClick} @keydown=${this.#handleRowKey}>
          ${this.#renderSpacer(start)} ${repeat(indexes, (index) => index, rowAt)}
          ${this.#renderSpacer(records.length - end)}
        </tbody>
      </table>
    </div>`;
  }

  #renderSpacer(rows: number) {
    const size = { height: `${rows * this.#viewport.rowHeight}px` };
    return rows > 0
      ? html`<tr class="spacer" aria-hidden="true" ${inlineStyle(size)}>
          <td></td>
        </tr>`
      : nothing;
  }

  #summary({ nhits, records }: TableContent) {
    const values = { count: nhits, shown: records.length };
    if (records.length === nhits) return this.#text.say('count', values);
    const isAtLimit = this.#viewport.range(records.length)[1] === PAGING_LIMIT;
    if (isAtLimit) return html`<span role="alert" class="limit">${this.#text.say('pagingLimit', values)}</span>`;
    return this.#text.say('countCapped', values);
  }

  #renderNotes(content: TableContent | undefined) {
    const { locale } = this.#text;
    if (content?.records.error) {
      return html`<span role="alert"
        >${errorHeadline(locale, content.records.error)}
        <button class="button quiet" @click=${content.records.retry}>
          ${translate(locale, commonMessages, 'retry')}
        </button>
      </span>`;
    }
    const context = this.#consumer.first;
    if (!content || !context || context.source.kind === 'domain') return nothing;
    void import('../report/index.js');
    return html`<ods-reading-report compact .context=${context}></ods-reading-report>`;
  }

  #handleSort(field: Field): void {
    const context = this.#consumer.first;
    if (context) {
      context.query = context.query.with('sort', sortAfterClick(field, context.query.sort ?? this.#shown?.query.sort));
    }
  }

  async #handleRowClick({ target }: MouseEvent): Promise<void> {
    const clicked = target as Element;
    const index = clicked.closest('tr')?.dataset.index;
    const isSelecting = !clicked.closest('button') && getSelection()?.type === 'Range';
    if (index === undefined || clicked.closest('a') || isSelecting) return;
    await import('./record-dialog.js');
    this.activeRow = Number(index);
    this.isRecordOpen = true;
  }

  #handleRowKey(event: KeyboardEvent): void {
    const from = this.#focusedRow();
    if (from === undefined || event.altKey) return;
    const to = indexAfterKey(event.key, from, this.#shown?.records.length ?? 0, this.#viewport.visibleRows);
    if (to === undefined) return;
    event.preventDefault();
    void this.#goToRow(to);
  }

  readonly #moveRecord = (index: number | undefined): void => {
    this.isRecordOpen = index !== undefined;
    void this.#goToRow(index ?? this.activeRow);
  };

  async #goToRow(index: number): Promise<void> {
    this.activeRow = index;
    this.#viewport.reveal(index);
    await this.updateComplete;
    if (!this.isRecordOpen) this.#find(`tr[data-index="${index}"] button`)?.focus({ preventScroll: true });
  }

  #focusedRow(): number | undefined {
    const index = this.shadowRoot?.activeElement?.closest('tr')?.dataset.index;
    return index === undefined ? undefined : Number(index);
  }

  #find(selector: string): HTMLElement | null {
    return this.renderRoot.querySelector(selector);
  }
}
