/** In a pattern: any run of characters, and any one character. */
export const ANY_RUN = Symbol('any run');
export const ANY_ONE = Symbol('any one');

export type Pattern = readonly (string | typeof ANY_RUN | typeof ANY_ONE)[];

/** Reads a pattern in which each of the characters of `wildcards` stands for any run. */
export function patternOf(text: string, wildcards: string): Pattern {
  return Array.from(text, (character) => (wildcards.includes(character) ? ANY_RUN : character));
}

/** Only the last wildcard is ever gone back to, so no pattern can take exponential time as a regular expression might. */
export function matchesPattern(text: string, pattern: Pattern): boolean {
  const characters = Array.from(text);
  let next = 0;
  let afterRun = -1;
  let runEnd = 0;
  for (let at = 0; at < characters.length;) {
    if (pattern[next] === ANY_RUN) {
      afterRun = ++next;
      runEnd = at;
    } else if (pattern[next] === ANY_ONE || pattern[next] === characters[at]) {
      next++;
      at++;
    } else {
      if (afterRun < 0) return false;
      // The last run takes one more character, and what follows it is tried again.
      next = afterRun;
      at = ++runEnd;
    }
  }
  return pattern.slice(next).every((piece) => piece === ANY_RUN);
}
