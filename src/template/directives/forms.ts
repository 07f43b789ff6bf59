import { markAsData } from '../compile.js';
import type { Directives, Site } from '../directive.js';
import { bind, updateNow, watch } from '../updates.js';
import { isMissing, isSame, textOf } from '../values.js';
import { warn } from '../warn.js';
import { controlOf, offers, timingOf } from './controls.js';
import { loopLocals } from '../loops.js';

/** `VALUE as LABEL group by GROUP disable when DISABLED for NAMES in SOURCE track by TRACKER` */
const OPTIONS = new RegExp(
  String.raw`^\s*(.+?)${clause('as')}${clause('group by')}${clause('disable when')}` +
    String.raw`\s+for\s+(.+?)\s+in\s+(.+?)${clause('track by')}\s*$`,
  's',
);

/** The pattern of an optional expression after some keywords. */
function clause(keywords: string): string {
  return String.raw`(?:\s+${keywords.replace(' ', '\\s+')}\s+(.+?))?`;
}

function linkModel(site: Site, target: string): void {
  const { element, variables, attributes } = site;
  const control = controlOf(site);
  if (!control) return warn(`ng-model works on inputs, selects and text areas, not on <${element.localName}>.`);
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The reader's choice has yet to reach the model, which must not undo it. */
  let isAhead = false;

  const commit = () => {
    isAhead = false;
    const value = control.read();
    if (!isSame(value, variables.run(target))) {
      variables.assign(target, value);
      variables.run(attributes.get('ng-change') ?? '');
    }
    updateNow();
  };
  element.addEventListener(control.event, () => (isAhead = true));
  for (const [event, delay] of timingOf(site, control)) {
    element.addEventListener(event, () => {
      clearTimeout(timer);
      if (delay > 0) timer = setTimeout(commit, delay);
      else if (isAhead) commit();
    });
  }
  const commitEarly = () => isAhead && commit();
  element.closest('form')?.addEventListener('submit', commitEarly, { capture: true });

  const read = variables.reader(target);
  if (!control.hasOptions) return watch(element, read, (value) => control.show(value));
  // Between a click and its `change` event, the control is ahead too.
  element.addEventListener('input', () => (isAhead = true));
  element.addEventListener(
    'click',
    () => {
      if (element instanceof HTMLInputElement && !isSame(control.read(), read())) isAhead = true;
    },
    { capture: true },
  );
  bind(element, {
    update() {
      if (!isAhead) control.show(read());
      return false;
    },
  });
}

function linkOptions({ element, variables }: Site, expression: string): void {
  const [, value = '', label = value, group, disabled, names = '', source = '', tracker] =
    OPTIONS.exec(expression) ?? [];
  if (!source) return warn(`ng-options is written “item.label for item in list”, not “${expression}”.`);
  const read = variables.reader(source);
  const describe = () =>
    loopLocals(names, read()).map(({ item, locals }) => {
      const run = (text?: string) => (text ? variables.run(text, locals) : undefined);
      const offered = label === value ? item : run(value);
      return { offered, label: textOf(run(label)), group: run(group), disabled: run(disabled), track: run(tracker) };
    });
  const trackOf = (model: unknown) => tracker && variables.run(tracker, loopLocals(names, [model])[0]?.locals);

  let added: Element[] = [];
  watch(element, describe, (described) => {
    for (const old of added) old.remove();
    const groups = new Map<string, HTMLOptGroupElement>();
    const children = described.map(({ offered, label, group, disabled, track }, index) => {
      const option = Object.assign(new Option(label, String(index)), { disabled: Boolean(disabled) });
      const matches = tracker ? (model: unknown) => isSame(model, offered) || trackOf(model) === track : undefined;
      offers.set(option, { value: offered, matches });
      if (isMissing(group)) return option;
      const name = textOf(group);
      if (!groups.has(name)) groups.set(name, Object.assign(document.createElement('optgroup'), { label: name }));
      groups.get(name)!.append(option);
      return groups.get(name)!;
    });
    added = [...new Set(children)];
    for (const child of added) markAsData(child);
    element.append(...added);
  });
}

export const formDirectives: Directives = {
  'ng-value': {
    link({ element, variables }, expression) {
      watch(element, variables.reader(expression), (value) => {
        offers.set(element, { value });
        element.setAttribute('value', textOf(value));
        markAsData(element, textOf(value));
      });
    },
  },
  'ng-options': { link: linkOptions },
  'ng-model': { link: linkModel },
  'ng-change': {
    link({ element, variables, attributes }, statements) {
      if (attributes.has('ng-model')) return;
      element.addEventListener('change', () => {
        variables.run(statements);
        updateNow();
      });
    },
  },
};
