import { hasExpressions, interpolator } from './interpolation.js';
import { takeAttribute } from './runs.js';
import { Variables, type Locals } from './variables.js';
import { loopLocals } from './loops.js';
import { textOf } from './values.js';

/** Nested loops multiply, and a dataset's template could be written to hang the page. */
const MOST_COPIES = 1000;

/**
 * Fills in a template that came with a dataset. It reads the given values and nothing else, assigns nothing and follows
 * no changes. The result is as untrusted as the template: sanitise it.
 */
export function fillIn(markup: string, values: Locals, locale: string): string {
  const { body } = new DOMParser().parseFromString(markup, 'text/html');
  fillChildren(body, new Variables({ locale: () => locale, readOnly: true }, values), { copiesLeft: MOST_COPIES });
  return body.innerHTML;
}

interface Allowance {
  copiesLeft: number;
}

function fillChildren(parent: Element, variables: Variables, allowance: Allowance): void {
  for (const node of [...parent.childNodes]) {
    if (node instanceof Element) fillElement(node, variables, allowance);
    else if (node instanceof Text) node.data = interpolator(node.data, variables)() ?? '';
  }
}

function fillElement(element: Element, variables: Variables, allowance: Allowance): void {
  const loop = takeAttribute(element, 'ng-repeat');
  if (loop !== undefined) return repeat(element, loop, variables, allowance);

  const test = (name: string) => {
    const expression = takeAttribute(element, name);
    return expression === undefined ? undefined : Boolean(variables.run(expression));
  };
  if (test('ng-if') === false || test('ng-show') === false || test('ng-hide')) return element.remove();

  for (const attribute of element.attributes) {
    if (hasExpressions(attribute.value)) attribute.value = interpolator(attribute.value, variables)() ?? '';
  }
  for (const name of ['href', 'src']) {
    const address = takeAttribute(element, `ng-${name}`);
    if (address) element.setAttribute(name, address);
  }
  const text = takeAttribute(element, 'ng-bind');
  const html = takeAttribute(element, 'ng-bind-html');
  if (text) element.textContent = textOf(variables.run(text));
  else if (html) element.innerHTML = textOf(variables.run(html));
  else fillChildren(element, variables, allowance);
}

function repeat(element: Element, loop: string, variables: Variables, allowance: Allowance): void {
  const [names = '', source = ''] = loop.split(/\s+(?:in|track\s+by)\s+/);
  for (const [$index, { locals }] of loopLocals(names, variables.run(source)).entries()) {
    if (allowance.copiesLeft-- <= 0) break;
    const copy = element.cloneNode(true) as Element;
    element.before(copy);
    fillElement(copy, variables.child({ ...locals, $index }), allowance);
  }
  element.remove();
}
