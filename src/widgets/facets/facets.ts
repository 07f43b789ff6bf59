import { css, html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { OdsElement } from '../../ui/element.js';
import { fieldLabel } from '../../ui/facet-labels.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { Localize } from '../../ui/localize.js';
import { renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import type { AnyContext } from '../context/declarations.js';
import { OdsFacet } from './facet.js';
import { attributesOf, CATALOG_FACETS, configuredFacets, datasetFacets, type FacetConfig } from './generated-facets.js';
import { messages } from './messages.js';

const styles = css`
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15em), 1fr));
    column-gap: 1em;
  }
`;

/**
 * Holds `ods-facet` elements, among any other markup. With none inside, it shows every facet of its dataset or catalog.
 * @tag ods-facets
 * @slot - The facets, with any headings and wrappers.
 * @csspart facet - A facet that it made itself. The parts of `ods-facet` are offered too.
 */
export class OdsFacets extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles];

  /** The nearest by default. */
  @property() context: ContextReference;
  /** The facets to show, as a list of their attributes: `[{name: 'kind', disjunctive: true}]`. */
  @property({ attribute: 'facets-config' }) facetsConfig?: string | readonly FacetConfig[];

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);
  readonly #opening = new ContextTask(this, this.#consumer, {
    key: () => undefined,
    load: async (context) => Boolean(await context.open()),
  });
  readonly #childWatcher = new MutationObserver(() => this.requestUpdate());
  /** The facets that it made, by their settings. */
  #generated = new Map<string, OdsFacet>();

  constructor() {
    super();
    new FocusKeeper(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#childWatcher.observe(this, { childList: true, subtree: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#childWatcher.disconnect();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('context')) for (const facet of this.#facets) facet.requestUpdate();
  }

  protected override render(): unknown {
    let error = this.#opening.error ?? this.#facets.find(({ failure }) => failure)?.failure;
    let generated: unknown;
    try {
      generated = this.#renderGenerated();
    } catch (fault) {
      error = fault;
    }
    const notice = error ? renderError(this.#text.locale, error, this.#opening.retry) : nothing;
    return html`<div tabindex="-1">${notice}<slot></slot>${generated}</div>`;
  }

  get #facets(): OdsFacet[] {
    return [...this.querySelectorAll('ods-facet'), ...this.#generated.values()];
  }

  /** The facets to make. Absent until the dataset is described. */
  #configsOf(context: AnyContext | undefined, hasOwn: boolean): readonly FacetConfig[] | undefined {
    const stated = configuredFacets(this.facetsConfig) ?? (hasOwn ? [] : undefined);
    if (context?.type === 'catalog') return stated ?? CATALOG_FACETS;
    return context?.dataset && (stated ?? datasetFacets(context.dataset));
  }

  #renderGenerated(): unknown {
    const context = this.#consumer.first;
    const hasOwn = this.querySelector('ods-facet') !== null;
    const configs = this.#configsOf(context, hasOwn)?.map((config) => {
      const field = context?.field(String(config.name));
      return { title: context && field && fieldLabel(field, context.type, this.#text.locale), ...config };
    });
    this.#generated = new Map(
      configs?.map((config) => {
        const key = JSON.stringify(config);
        return [key, this.#generated.get(key) ?? createFacet(config)];
      }),
    );
    if (hasOwn || configs?.length) return html`<div class="columns">${[...this.#generated.values()]}</div>`;
    if (this.#opening.error) return nothing;
    return configs ? renderEmpty(this.#text.say('noFacets')) : renderLoading(this.#text.locale, context?.progress);
  }
}

function createFacet(config: FacetConfig): OdsFacet {
  const facet = document.createElement('ods-facet');
  facet.setAttribute('part', 'facet');
  facet.setAttribute('exportparts', 'title,search,choice,displayed,refined,excluded,count,exclude,more');
  for (const [name, value] of attributesOf(config)) {
    if (OdsFacet.observedAttributes.includes(name) || name.endsWith('-facet-name')) facet.setAttribute(name, value);
  }
  return facet;
}
