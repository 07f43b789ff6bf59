import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Query } from '../../protocol/query.js';
import { define, OdsElement } from '../../ui/element.js';
import { formatNumber } from '../../ui/format.js';
import { CHEVRON_DOWN, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import type { AnyContext } from '../context/declarations.js';
import '../search/index.js';
import { messages } from './messages.js';

/** For the element that puts the column beside its results, in a box of class `columns`. */
export const columnsStyles = css`
  :host {
    container-type: inline-size;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em 2em;
    align-items: start;
  }

  @container (width >= 50em) {
    .columns {
      grid-template-columns: 17em minmax(0, 1fr);
    }
  }
`;

const styles = css`
  header {
    display: flex;
    gap: 0.5em;
    align-items: center;
    justify-content: space-between;
    min-block-size: 2.6em;
    margin-block-end: 0.6em;
  }

  p {
    margin: 0;
    color: var(--_muted);
  }

  strong {
    color: var(--_text);
    font-size: 1.85em;
    font-variant-numeric: tabular-nums;
    font-weight: 650;
    letter-spacing: -0.02em;
  }

  #filters {
    padding-block-start: 0.4em;
  }

  [aria-expanded='true'] .icon {
    rotate: 180deg;
  }

  @container (width >= 50em) {
    header .button {
      display: none;
    }
  }

  @container (width < 50em) {
    .folded,
    ods-filter-summary.idle {
      display: none;
    }
  }
`;

/** The count, search and filters beside a catalog or a dataset. Where there is no room, its children fold away. */
class FilterColumn extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  @property({ attribute: false }) context?: AnyContext;
  @property({ attribute: false }) query = Query.empty;
  @property({ attribute: false }) count?: number;
  /** What is counted, in the number that the count calls for. */
  @property() noun = '';
  @property() placeholder = '';
  @property({ attribute: false }) isFoldable = true;

  @state() private isUnfolded = false;

  readonly #text = new Localize(this, messages);

  protected override render(): TemplateResult {
    const { context, count } = this;
    const renderCount = (known: number) =>
      html`<strong>${formatNumber(known, this.#text.locale)}</strong> ${this.noun}`;
    return html`<header>
        <p part="count">${count === undefined ? nothing : renderCount(count)}</p>
        <button
          class="button"
          ?hidden=${!this.isFoldable}
          aria-expanded=${this.isUnfolded}
          aria-controls="filters"
          @click=${this.#toggle}
        >
          ${this.#text.say('filters')} ${icon(CHEVRON_DOWN)}
        </button>
      </header>
      <slot name="sort"></slot>
      <ods-text-search .context=${context} placeholder=${this.placeholder}></ods-text-search>
      <slot name="help"></slot>
      <ods-filter-summary class=${this.query.filters.length > 0 ? '' : 'idle'} .context=${context}></ods-filter-summary>
      <div id="filters" class=${this.isUnfolded ? '' : 'folded'}><slot></slot></div>`;
  }

  #toggle(): void {
    this.isUnfolded = !this.isUnfolded;
  }
}

define('ods-filter-column', FilterColumn);
