import { fold } from '../protocol/fold.js';

/** Makes the test of whether a text holds every typed word, blind to case and accents. */
export function wordMatcher(typed: string): (text: string) => boolean {
  const words = fold(typed).split(/\s+/);
  return (text) => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
}
