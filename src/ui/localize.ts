import type { ReactiveController, ReactiveElement } from 'lit';
import { selfAndAncestors } from './ancestors.js';
import { translate, translationListeners, type Messages, type MessageValues } from './translations.js';

let languageWatcher: MutationObserver | undefined;

/** The nearest `lang`, or else the browser's language. */
export function localeOf(element: Element): string {
  for (const ancestor of selfAndAncestors(element)) {
    const stated = ancestor.getAttribute('lang');
    try {
      if (stated) return new Intl.Locale(stated.replace('_', '-')).toString();
    } catch {
      // A malformed tag would make every Intl call throw: look further out.
    }
  }
  return navigator.language.replace(/@.*/, '');
}

/** Gives an element its texts in the page's language, and renders it again when that changes. */
export class Localize<Key extends string> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #messages: Messages<Key>;
  readonly #refresh = () => this.#host.requestUpdate();
  #locale: string | undefined;

  constructor(host: ReactiveElement, messages: Messages<Key>) {
    this.#host = host;
    this.#messages = messages;
    host.addController(this);
  }

  get locale(): string {
    return (this.#locale ??= localeOf(this.#host));
  }

  /** Numbers among the values are written as the locale does. */
  say(key: Key, values?: MessageValues): string {
    return translate(this.locale, this.#messages, key, values);
  }

  hostConnected(): void {
    translationListeners.add(this.#refresh);
    languageWatcher ??= new MutationObserver(() => translationListeners.forEach((listener) => listener()));
    languageWatcher.observe(document, { attributeFilter: ['lang'], subtree: true });
    this.#refresh();
  }

  hostUpdate(): void {
    this.#locale = undefined;
  }

  hostDisconnected(): void {
    translationListeners.delete(this.#refresh);
  }
}
