import type { Field } from '../../protocol/dataset.js';
import { pathSeparator } from '../../protocol/fields.js';
import type { Query } from '../../protocol/query.js';
import type { Facet } from '../../protocol/responses.js';
import { canonicalPath } from '../../ui/facet-labels.js';
import { wordMatcher } from '../../ui/word-match.js';

export type ChoiceState = Facet['state'];

/** One value of a facet, as it is offered to the reader. */
export interface Choice {
  readonly name: string;
  readonly path: string;
  readonly count: number;
  readonly state: ChoiceState;
  readonly children: readonly Choice[];
}

interface ChoiceOptions {
  /** Names or paths that go before the others, in this order. */
  readonly first?: readonly string[];
  readonly isHidden?: (choice: Choice) => boolean;
}

/**
 * Lists a facet's values. Their states come from the query, so a click shows before its answer arrives. A chosen value
 * that the answer lacks stays listed at zero, under its ancestors, so that it can be unticked.
 */
export function facetChoices(
  counted: readonly Facet[],
  field: Field,
  query: Query,
  { first = [], isHidden }: ChoiceOptions = {},
): Choice[] {
  const separator = pathSeparator(field);
  const pathsOf = (kind: string) => query.getAll(`${kind}.${field.name}`).map((path) => canonicalPath(path, field));
  const [refined, excluded] = [pathsOf('refine'), pathsOf('exclude')];

  function rank({ name, path }: Choice): number {
    const index = first.findIndex((wanted) => wanted === path || wanted === name);
    return index < 0 ? first.length : index;
  }

  /** `prefix` is what the paths of this level start with. */
  function listLevel(facets: readonly Facet[], chosen: readonly string[], prefix: string): Choice[] {
    const byPath = new Map<string, Omit<Facet, 'state'>>(
      facets.map((facet) => [canonicalPath(facet.path, field), facet]),
    );
    for (const path of chosen) {
      if (byPath.has(path) || [...byPath.keys()].some((key) => isUnder(path, key, field))) continue;
      const name = separator ? path.slice(prefix.length).split(separator)[0]! : path;
      byPath.set(prefix + name, { name, path: prefix + name });
    }
    return [...byPath]
      .map(([key, { name, path, count = 0, facets: below = [] }]): Choice => {
        const deeper = chosen.filter((other) => isUnder(other, key, field));
        const state = excluded.includes(key) ? 'excluded' : refined.includes(key) ? 'refined' : 'displayed';
        const isOpen = state === 'refined' || deeper.length > 0;
        return { name, path, count, state, children: isOpen ? listLevel(below, deeper, key + (separator ?? '')) : [] };
      })
      .filter((choice) => !isHidden?.(choice))
      .sort((a, b) => rank(a) - rank(b));
  }

  return listLevel(counted, [...refined, ...excluded], '');
}

function isUnder(lower: string, upper: string, field: Field): boolean {
  const separator = pathSeparator(field);
  return separator !== undefined && lower.startsWith(upper + separator);
}

/** Whether the value, or one under it, is refined or excluded. */
export function isChosen({ state, children }: Choice): boolean {
  return state !== 'displayed' || children.some(isChosen);
}

export function holdsRefined({ state, children }: Choice): boolean {
  return state === 'refined' || children.some(holdsRefined);
}

/** The values whose label holds every typed word, blind to case and accents, and the chosen ones. */
export function matchingChoices(
  choices: readonly Choice[],
  typed: string,
  labelOf: (choice: Choice) => string,
): Choice[] {
  const matches = wordMatcher(typed);
  return choices.flatMap((choice) => {
    if (matches(`${labelOf(choice)} ${choice.name}`)) return choice;
    const children = matchingChoices(choice.children, typed, labelOf);
    return children.length > 0 || isChosen(choice) ? { ...choice, children } : [];
  });
}

/** Puts a value in a state, whichever it was in, so that contexts which repeat a click end up alike. */
export function choose(query: Query, field: Field, path: string, state: ChoiceState): Query {
  const own = canonicalPath(path, field);
  const [refineKey, excludeKey] = [`refine.${field.name}`, `exclude.${field.name}`];
  const keep = (key: string, isDropped: (other: string) => boolean) =>
    query.getAll(key).filter((other) => !isDropped(canonicalPath(other, field)));

  // Leaving a month out of a chosen year keeps the year; choosing the month replaces the year.
  const isAbove = (other: string) => state === 'refined' && isUnder(own, other, field);
  const refined = keep(refineKey, (other) => other === own || isUnder(other, own, field) || isAbove(other));
  const excluded = keep(excludeKey, (other) => other === own || isAbove(other));
  if (state === 'refined') refined.push(path);
  if (state === 'excluded') excluded.push(path);
  return query.with(refineKey, refined).with(excludeKey, excluded);
}
