import { textOf } from '../../template/values.js';
import { wordMatcher } from '../../ui/word-match.js';

export interface Choice {
  readonly label: string;
  readonly value: unknown;
  readonly isChosen: boolean;
}

/**
 * Marks the chosen options. Values compare as text, which is how they come back from an address. A chosen value that
 * is no longer on offer stays listed, so that it can be undone.
 */
export function choicesOf(options: readonly Omit<Choice, 'isChosen'>[], chosen: readonly unknown[]): Choice[] {
  const chosenTexts = new Set(chosen.map(textOf));
  const offeredTexts = new Set(options.map(({ value }) => textOf(value)));
  const withdrawn = chosen.filter((value) => !offeredTexts.has(textOf(value)));
  return [...withdrawn.map((value) => ({ label: textOf(value), value })), ...options].map((option) => ({
    ...option,
    isChosen: chosenTexts.has(textOf(option.value)),
  }));
}

export function matching(choices: readonly Choice[], typed: string): Choice[] {
  const matches = wordMatcher(typed);
  return choices.filter(({ label }) => matches(label));
}

/** The chosen values after a click on one option. */
export function toggled(chosen: readonly unknown[], { value, isChosen }: Choice, isMultiple: boolean): unknown[] {
  if (isChosen) return chosen.filter((other) => textOf(other) !== textOf(value));
  return isMultiple ? [...chosen, value] : [value];
}
