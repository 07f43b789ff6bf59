import { optionalCopy } from '../copies.js';
import type { Directives, Site } from '../directive.js';
import { LOOP_NAMES, loopLocals } from '../loops.js';
import { Rows, type Entry } from '../rows.js';
import { bind, watch } from '../updates.js';
import { textOf } from '../values.js';
import { warn } from '../warn.js';

const REPEAT = /^\s*(.+?)\s+in\s+(.+?)(?:\s+as\s+([\w$]+))?(?:\s+track\s+by\s+(.+?))?\s*$/s;

interface Switch {
  readonly read: () => string;
  readonly cases: Set<string>;
}

const switches = new WeakMap<Element, Switch>();

/** A run of siblings comes in a `<template>`. */
function patternOf(element: Element): Node {
  return element instanceof HTMLTemplateElement ? element.content : element;
}

function linkRepeat({ element, node, variables }: Site, expression: string): void {
  const [, names = '', source = '', alias, tracker] = REPEAT.exec(expression) ?? [];
  if (!LOOP_NAMES.test(names)) return warn(`ng-repeat is written “item in list”, not “${expression}”.`);
  const read = variables.reader(source);
  const rows = new Rows(patternOf(element), node, variables);
  bind(node, {
    update() {
      const collection = read();
      if (alias) variables.set(alias, collection);
      const entries = loopLocals(names, collection).map(({ key, item, locals }, $index): Entry => {
        if (!tracker) return { key: typeof key === 'string' ? key : item, locals };
        return { key: variables.run(tracker, { ...locals, $index, $id: (value: unknown) => value }), locals };
      });
      return rows.show(entries);
    },
  });
}

function showWhile({ element, node, variables }: Site, test: () => unknown): void {
  watch(node, () => Boolean(test()), optionalCopy(patternOf(element), node, variables));
}

export const structureDirectives: Directives = {
  'ng-repeat': { link: linkRepeat },
  'ng-if': { link: (site, expression) => showWhile(site, site.variables.reader(expression)) },
  'ng-switch': {
    link({ element, variables, attributes }, expression) {
      const read = variables.reader(expression || (attributes.get('on') ?? ''));
      switches.set(element, { read: () => (read() === null ? 'null' : textOf(read())), cases: new Set() });
    },
  },
  'ng-switch-when': {
    link(site, stated) {
      const separator = site.attributes.get('ng-switch-when-separator');
      const cases = separator ? stated.split(separator) : [stated];
      const enclosing = switchAround(site);
      for (const value of cases) enclosing?.cases.add(value);
      showWhile(site, () => enclosing && cases.includes(enclosing.read()));
    },
  },
  'ng-switch-default': {
    link(site) {
      const enclosing = switchAround(site);
      // The cases that follow it are not known until the next round.
      let rounds = 0;
      showWhile(site, () => rounds++ > 0 && enclosing && !enclosing.cases.has(enclosing.read()));
    },
  },
};

function switchAround({ node }: Site): Switch | undefined {
  let element = node.parentElement;
  while (element && !switches.has(element)) element = element.parentElement;
  return element ? switches.get(element) : undefined;
}
