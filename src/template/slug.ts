import { fold } from '../protocol/fold.js';

/** A text's words in lower case and without accents, joined by dashes. */
export function slugOf(text: string): string {
  return (fold(text).match(/[\p{L}\p{N}_]+/gu) ?? []).join('-');
}
