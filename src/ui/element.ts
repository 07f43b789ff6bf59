import { LitElement, type CSSResultGroup, type PropertyDeclaration } from 'lit';
import { plainName, readAttribute } from './attributes.js';
import { baseStyles } from './base.styles.js';
import { awaitedLanguage } from './localize.js';

let attributeWatcher: MutationObserver | undefined;

/**
 * The base of every widget. It brings the theme, and reads attributes as pasted code spells them: prefixed, with
 * underscores, or named after a context, which `observedAttributes` cannot foresee.
 */
export class OdsElement extends LitElement {
  static override styles: CSSResultGroup = baseStyles;

  static #handleMutations(mutations: MutationRecord[]): void {
    for (const { target, attributeName } of mutations) {
      if (target instanceof OdsElement) target.#adopt(attributeName ?? '');
    }
  }

  override connectedCallback(): void {
    // An earlier spelling wins, so it is adopted last.
    for (const name of this.getAttributeNames().reverse()) this.#adopt(name);
    super.connectedCallback();
    attributeWatcher ??= new MutationObserver(OdsElement.#handleMutations);
    attributeWatcher.observe(this, { attributes: true });
  }

  /** React and Vue assign an attribute's text to the property of its name, and clear it with `undefined`. @internal */
  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration, ...rest: []): void {
    const converter = options?.converter;
    if (name && typeof converter === 'object') {
      const value: unknown = Reflect.get(this, name) ?? null;
      const read = typeof value === 'string' || value === null ? converter.fromAttribute?.(value) : value;
      if ((read ?? null) !== value && typeof read !== 'string') Reflect.set(this, name, read);
    }
    super.requestUpdate(name, oldValue, options, ...rest);
  }

  /** An `ods-hold` attribute on it or around it says that a template has yet to fill in its settings. */
  protected override scheduleUpdate(): ReturnType<LitElement['scheduleUpdate']> {
    const holder = this.closest('[ods-hold]');
    const awaited = holder ? attributeChange(holder) : awaitedLanguage(this);
    return awaited ? awaited.then(() => this.scheduleUpdate()) : super.scheduleUpdate();
  }

  /** Fires an event that crosses shadow roots. @internal */
  protected emit(type: `ods-${string}`, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #adopt(name: string): void {
    if (name === 'style' || name === 'class' || name.startsWith('aria-')) return;
    const plain = plainName(name);
    if (plain !== name) this.attributeChangedCallback(plain, null, readAttribute(this, plain) ?? null);
    this.requestUpdate();
  }
}

function attributeChange(element: Element): Promise<void> {
  return new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      observer.disconnect();
      resolve();
    }).observe(element, { attributes: true });
  });
}

/** Registers an element. Doing so twice does no harm, as when two pasted snippets each load the script. */
export function define(tag: `ods-${string}`, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
