import type { ReactiveController, ReactiveElement } from 'lit';
import { ApiError } from '../../protocol/errors.js';
import { splitList } from '../../ui/attributes.js';
import { declarationListeners, findContext, type AnyContext } from './declarations.js';

/** What a `context` property takes: names as markup writes them, or the contexts themselves. */
export type ContextReference = string | AnyContext | readonly AnyContext[] | null | undefined;

interface ConsumerOptions<Type> {
  /** Only contexts of this type will do. */
  readonly type?: Type;
  /** Whether no reference means no context, rather than the nearest. */
  readonly optional?: boolean;
}

type ContextOfType<Type> = Extract<AnyContext, { type: Type }>;

/** Finds the contexts that a reference names around an element. Throws an `ApiError` of kind `settings` if one is missing. */
export function resolveContexts<Type extends AnyContext['type'] = AnyContext['type']>(
  element: Element,
  reference: ContextReference,
  { type, optional }: ConsumerOptions<Type> = {},
): ContextOfType<Type>[] {
  const stated = typeof reference === 'string' ? splitList(reference) : [reference ?? []].flat();
  const wanted = stated.length > 0 || optional ? stated : [undefined];
  return wanted.map((item) => {
    const context = typeof item === 'object' ? item : findContext(element, item, type);
    if (context && (!type || context.type === type)) return context as ContextOfType<Type>;
    const name = context?.name ?? (item as string | undefined);
    const tag = `<ods-${type ?? 'dataset'}-context${name ? ` context="${name}"` : ''}>`;
    throw new ApiError('settings', `Put <${element.localName}> inside ${tag}.`);
  });
}

/** Keeps an element in step with the contexts that it names, wherever it is moved. */
export class ContextConsumer<Type extends AnyContext['type'] = AnyContext['type']> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #reference: () => ContextReference;
  readonly #options: ConsumerOptions<Type>;
  readonly #refresh = () => this.#host.requestUpdate();
  readonly #subscriptions = new Map<AnyContext, () => void>();
  #all: readonly ContextOfType<Type>[] = [];
  #fault: unknown;

  constructor(host: ReactiveElement, reference: () => ContextReference, options: ConsumerOptions<Type> = {}) {
    this.#host = host;
    this.#reference = reference;
    this.#options = options;
    host.addController(this);
  }

  /** Up to date from `render` on. For `willUpdate`, call `resolve` first. */
  get all(): readonly ContextOfType<Type>[] {
    return this.#all;
  }

  get first(): ContextOfType<Type> | undefined {
    return this.#all[0];
  }

  /** Why there is no context, to be shown in place of data. */
  get fault(): unknown {
    return this.#fault;
  }

  resolve(): void {
    if (!this.#host.isConnected) return;
    try {
      this.#all = resolveContexts(this.#host, this.#reference(), this.#options);
      this.#fault = undefined;
    } catch (fault) {
      this.#all = [];
      this.#fault = fault;
    }
    this.#watch(this.#all);
  }

  hostConnected(): void {
    declarationListeners.add(this.#refresh);
    this.#refresh();
  }

  hostUpdate(): void {
    this.resolve();
  }

  hostDisconnected(): void {
    declarationListeners.delete(this.#refresh);
    this.#watch([]);
  }

  #watch(contexts: readonly AnyContext[]): void {
    for (const [context, unsubscribe] of this.#subscriptions) {
      if (contexts.includes(context)) continue;
      unsubscribe();
      this.#subscriptions.delete(context);
    }
    for (const context of contexts) {
      if (!this.#subscriptions.has(context)) this.#subscriptions.set(context, context.subscribe(this.#refresh));
    }
  }
}
