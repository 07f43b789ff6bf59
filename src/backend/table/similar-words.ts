import { dictionaryValue, type Dictionary } from './dictionary.js';
import { wordIndexOf } from './word-index.js';

/** By code, 1 if the value holds a word that differs from a folded one by at most so many letters. */
export function matchSimilar(dictionary: Dictionary, word: string, slips: number): Uint8Array {
  const { vocabulary, ends, codes } = wordIndexOf(dictionary);
  const matches = new Uint8Array(dictionary.ends.length);
  const isClose = (other: string) => Math.abs(other.length - word.length) <= slips && isNear(word, other, 0, 0, slips);
  for (let token = 1; token < vocabulary.ends.length; token++) {
    if (!dictionaryValue(vocabulary, token).trim().split(' ').some(isClose)) continue;
    for (let index = ends[token - 1]!; index < ends[token]!; index++) matches[codes[index]!] = 1;
  }
  return matches;
}

/** A slip is a letter changed, left out, added, or swapped with the next. */
function isNear(a: string, b: string, fromA: number, fromB: number, slips: number): boolean {
  let [inA, inB] = [fromA, fromB];
  for (; inA < a.length && a[inA] === b[inB]; inA++) inB++;
  if (inA >= a.length || inB >= b.length) return Math.max(a.length - inA, b.length - inB) <= slips;
  return (
    slips > 0 &&
    (isNear(a, b, inA + 1, inB + 1, slips - 1) ||
      isNear(a, b, inA + 1, inB, slips - 1) ||
      isNear(a, b, inA, inB + 1, slips - 1) ||
      (a[inA] === b[inB + 1] && a[inA + 1] === b[inB] && isNear(a, b, inA + 2, inB + 2, slips - 1)))
  );
}
