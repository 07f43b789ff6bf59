import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { flag, numeric } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { isForElsewhere } from '../../ui/events.js';
import { formatNumber } from '../../ui/format.js';
import { CHEVRON_BACK, CHEVRON_FORWARD, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderError, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { messages } from './messages.js';
import { countPages, pageNumbers } from './page-numbers.js';

const styles = css`
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15em;
    align-items: center;
    justify-content: center;
    padding-block: 0.5em;
    font-variant-numeric: tabular-nums;
  }

  nav > * {
    min-inline-size: 2.1em;
    text-align: center;
  }

  .button {
    padding-inline: 0.3em;
    border-color: transparent;
  }

  .button:not(:hover, .primary) {
    background: none;
  }
`;

/**
 * Links to the pages of a context's results, as far as the 10,000th. It is hidden when there is only one.
 * @tag ods-pagination-block
 * @csspart page - The link to one page.
 */
export class OdsPaginationBlock extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  /** The name of a dataset or catalog context. The nearest by default. */
  @property() context: ContextReference;
  /** How many results a page has. */
  @property({ attribute: 'per-page', converter: numeric(10) }) perPage = 10;
  /** Asks search engines not to follow the links. */
  @property({ converter: flag() }) nofollow = false;
  /** The id of the element to scroll to on a change of page. By default, the element that holds this one. */
  @property({ attribute: 'container-identifier' }) containerIdentifier = '';

  @state() private slots = 11;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);
  readonly #count = new ContextTask(this, this.#consumer, {
    key: ({ query }) => query.selection(),
    load: (context, signal) => context.count(signal),
  });
  readonly #resizes = new ResizeObserver(() => (this.slots = this.offsetWidth > 520 ? 11 : 7));

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override render(): TemplateResult | typeof nothing {
    // A failed search is told by the widget that shows the results.
    if (this.#consumer.fault) return renderError(this.#text.locale, this.#consumer.fault);
    const count = countPages(this.#count.value ?? 0, this.#pageSize);
    if (count < 2) return nothing;
    const current = Math.floor((this.#consumer.first?.query.start ?? 0) / this.#pageSize) + 1;
    const renderStep = (page: number, label: 'previous' | 'next', path: string) =>
      this.#renderLink(
        page >= 1 && page <= count ? page : undefined,
        this.#text.say(label),
        icon(path, { directed: true }),
      );
    const renderNumber = (page: number | undefined) =>
      page === undefined
        ? html`<span aria-hidden="true">…</span>`
        : this.#renderLink(
            page,
            this.#text.say('page', { number: page }),
            formatNumber(page, this.#text.locale),
            page === current,
          );

    return html`<nav aria-label=${this.#text.say('label')}>
      ${renderStep(Math.min(current - 1, count), 'previous', CHEVRON_BACK)}
      ${repeat(pageNumbers(current, count, this.slots), (page, slot) => page ?? -slot, renderNumber)}
      ${renderStep(current + 1, 'next', CHEVRON_FORWARD)}
    </nav>`;
  }

  get #pageSize(): number {
    return this.perPage >= 1 ? Math.floor(this.perPage) : 10;
  }

  #renderLink(page: number | undefined, label: string, content: unknown, isCurrent = false) {
    const context = this.#consumer.first;
    const query = page === undefined ? undefined : context?.query.with('start', (page - 1) * this.#pageSize);
    const handleClick = (event: MouseEvent) => {
      if (context?.settings.urlSync && isForElsewhere(event)) return;
      event.preventDefault();
      if (!context || !query) return;
      context.query = query;
      this.#scrollToResults();
    };
    return html`<a
      part="page"
      class=${isCurrent ? 'button primary' : 'button'}
      href=${query && context?.settings.urlSync ? `?${query.toString()}` : '#'}
      rel=${this.nofollow ? 'nofollow' : nothing}
      aria-label=${label}
      aria-current=${isCurrent ? 'page' : nothing}
      aria-disabled=${query ? nothing : 'true'}
      @click=${handleClick}
      >${content}</a
    >`;
  }

  #scrollToResults(): void {
    const root = this.getRootNode() as Document | ShadowRoot;
    const named = root.getElementById(this.containerIdentifier);
    const container = named ?? this.parentElement ?? (root as ShadowRoot).host;
    if (named || container.getBoundingClientRect().top < 0) container.scrollIntoView();
  }
}
