import { ReactiveElement } from 'lit';
import type { Query } from '../../protocol/query.js';
import type { CatalogContext } from './catalog-context.js';
import type { DatasetContext } from './dataset-context.js';
import { declarationListeners, declaredContexts, type AnyContext } from './declarations.js';

export interface ContextChangeDetail {
  readonly context: AnyContext;
  readonly name: string;
  readonly parameters: Record<string, string | string[]>;
}

/** Draws nothing. Its attributes are read by `declaredContexts`, so it only offers them to scripts. */
abstract class ContextElement<Of extends AnyContext> extends ReactiveElement {
  #subscriptions: (() => void)[] = [];

  /** The contexts that this element declares, by name. */
  get contexts(): Readonly<Record<string, Of>> {
    return Object.fromEntries(declaredContexts(this).map((context) => [context.name, context as Of]));
  }

  /** The context of that name or, without one, the first. */
  getContext(name?: string): Of | undefined {
    return name === undefined ? Object.values(this.contexts)[0] : this.contexts[name];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    declarationListeners.add(this.#watch);
    this.#watch();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    declarationListeners.delete(this.#watch);
    this.#watch();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  readonly #watch = () => {
    const contexts = this.isConnected ? declaredContexts(this) : [];
    const before = this.#subscriptions;
    this.#subscriptions = contexts.map((context) => this.#announceChanges(context));
    for (const unsubscribe of before) unsubscribe();
  };

  #announceChanges(context: AnyContext): () => void {
    let announced: Query = context.query;
    return context.subscribe(() => {
      if (context.query === announced) return;
      announced = context.query;
      const detail: ContextChangeDetail = { context, name: context.name, parameters: announced.toParameters() };
      this.dispatchEvent(new CustomEvent('ods-context-change', { detail, bubbles: true, composed: true }));
    });
  }
}

/**
 * Gives the widgets inside it one or more datasets, each with a query that they share. `NAME` stands for a name listed
 * in `context`; a lone context may drop the `NAME-` prefix.
 * @tag ods-dataset-context
 * @attr context - The names of the contexts, separated by commas.
 * @attr NAME-dataset - The dataset's identifier. A file's first dataset by default.
 * @attr NAME-domain - A portal: its short name, host or address.
 * @attr NAME-portal - The address of a `portal.json`, read in the browser.
 * @attr NAME-src - The address of a data file, read in the browser.
 * @attr NAME-parameters - The starting query, such as `{'refine.kind': 'park'}`.
 * @attr NAME-sort - Overrules the `sort` of the parameters.
 * @attr NAME-apikey - A key for the portal.
 * @attr NAME-source - Another catalog of the portal.
 * @attr NAME-urlsync - Keeps the query in the page's address.
 * @attr NAME-parameters-from-context - Shares the query of another context.
 * @attr NAME-refresh-delay - Milliseconds between reloads, 10,000 at least.
 * @attr NAME-dataset-schema - The dataset's description as JSON, which saves a request.
 * @fires ods-context-change - A query changed. `detail` holds `context`, `name` and `parameters`.
 */
export class OdsDatasetContext extends ContextElement<DatasetContext> {
  /** @internal */
  override get dataset(): DOMStringMap {
    return super.dataset;
  }

  /** React and Vue assign to any property that exists, and this one of every element is read-only. @internal */
  override set dataset(id: DOMStringMap | string | null | undefined) {
    if (typeof id === 'string') this.setAttribute('dataset', id);
    else this.removeAttribute('dataset');
  }
}

/**
 * Gives the widgets inside it a portal's list of datasets. `NAME` is as in `ods-dataset-context`.
 * @tag ods-catalog-context
 * @attr context - The names of the contexts, separated by commas.
 * @attr NAME-domain - A portal: its short name, host or address.
 * @attr NAME-portal - The address of a `portal.json`, read in the browser.
 * @attr NAME-parameters - The starting query, such as `{'refine.theme': 'Transport'}`.
 * @attr NAME-apikey - A key for the portal.
 * @attr NAME-source - Another catalog of the portal.
 * @attr NAME-urlsync - Keeps the query in the page's address.
 * @fires ods-context-change - A query changed. `detail` holds `context`, `name` and `parameters`.
 */
export class OdsCatalogContext extends ContextElement<CatalogContext> {}
