import { fold } from '../../protocol/fold.js';

/** Chinese and Japanese put no spaces between words, so each such character counts as one. So does an emoji. */
const IDEOGRAPH = '[\\p{Script=Han}\\p{Script=Hiragana}\\p{Emoji_Presentation}]';
const WORD = new RegExp(`${IDEOGRAPH}[\\u3099\\u309a]?|(?:(?!${IDEOGRAPH})[\\p{L}\\p{N}]\\p{M}*)+`, 'gu');

/** The words of a text, in the form in which they compare. */
export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? [];
}
