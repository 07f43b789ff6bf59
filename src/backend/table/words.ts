import { fold } from '../../protocol/fold.js';

/** Chinese and Japanese put no spaces between words, so each such character counts as one. */
const IDEOGRAPH = '[\\p{Script=Han}\\p{Script=Hiragana}]';
const WORD = new RegExp(`${IDEOGRAPH}\\p{M}*|(?:(?!${IDEOGRAPH})[\\p{L}\\p{N}]\\p{M}*)+`, 'gu');

/** The words of a text, in the form in which they compare. */
export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? [];
}
