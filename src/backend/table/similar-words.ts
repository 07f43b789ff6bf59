import { dictionaryValue, type Dictionary } from './dictionary.js';
import { isNear } from './slips.js';
import { wordIndexOf } from './word-index.js';

/** By code, 1 if the value holds a word that differs from a folded one by at most so many letters. */
export function matchSimilar(dictionary: Dictionary, word: string, slips: number): Uint8Array {
  const { vocabulary, ends, codes } = wordIndexOf(dictionary);
  const matches = new Uint8Array(dictionary.ends.length);
  const isClose = (other: string) => isNear(word, other, slips);
  for (let token = 1; token < vocabulary.ends.length; token++) {
    if (!dictionaryValue(vocabulary, token).trim().split(' ').some(isClose)) continue;
    for (let index = ends[token - 1]!; index < ends[token]!; index++) matches[codes[index]!] = 1;
  }
  return matches;
}
