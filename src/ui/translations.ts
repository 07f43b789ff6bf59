/** A text with `{name}` placeholders, or one for each plural category of `{count}`. */
export type Message = string | Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

/** The English texts of one family of widgets. */
export interface Messages<Key extends string> {
  readonly family: string;
  readonly english: Readonly<Record<Key, Message>>;
}

/** By family, then by key. */
export type Translation = Readonly<Record<string, Readonly<Record<string, Message>>>>;

export type MessageValues = Readonly<Record<string, string | number>>;

const translations = new Map<string, Map<string, Message>>();

/** Called when any text may have changed. */
export const translationListeners = new Set<() => void>();

export function defineMessages<Key extends string>(family: string, english: Record<Key, Message>): Messages<Key> {
  return { family, english };
}

/** Adds a language, or rewords some texts of one. What it leaves out stays in English. */
export function registerTranslation(language: string, translation: Translation): void {
  const known = translations.get(language.toLowerCase()) ?? new Map<string, Message>();
  for (const [family, messages] of Object.entries(translation)) {
    for (const [key, message] of Object.entries(messages)) known.set(`${family}.${key}`, message);
  }
  translations.set(language.toLowerCase(), known);
  for (const listener of translationListeners) listener();
}

export function translate<Key extends string>(
  locale: string,
  { family, english }: Messages<Key>,
  key: Key,
  values: MessageValues = {},
): string {
  const lookUp = (language = '') => translations.get(language.toLowerCase())?.get(`${family}.${key}`);
  const translated = lookUp(locale) ?? lookUp(locale.split('-')[0]);
  const message = translated ?? english[key];
  const category = () => new Intl.PluralRules(translated ? locale : 'en').select(Number(values.count));
  const text = typeof message === 'string' ? message : (message[category()] ?? message.other);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => values[name]?.toLocaleString(locale) ?? placeholder);
}
