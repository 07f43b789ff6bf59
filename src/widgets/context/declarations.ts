import { selfAndAncestors } from '../../ui/ancestors.js';
import { plainName, readAttribute, splitList } from '../../ui/attributes.js';
import { localeOf } from '../../ui/localize.js';
import { languageOf } from '../../ui/translations.js';
import { CatalogContext } from './catalog-context.js';
import { readSettings } from './context-settings.js';
import { DatasetContext } from './dataset-context.js';

export type AnyContext = DatasetContext | CatalogContext;

/** The name of a lone context that was given none. */
const DEFAULT_NAME = 'context';

const declarations = new WeakMap<Element, Declaration>();

/** Called when some element declares other names than before. */
export const declarationListeners = new Set<() => void>();

/**
 * The contexts that one element declares. They are made from its attributes when first asked for, so nothing depends
 * on the order in which a page upgrades its elements, and any element can declare them.
 */
class Declaration {
  readonly #element: Element;
  readonly #Type: typeof DatasetContext | typeof CatalogContext;
  readonly #watcher = new MutationObserver(() => this.#read());
  #contexts: readonly AnyContext[] = [];
  #isRead = false;

  constructor(element: Element, Type: typeof DatasetContext | typeof CatalogContext) {
    this.#element = element;
    this.#Type = Type;
    this.#watcher.observe(element, { attributes: true });
  }

  get contexts(): readonly AnyContext[] {
    if (this.#watcher.takeRecords().length > 0 || !this.#isRead) this.#read();
    return this.#contexts;
  }

  #read(): void {
    const element = this.#element;
    const stated = [...new Set(splitList(readAttribute(element, 'context')))];
    const names = stated.length > 0 ? stated : [DEFAULT_NAME];
    const lang = languageOf(localeOf(element));
    const before = this.#contexts;
    const wasRead = this.#isRead;
    this.#isRead = true;
    this.#contexts = names.map((name) => {
      const read = (key: string) =>
        readAttribute(element, `${name}-${key}`) ?? (names.length === 1 ? readAttribute(element, key) : undefined);
      const settings = readSettings(read, lang);
      const known = before.find((context) => context.name === name);
      known?.configure(settings);
      return known ?? new this.#Type(name, settings);
    });
    this.#linkQueries(before);
    const isSame =
      before.length === names.length && before.every((context, index) => context === this.#contexts[index]);
    if (wasRead && !isSame) declarationListeners.forEach((listener) => listener());
  }

  #linkQueries(linkedBefore: readonly AnyContext[]): void {
    for (const context of this.#contexts.filter((other) => !linkedBefore.includes(other))) {
      const leaderName = readAttribute(this.#element, `${context.name}-parameters-from-context`)?.trim();
      const leader = leaderName && context.query.keys().length === 0 && findContext(this.#element, leaderName);
      if (leader && leader !== context) context.shareQueryOf(leader);
    }
  }
}

/** The contexts that an element declares itself, as a context tag or with an attribute of that name. */
export function declaredContexts(element: Element): readonly AnyContext[] {
  if (!declarations.has(element)) {
    const names = [element.localName, ...element.getAttributeNames().map(plainName)];
    const Type = names.includes('ods-dataset-context')
      ? DatasetContext
      : names.includes('ods-catalog-context') && CatalogContext;
    if (!Type) return [];
    declarations.set(element, new Declaration(element, Type));
  }
  return declarations.get(element)!.contexts;
}

/** The nearest context of that name around an element or, without a name, the nearest of any name. */
export function findContext(element: Element, name?: string, type?: AnyContext['type']): AnyContext | undefined {
  for (const ancestor of selfAndAncestors(element)) {
    const found = declaredContexts(ancestor).find((context) =>
      name === undefined ? !type || context.type === type : context.name === name,
    );
    if (found) return found;
  }
  return undefined;
}
