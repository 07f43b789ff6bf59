import { describe, expect, it } from 'vitest';
import { defineMessages, loadLanguage, registerTranslation, translate } from '../../src/ui/translations.js';

const modules = import.meta.glob('../../src/{ui,widgets}/**/*messages.ts', { eager: true });
const families = Object.values(modules).flatMap((module) => Object.values(module));

const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
const fullForm = (message) => message.other ?? message;

it('gives each family a name of its own', () => {
  const names = families.map(({ family }) => family);
  expect(names).toEqual([...new Set(names)]);
  expect(names).toContain('table');
});

describe.each(['fr', 'ar'])('in %s', (language) => {
  it.each(families)('$family has every text, with the same placeholders', async ({ english, loaders }) => {
    const { default: texts } = await loaders[language]();
    expect(Object.keys(texts).sort()).toEqual(Object.keys(english).sort());
    for (const [key, message] of Object.entries(texts)) {
      const expected = placeholdersOf(fullForm(english[key]));
      expect(placeholdersOf(fullForm(message)), key).toEqual(expected);
      for (const form of formsOf(message)) expect(expected, key).toEqual(expect.arrayContaining(placeholdersOf(form)));
      // French uses `many` only from a million up, where `other` reads the same.
      const categories = language === 'fr' ? ['one', 'other'] : ['zero', 'one', 'two', 'few', 'many', 'other'];
      if (typeof message !== 'string') expect(Object.keys(message), key).toEqual(categories);
    }
  });
});

describe('translate', () => {
  const english = { rows: { one: '{count} row', other: '{count} rows' }, more: 'More', open: 'Open {name}' };
  const french = { rows: { one: '{count} ligne', other: '{count} lignes' }, more: 'Plus', open: 'Ouvrir {name}' };
  const messages = defineMessages('test', english, {
    fr: async () => ({ default: french }),
    ar: () => Promise.reject(new Error('offline')),
  });

  it('fetches a language once, and uses its plurals', async () => {
    await loadLanguage('fr-CA');
    expect(loadLanguage('fr')).toBeUndefined();
    expect(translate('fr-CA', messages, 'rows', { count: 0 })).toBe('0 ligne');
  });

  it('stays in English where a language is unknown or cannot be fetched', async () => {
    expect(loadLanguage('de')).toBeUndefined();
    expect(translate('de', messages, 'rows', { count: 1500 })).toBe('1.500 rows');
    await loadLanguage('ar');
    expect(loadLanguage('ar')).toBeUndefined();
    expect(translate('ar', messages, 'more')).toBe('More');
  });

  it('prefers a host’s texts, and a region’s to its language’s', async () => {
    registerTranslation('fr', { test: { more: 'Davantage' } });
    registerTranslation('fr-CA', { test: { more: 'Encore' } });
    await loadLanguage('fr');
    expect(['fr-FR', 'fr-CA'].map((locale) => translate(locale, messages, 'more'))).toEqual(['Davantage', 'Encore']);
    expect(translate('fr-CA', messages, 'open', { name: 'A' })).toBe('Ouvrir A');
  });

  it('isolates values in a right-to-left sentence', () => {
    registerTranslation('he', { test: { open: 'פתח {name}' } });
    expect(translate('he', messages, 'open', { name: '2024 (draft)' })).toBe('פתח \u20682024 (draft)\u2069');
  });
});
