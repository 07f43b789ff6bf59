import type { Field } from '../../protocol/dataset.js';
import { valueSeparator } from '../../protocol/fields.js';
import { dictionaryValue, findCode, type Dictionary } from '../table/dictionary.js';
import { textFacetIndex, type FacetIndex } from '../table/facet-index.js';
import type { TextColumn } from '../table/table.js';
import { matchWord } from '../table/word-index.js';
import { wordsOf } from '../table/words.js';
import type { WordsFilter } from './filter.js';

/** By code, 0 unless the value matches. Each distinct value is tested once, however many rows have it. */
export type Matches = Uint8Array;

/** Gives nothing when it is plain that no value matches. */
export function matchWords(dictionary: Dictionary, { words, lastIsPrefix }: WordsFilter): Matches | undefined {
  const matches = matchWord(dictionary, words.at(-1)!, lastIsPrefix);
  if (!matches || words.length === 1) return matches;

  for (const word of new Set(words.slice(0, -1))) {
    const holdsWord = matchWord(dictionary, word, false);
    if (!holdsWord) return undefined;
    for (let code = 1; code < matches.length; code++) if (holdsWord[code] === 0) matches[code] = 0;
  }

  // The index knows nothing of order, so the values that hold every word are read.
  const phrase = ` ${words.join(' ')}${lastIsPrefix ? '' : ' '}`;
  const holdsPhrase = (value: string) => ` ${wordsOf(value).join(' ')} `.includes(phrase);
  for (let code = 1; code < matches.length; code++) {
    if (matches[code] !== 0 && !holdsPhrase(dictionaryValue(dictionary, code))) matches[code] = 0;
  }
  return matches;
}

export function matchExact(column: TextColumn, field: Field, value: string): Matches {
  const matches = valueSeparator(field)
    ? matchNodes(textFacetIndex(column, field, ''), [value])
    : new Uint8Array(column.dictionary.ends.length);
  const code = findCode(column.dictionary, value);
  if (code !== 0) matches[code] = 1;
  return matches;
}

export function matchStart({ text, ends }: Dictionary, prefix: string): Matches {
  const matches = new Uint8Array(ends.length);
  for (let code = 1; code < ends.length; code++) {
    const start = ends[code - 1]!;
    if (ends[code]! - start >= prefix.length && text.startsWith(prefix, start)) matches[code] = 1;
  }
  return matches;
}

/** The values that count towards any of the paths of a facet. */
export function matchNodes(index: FacetIndex, paths: readonly string[]): Matches {
  const { codeCount, tree } = index;
  const isWanted = new Uint8Array(tree?.parents.length ?? codeCount);
  for (const path of paths) isWanted[index.nodeOf(path)] = 1;
  isWanted[0] = 0;
  if (!tree) return isWanted;

  const matches = new Uint8Array(codeCount);
  for (let code = 1, at = 0; code < codeCount; code++) {
    for (; at < tree.ends[code]!; at++) matches[code]! |= isWanted[tree.nodes[at]!]!;
  }
  return matches;
}
