import { Copy } from './copies.js';
import { isObject, jsonOf } from './values.js';
import type { Locals, Variables } from './variables.js';

export interface Entry {
  /** What tells this entry from the others: by identity if it can be, or else by content. */
  readonly key: unknown;
  readonly locals: Locals;
}

interface Row {
  key: unknown;
  locals: Locals;
  readonly copy: Copy;
}

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]';

/** One copy of some markup for each entry of a list. A row whose entry stays keeps its nodes and its state. */
export class Rows {
  readonly #pattern: Node;
  readonly #anchor: ChildNode;
  readonly #variables: Variables;
  #rows: Row[] = [];

  constructor(pattern: Node, anchor: ChildNode, variables: Variables) {
    this.#pattern = pattern;
    this.#anchor = anchor;
    this.#variables = variables;
  }

  /** Tells whether rows were added, removed or moved. */
  show(entries: readonly Entry[]): boolean {
    const before = this.#rows;
    const isUnchanged = entries.length === before.length && entries.every((entry, at) => isRowOf(before[at]!, entry));
    if (isUnchanged) return false;

    const restoreFocus = this.#noteFocus();
    const kept = matchRows(before, entries);
    const keptRows = new Set(kept);
    for (const row of before) if (!keptRows.has(row)) row.copy.remove();
    let last = this.#anchor;
    this.#rows = entries.map(({ key, locals }, index) => {
      const all = { ...locals, ...position(index, entries.length) };
      const known = kept[index]?.copy;
      known?.variables.define(all);
      known?.placeAfter(last);
      const copy = known ?? new Copy(this.#pattern, last, this.#variables.child(all));
      last = copy.end;
      return { key, locals, copy };
    });
    restoreFocus();
    return (
      before.length !== entries.length ||
      before.some((row, at) => row !== kept[at] || jsonOf(row.locals) !== jsonOf(entries[at]!.locals))
    );
  }

  /** If the focused control is moved or replaced, the focus goes back to it or to the one that took its place. */
  #noteFocus(): () => void {
    const focused = document.activeElement;
    const index = this.#anchor.parentNode?.contains(focused) ? this.#controls.indexOf(focused as HTMLElement) : -1;
    return () => {
      if (index < 0 || document.activeElement === focused) return;
      const controls = this.#controls;
      const heir = focused?.isConnected ? (focused as HTMLElement) : (controls[index] ?? controls.at(-1));
      heir?.focus({ preventScroll: true });
    };
  }

  get #controls(): HTMLElement[] {
    return this.#rows
      .flatMap(({ copy }) => copy.nodes.filter((node) => node instanceof HTMLElement))
      .flatMap((element) => [element, ...element.querySelectorAll<HTMLElement>(FOCUSABLE)])
      .filter((element) => element.matches(FOCUSABLE));
  }
}

function isRowOf(row: Row, { key, locals }: Entry): boolean {
  return Object.is(row.key, key) && Object.keys(locals).every((name) => Object.is(row.locals[name], locals[name]));
}

/** For each entry, the row that can go on showing it. */
function matchRows(rows: readonly Row[], entries: readonly Entry[]): (Row | undefined)[] {
  const matches = entries.map((): Row | undefined => undefined);
  const free = new Set(rows);
  for (const print of [(key: unknown) => key, (key: unknown) => (isObject(key) ? jsonOf(key) : key)]) {
    const byPrint = new Map<unknown, Row[]>();
    for (const row of [...free].reverse()) {
      const printed = print(row.key);
      if (!byPrint.get(printed)?.push(row)) byPrint.set(printed, [row]);
    }
    entries.forEach(({ key }, index) => {
      const row = byPrint.size === 0 || matches[index] ? undefined : byPrint.get(print(key))?.pop();
      if (row && free.delete(row)) matches[index] = row;
    });
  }
  return matches;
}

function position($index: number, count: number): Locals {
  const [$first, $last, $even] = [$index === 0, $index === count - 1, $index % 2 === 0];
  return { $index, $first, $last, $middle: !$first && !$last, $even, $odd: !$even };
}
