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
    if (pattern[next] === ANY_RUN) [afterRun, runEnd] = [++next, at];
    else if (pattern[next] === ANY_ONE || pattern[next] === characters[at]) [next, at] = [next + 1, at + 1];
    else if (afterRun >= 0) [next, at] = [afterRun, ++runEnd];
    else return false;
  }
  return pattern.slice(next).every((piece) => piece === ANY_RUN);
}
