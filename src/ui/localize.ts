import type { ReactiveController, ReactiveElement } from 'lit';
import { selfAndAncestors } from './ancestors.js';
import {
  isRightToLeft,
  loadLanguage,
  translate,
  translationListeners,
  type Messages,
  type MessageValues,
} from './translations.js';

let languageWatcher: MutationObserver | undefined;
const localized = new WeakSet<Element>();
/** The elements whose `dir` is ours, not the page's. */
const turned = new WeakSet<Element>();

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

/** What an element with texts must wait for, so that it never shows them in English first. */
export function awaitedLanguage(element: Element): Promise<unknown> | undefined {
  return localized.has(element) ? loadLanguage(localeOf(element)) : undefined;
}

/** Where a page gives a `lang` and no `dir` with it, the language decides. */
function followLanguageDirection(element: HTMLElement): void {
  if (turned.delete(element)) element.removeAttribute('dir');
  const nearest = [...selfAndAncestors(element)].find((ancestor) => ancestor.matches('[lang],[dir]'));
  const direction = isRightToLeft(localeOf(element)) ? 'rtl' : 'ltr';
  if (!nearest || nearest.hasAttribute('dir') || element.matches(`:dir(${direction})`)) return;
  element.dir = direction;
  turned.add(element);
}

/** Gives one of a family's texts. Numbers among the values are written as the locale does. */
export type Say<Key extends string> = (key: Key, values?: MessageValues) => string;

/** What a module needs to put things in words, without the element that shows them. */
export interface Wording<Key extends string> {
  readonly locale: string;
  readonly say: Say<Key>;
}

/** Gives an element its texts in the page's language, and renders it again when that changes. */
export class Localize<Key extends string> implements ReactiveController, Wording<Key> {
  readonly #host: ReactiveElement;
  readonly #messages: Messages<Key>;
  #locale: string | undefined;

  readonly #refresh = () => {
    followLanguageDirection(this.#host);
    this.#host.requestUpdate();
  };

  constructor(host: ReactiveElement, messages: Messages<Key>) {
    this.#host = host;
    this.#messages = messages;
    localized.add(host);
    host.addController(this);
  }

  get locale(): string {
    return (this.#locale ??= localeOf(this.#host));
  }

  readonly say: Say<Key> = (key, values) => translate(this.locale, this.#messages, key, values);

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
