import { translate } from './translations.js';
import { typeMessages } from './type-messages.js';

/** A field's type in a reader's words. A portal may have types that we have no word for. */
export function typeLabel(type: string, locale: string): string {
  const isKnown = Object.hasOwn(typeMessages.english, type);
  return isKnown ? translate(locale, typeMessages, type as keyof typeof typeMessages.english) : type;
}
