import { sequence } from '../table/arrays.js';
import { dictionaryValue, type Dictionary } from '../table/dictionary.js';
import { memoVariants } from '../table/memo.js';
import type { Compare } from './top.js';

const ranksByLocale = memoVariants<Float64Array>();

/** By code, the place of each value in alphabetical order. */
export function ranksOf(dictionary: Dictionary, collator: Intl.Collator): Float64Array {
  return ranksByLocale(dictionary, collator.resolvedOptions().locale, () => {
    const values = Array.from(dictionary.ends, (_, code) => dictionaryValue(dictionary, code));
    const compare: Compare = (a, b) => collator.compare(values[a]!, values[b]!);
    const ordered = Array.from(sequence(values.length).subarray(1)).sort(compare);
    const ranks = new Float64Array(values.length).fill(NaN);
    ordered.forEach((code, place) => {
      const previous = ordered[place - 1];
      ranks[code] = previous !== undefined && compare(previous, code) === 0 ? ranks[previous]! : place;
    });
    return ranks;
  });
}

const collators = memoVariants<Intl.Collator>();

/** Sorts as a language does. An unknown one sorts as English, whatever the machine's own language. */
export function collatorFor(language = 'en'): Intl.Collator {
  return collators(Intl.Collator, language, () => {
    try {
      return new Intl.Collator([language, 'en']);
    } catch {
      return new Intl.Collator('en');
    }
  });
}
