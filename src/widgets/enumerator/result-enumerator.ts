import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { variablesAt } from '../../template/compile.js';
import { captureBody } from '../../template/copies.js';
import { Rows } from '../../template/rows.js';
import { updateNow } from '../../template/updates.js';
import { flag, numeric } from '../../ui/attributes.js';
import { containerStyles } from '../../ui/container.styles.js';
import { OdsElement } from '../../ui/element.js';
import { Localize } from '../../ui/localize.js';
import { commonMessages } from '../../ui/messages.js';
import { renderBusy, renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { translate } from '../../ui/translations.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import type { AnyContext } from '../context/declarations.js';
import { ContextVariable } from '../template/context-variable.js';
import { loadResults } from '../template/data-sources.js';
import { isolatedVariables } from '../template/page.js';
import { messages } from './messages.js';

const styles = css`
  :host {
    position: relative;
  }

  .count {
    margin: 0 0 0.5em;
    color: var(--_muted);
    font-size: 0.9375em;
  }
`;

/**
 * Repeats its markup for each record or dataset that matches, with the variables `item` and `context`.
 * @tag ods-result-enumerator
 * @slot - The template of one result.
 * @csspart count - The number of results.
 * @csspart pagination - The links to the pages.
 */
export class OdsResultEnumerator extends OdsElement {
  static override styles = [OdsElement.styles, containerStyles, stateStyles, styles];

  /** The name of a dataset or catalog context. The nearest by default. */
  @property() context: ContextReference;
  /** How many results a page has. */
  @property({ converter: numeric(10) }) max = 10;
  /** Says how many results there are in all. */
  @property({ attribute: 'show-hits-counter', converter: flag() }) showHitsCounter = false;
  /** Shows links to the other pages. */
  @property({ attribute: 'show-pagination', converter: flag() }) showPagination = false;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);
  readonly #results = new ContextTask(this, this.#consumer, {
    key: ({ query }) => [query, this.max],
    load: (context, signal) => loadResults(context, this.max, signal),
  });
  readonly #followed = new WeakSet<AnyContext>();
  #rows: Rows | undefined;

  constructor() {
    super();
    new CountAnnouncer(this, this.#consumer);
  }

  protected override render(): TemplateResult {
    const { value: results, error, isLoading, retry } = this.#results;
    const { locale } = this.#text;
    const context = this.#consumer.first;
    if (error) return renderError(locale, error, retry);
    if (!results) return renderLoading(locale, context?.progress);
    const count = context?.nhits;
    const advice = context?.query.filters.length ? this.#text.say('advice') : undefined;
    return html`${renderBusy(isLoading)} ${this.showHitsCounter && count ? this.#renderCount(count) : nothing}
      <slot></slot>
      ${count === 0 ? renderEmpty(this.#text.say('none'), advice) : nothing}
      ${this.showPagination ? this.#renderPages() : nothing}`;
  }

  protected override updated(): void {
    const context = this.#consumer.first;
    if (!context || !this.isConnected) return;
    const variable = ContextVariable.of(context);
    if (!this.#followed.has(context)) variable.follow(this);
    this.#followed.add(context);
    this.#rows ??= this.#makeRows();
    const items = this.#results.value ?? [];
    if (this.#rows.show(items.map((item) => ({ key: item, locals: { item, context: variable.value } })))) updateNow();
  }

  #renderCount(count: number): TemplateResult {
    return html`<p class="count" part="count">
      ${translate(this.#text.locale, commonMessages, 'results', { count })}
    </p>`;
  }

  #renderPages(): TemplateResult {
    const context = this.#consumer.first;
    return html`<ods-pagination-block
      part="pagination"
      .context=${context}
      .perPage=${this.max}
    ></ods-pagination-block>`;
  }

  #makeRows(): Rows {
    const body = captureBody(this).cloneNode(true) as DocumentFragment;
    const isOneBlock = body.childElementCount === 1 && body.firstElementChild!.matches('li, div, p, article, section');
    const pattern = isOneBlock ? body : body.ownerDocument.createElement('div');
    if (!isOneBlock) pattern.append(body);
    const anchor = this.appendChild(document.createComment(''));
    return new Rows(pattern, anchor, variablesAt(this) ?? isolatedVariables(this));
  }
}
