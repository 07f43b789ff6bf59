/** A text with `{name}` placeholders, or one for each plural category of `{count}`. */
type Message = string | Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

type Texts<Key extends string = string> = Readonly<Record<Key, Message>>;

/** How to fetch each language that comes with the widgets. */
type Loaders<Key extends string> = Readonly<Record<'fr' | 'ar', () => Promise<{ default: Texts<Key> }>>>;

/** The texts of one family of widgets. */
export interface Messages<Key extends string> {
  readonly family: string;
  readonly english: Texts<Key>;
  readonly loaders: Loaders<Key>;
}

/** By family, then by key. */
export type Translation = Readonly<Record<string, Texts>>;

export type MessageValues = Readonly<Record<string, string | number>>;

/** Every family whose code is on the page. */
const families: Messages<string>[] = [];

// Each of these is by `language family`.
const registered = new Map<string, Texts>();
const builtIn = new Map<string, Texts>();
const requests = new Map<string, Promise<unknown>>();

/** Called when any text may have changed. */
export const translationListeners = new Set<() => void>();

export function languageOf(locale: string): string {
  return locale.replace(/-.*/, '');
}

export function isRightToLeft(locale: string): boolean {
  return /^(ar|ckb|dv|fa|he|ps|ur|yi)\b/.test(locale);
}

/** The type checker refuses a translation that lacks a key. */
export function defineMessages<Key extends string>(
  family: string,
  english: Texts<Key>,
  loaders: Loaders<NoInfer<Key>>,
): Messages<Key> {
  const messages = { family, english, loaders };
  families.push(messages);
  return messages;
}

/** Fetches what the families on the page still lack of a language. With nothing to wait for, it returns nothing. */
export function loadLanguage(locale: string): Promise<unknown> | undefined {
  const language = languageOf(locale);
  const awaited = families.flatMap(({ family, loaders }) => {
    const id = `${language} ${family}`;
    const load = (loaders as Partial<Record<string, Loaders<string>['fr']>>)[language];
    if (!load || builtIn.has(id)) return [];
    // A family whose texts cannot be fetched stays in English.
    const request =
      requests.get(id) ??
      load().then(
        (texts) => builtIn.set(id, texts.default),
        () => builtIn.set(id, {}),
      );
    requests.set(id, request);
    return request;
  });
  return awaited.length > 0 ? Promise.all(awaited) : undefined;
}

/** Adds a language, or rewords some texts of one. What it leaves out stays as it was. */
export function registerTranslation(language: string, translation: Translation): void {
  for (const [family, texts] of Object.entries(translation)) {
    const id = `${language.toLowerCase()} ${family}`;
    registered.set(id, { ...registered.get(id), ...texts });
  }
  for (const listener of translationListeners) listener();
}

export function translate<Key extends string>(
  locale: string,
  { family, english }: Messages<Key>,
  key: Key,
  values: MessageValues = {},
): string {
  const id = `${languageOf(locale)} ${family}`;
  const translated =
    registered.get(`${locale.toLowerCase()} ${family}`)?.[key] ?? registered.get(id)?.[key] ?? builtIn.get(id)?.[key];
  const message = translated ?? english[key];
  const category = () => new Intl.PluralRules(translated ? locale : 'en').select(Number(values.count));
  const text = typeof message === 'string' ? message : (message[category()] ?? message.other);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name]?.toLocaleString(locale) ?? placeholder;
    // Isolated, a Latin name or a negative number keeps its order inside a sentence that runs the other way.
    return isRightToLeft(locale) ? `\u2068${value}\u2069` : value;
  });
}
