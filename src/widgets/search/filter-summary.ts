import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Filter } from '../../protocol/query.js';
import { flag, list, readAttribute } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { CLOSE, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderError, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import type { AnyContext } from '../context/declarations.js';
import { describeFilter } from './describe-filter.js';
import { messages } from './messages.js';

const styles = css`
  [role='group'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    align-items: center;
    min-block-size: 2em;
    margin-block-end: 0.6em;
  }

  .button.filter {
    min-block-size: max(24px, 2em);
    padding: 0.2em 0.45em;
    padding-inline-start: 0.65em;
    background: var(--_tint);
    text-align: start;
    overflow-wrap: anywhere;
  }

  .button.filter:hover {
    border-color: var(--_accent);
  }

  .label,
  .none {
    color: var(--_muted);
  }

  ods-clear-all-filters {
    margin: 0;
  }
`;

/** A filter, with every context that has it. */
interface Entry {
  readonly filter: Filter;
  readonly contexts: [AnyContext, ...AnyContext[]];
}

/**
 * Lists the active filters of one or more contexts, each as a button that removes it.
 * @tag ods-filter-summary
 * @attr NAME-label - What to call the context `NAME`, when there are several.
 * @csspart filter - The button of one filter.
 * @csspart empty - The line shown when there is no filter.
 * @csspart clear-all - The "Clear all" button.
 */
export class OdsFilterSummary extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  /** One or several. The nearest by default. */
  @property() context: ContextReference;
  /** The parameters that are neither listed nor cleared. */
  @property({ converter: list }) exclude: readonly string[] = [];
  /** `false` hides the button that clears everything. */
  @property({ attribute: 'clear-all-button', converter: flag(true) }) clearAllButton = true;
  /** Leaves out the name of each filter's context. */
  @property({ attribute: 'hide-contexts-labels', converter: flag() }) hideContextsLabels = false;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);
  readonly #openedRevisions = new WeakMap<AnyContext, number>();

  constructor() {
    super();
    new FocusKeeper(this);
    new CountAnnouncer(this, this.#consumer);
  }

  protected override updated(): void {
    for (const context of this.#consumer.all) {
      if (this.#openedRevisions.get(context) === context.revision) continue;
      this.#openedRevisions.set(context, context.revision);
      // Labels come with the dataset's description. Without it, filters go by their fields' names.
      context.open().catch(() => undefined);
    }
  }

  protected override render(): unknown {
    if (this.#consumer.fault) return renderError(this.#text.locale, this.#consumer.fault);
    const entries = this.#entries;
    return html`<div role="group" tabindex="-1" aria-label=${this.#text.say('filters')}>
      ${repeat(
        entries,
        ([id]) => id,
        ([, entry]) => this.#renderEntry(entry),
      )}
      ${entries.size === 0 ? html`<span class="none" part="empty">${this.#text.say('none')}</span>` : nothing}
      ${
        entries.size > 0 && this.clearAllButton
          ? html`<ods-clear-all-filters
              exportparts="button: clear-all"
              .context=${this.#consumer.all}
              .except=${this.exclude}
            ></ods-clear-all-filters>`
          : nothing
      }
    </div>`;
  }

  get #entries(): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    for (const context of this.#consumer.all) {
      for (const filter of context.query.filters.filter(({ key }) => !this.exclude.includes(key))) {
        const id = `${filter.key}=${filter.value}`;
        if (entries.has(id)) entries.get(id)!.contexts.push(context);
        else entries.set(id, { filter, contexts: [context] });
      }
    }
    return entries;
  }

  #renderEntry({ filter, contexts }: Entry): TemplateResult {
    const { label, value } = describeFilter(filter, contexts[0], this.#text.locale);
    const owners = contexts.map(({ name }) => readAttribute(this, `${name}-label`) ?? name).join(', ');
    const namesOwners = this.#consumer.all.length > 1 && !this.hideContextsLabels;
    const heading = this.#text.say(namesOwners ? 'ownedLabel' : 'label', { owners, label });
    const remove = () =>
      contexts.forEach((context) => (context.query = context.query.without(filter.key, filter.value)));
    return html`<button
      class="button filter"
      part="filter"
      aria-label=${this.#text.say('remove', { filter: `${heading} ${value}` })}
      @click=${remove}
    >
      <span><span class="label">${heading}</span> <bdi>${value}</bdi></span>
      ${icon(CLOSE)}
    </button>`;
  }
}
