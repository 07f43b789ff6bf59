import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import type { Query } from '../../protocol/query.js';
import { evaluate } from '../../template/expression.js';
import { OdsElement } from '../../ui/element.js';
import { CLOSE, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderError, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import type { AnyContext } from '../context/declarations.js';
import { messages } from './messages.js';

const styles = css`
  :host {
    margin-block-end: 0.6em;
  }

  .button.idle {
    color: var(--_muted);
  }
`;

/**
 * A button that removes the searches, refinements, dates and areas of one or more contexts, and the exclusions that
 * the reader made.
 * @tag ods-clear-all-filters
 * @csspart button - The button.
 */
export class OdsClearAllFilters extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  /** One or several. The nearest by default. */
  @property() context: ContextReference;
  /** The parameters to keep: `['q.band', 'refine.kind']`. */
  @property() except?: string | readonly string[];

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);

  constructor() {
    super();
    new CountAnnouncer(this, this.#consumer);
  }

  protected override render(): unknown {
    try {
      if (this.#consumer.fault) throw this.#consumer.fault as Error;
      const kept = [typeof this.except === 'string' ? evaluate(this.except) : this.except].flat().map(String);
      const contexts = this.#consumer.all;
      const isIdle = contexts.every((context) => cleared(context, kept).equals(context.query));
      const clear = () => contexts.forEach((context) => (context.query = cleared(context, kept)));
      // With nothing to clear it stays, so that neither the focus nor the page moves.
      return html`<button class="button quiet ${isIdle ? 'idle' : ''}" part="button" @click=${clear}>
        ${icon(CLOSE)}${this.#text.say('clearAll')}
      </button>`;
    } catch (fault) {
      return renderError(this.#text.locale, fault);
    }
  }
}

/** The exclusions that the markup set say what the page is about, so they stay. */
function cleared({ query, settings }: AnyContext, kept: readonly string[]): Query {
  return query.filters
    .filter(({ kind, key }) => kind === 'exclude' && !kept.includes(key))
    .filter(({ key, value }) => !settings.query?.getAll(key).includes(value))
    .reduce((rest, { key, value }) => rest.without(key, value), query.clearFilters(kept));
}
