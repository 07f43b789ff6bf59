import { fold } from '../../protocol/fold.js';
import { textOf } from '../../template/values.js';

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
  const words = fold(typed).split(/\s+/).filter(Boolean);
  return choices.filter(({ label }) => words.every((word) => fold(label).includes(word)));
}

/** The chosen values after a click on one option. */
export function toggled(chosen: readonly unknown[], { value, isChosen }: Choice, isMultiple: boolean): unknown[] {
  if (isChosen) return chosen.filter((other) => textOf(other) !== textOf(value));
  return isMultiple ? [...chosen, value] : [value];
}

/** The option that a key leads to, if it is one that moves. */
export function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const moves: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 8,
    PageUp: -8,
    Home: -count,
    End: count,
  };
  const move = moves[key];
  return move === undefined ? undefined : Math.max(Math.min(index + move, count - 1), 0);
}
