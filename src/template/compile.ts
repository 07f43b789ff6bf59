import { selfAndAncestors } from '../ui/ancestors.js';
import { plainName } from '../ui/attributes.js';
import { attributeWriter } from './attribute-writer.js';
import { registry, type Directive, type Site } from './directive.js';
import { escapeCss, hasExpressions, interpolator, type InterpolationOptions } from './interpolation.js';
import { runFrom, takeAttribute } from './runs.js';
import { resume, watch } from './updates.js';
import type { Variables } from './variables.js';
import { warn } from './warn.js';

/** The directives that decide whether, and how many times, their element exists. The first goes outermost. */
const STRUCTURES = ['ng-switch-when', 'ng-switch-default', 'ng-repeat', 'ng-if'];

/** Attributes that are read elsewhere, or that need nothing done. */
const SETTLED =
  /^(ng-(app|csp|strict-di|true-value|false-value|trim|switch-when-separator)|ods-(hold|auto-resize|widget-tooltip))$/;

const compiled = new WeakSet<Node>();
/** Elements whose content is data, or is some widget's to render. */
const sealed = new WeakSet<Node>();
const variablesOfElement = new WeakMap<Element, Variables>();

/** The variables at an element, if it is in a template. */
export function variablesAt(element: Element): Variables | undefined {
  for (const ancestor of selfAndAncestors(element)) {
    const variables = variablesOfElement.get(ancestor);
    if (variables) return variables;
  }
  return undefined;
}

export function isSealed(element: Element): boolean {
  return sealed.has(element);
}

export function isCompiled(node: Node): boolean {
  return compiled.has(node);
}

/** Takes up every binding under a node that was moved, or put back in the page. */
export function resumeAll(node: Node): void {
  resume(node);
  node.childNodes.forEach(resumeAll);
}

/** Makes markup follow its variables. Each node is compiled once, so what a binding writes never is. */
export function compile(node: Node, variables: Variables): void {
  if (compiled.has(node)) return;
  compiled.add(node);
  if (node instanceof Element) compileElement(node, variables);
  else if (node instanceof Text) compileText(node, variables);
}

/** Marks an element whose text or attributes hold data, so that even a copy of it is not taken for a template. */
export function markAsData(element: Element | null, text = '{{'): void {
  if (text.includes('{{')) element?.setAttribute('ng-non-bindable', '');
}

/** Keeps an attribute filled in. */
export function bindAttribute(site: Site, name: string, text: string, options: InterpolationOptions = {}): void {
  const { element, variables } = site;
  const write = attributeWriter(element, name);
  if (!write) return;
  const escape = name === 'style' ? escapeCss : options.escape;
  watch(element, interpolator(text, variables, { ...options, escape }), (filled) => {
    write(filled);
    markAsData(element, filled ?? '');
  });
}

function compileText(node: Text, variables: Variables): void {
  if (!hasExpressions(node.data) || isWrittenByLit(node)) return;
  const escape = node.parentElement?.localName === 'style' ? escapeCss : undefined;
  watch(node, interpolator(node.data, variables, { escape }), (filled = '') => {
    node.data = filled;
    markAsData(node.parentElement, filled);
  });
}

/** An application's `${value}` is data to it. */
function isWrittenByLit({ previousSibling: marker }: Text): boolean {
  return marker instanceof Comment && marker.data.startsWith('?lit$');
}

function compileElement(element: Element, outer: Variables): void {
  const spellings = new Map<string, string>();
  for (const spelling of element.getAttributeNames()) {
    const name = plainName(spelling);
    if (name === spelling || !spellings.has(name)) spellings.set(name, spelling);
  }
  if (spellings.has('ng-non-bindable') || element.localName === 'script') return void sealed.add(element);

  // The loader's mark, which it lifts from the markup that it found, would otherwise stay on every copy of that.
  if (element.getAttribute('ods-hold') === 'markup') element.removeAttribute('ods-hold');
  const opening = STRUCTURES.find((name) => spellings.has(`${name}-start`));
  if (opening) return compileRun(element, opening, outer);

  const attributes = new Map([...spellings].map(([name, spelling]) => [name, element.getAttribute(spelling)!]));
  const directives = [...registry.directives]
    .filter(([name]) => attributes.has(name) || name === element.localName)
    .sort(([, one], [, other]) => Number(!one.opensScope) - Number(!other.opensScope));
  const structure = STRUCTURES.find((name) => attributes.has(name));
  if (structure) return compileStructure(element, structure, { variables: outer, attributes }, directives);

  if (element.localName.startsWith('ng-') && !registry.directives.has(element.localName)) {
    warn(`<${element.localName}> is not supported.`);
  }
  const variables = directives.some(([, { opensScope }]) => opensScope) ? outer.child() : outer;
  const site = { element, node: element, variables, attributes };
  variablesOfElement.set(element, variables);
  for (const { name: spelling, value } of [...element.attributes]) {
    // Beside `title`, `data-title` is an attribute in its own right.
    if (spellings.get(plainName(spelling)) === spelling) compileAttribute(site, plainName(spelling), spelling);
    else if (hasExpressions(value)) bindAttribute(site, spelling, value);
  }
  for (const [name, { link }] of directives) link(site, attributes.get(name) ?? '');
  if (element.classList.contains('ng-cloak')) element.classList.remove('ng-cloak');

  if (directives.some(([, { ownsContent }]) => ownsContent)) sealed.add(element);
  else for (const child of [...element.childNodes]) compile(child, variables);
}

function compileAttribute(site: Site, name: string, spelling: string): void {
  const { element, attributes } = site;
  const text = attributes.get(name)!;
  if (name === 'ng-cloak') {
    element.removeAttribute(spelling);
  } else if (name.startsWith('ng-attr-')) {
    // Attribute names lose their case in HTML, so `viewBox` is written `view_box`.
    const target = spelling.replace(/^.*?ng.attr./, '').replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    bindAttribute(site, target, text, { allOrNothing: true });
  } else if (/^(ng|ods)-/.test(name)) {
    const isKnown = [...registry.directives.keys()].some((known) => name === known || isCompanion(name, known, site));
    const isCompanionOfUnknown = [...attributes.keys()].some((other) => name.startsWith(`${other}-`));
    if (!isKnown && !isCompanionOfUnknown && !SETTLED.test(name)) warn(`the attribute “${name}” is not supported.`);
  } else if (registry.bindWidgetAttribute && isWidget(site) && name !== 'class' && name !== 'style') {
    registry.bindWidgetAttribute(site, name, spelling);
  } else if (hasExpressions(text)) {
    if (spelling === 'class' || spelling === 'style') element.removeAttribute(spelling);
    bindAttribute(site, spelling, text);
  }
}

function isCompanion(name: string, directive: string, { attributes }: Site): boolean {
  return name.startsWith(`${directive}-`) && attributes.has(directive);
}

function isWidget({ element, attributes }: Site): boolean {
  return (
    element.localName.startsWith('ods-') ||
    attributes.has('ods-dataset-context') ||
    attributes.has('ods-catalog-context')
  );
}

/** Treats the siblings from `NAME-start` to its `NAME-end` as one element with the attribute `NAME`. */
function compileRun(first: Element, structure: string, variables: Variables): void {
  const run = runFrom(first, structure);
  if (!run) return warn(`${structure}-start needs an element with ${structure}-end after it.`);
  const holder = document.createElement('template');
  holder.setAttribute(structure, takeAttribute(first, `${structure}-start`) ?? '');
  takeAttribute(run.at(-1) as Element, `${structure}-end`);
  first.before(holder);
  holder.content.append(...run);
  for (const node of run) compiled.add(node);
  compile(holder, variables);
}

/** Puts a comment in the element's place. The element becomes the pattern of the copies that go after the comment. */
function compileStructure(
  element: Element,
  structure: string,
  { variables: outer, attributes }: Pick<Site, 'variables' | 'attributes'>,
  directives: readonly (readonly [string, Directive])[],
): void {
  const expression = attributes.get(structure)!;
  const names: readonly string[] = expression.match(/(?<![.\w$])[\w$]+/g) ?? [];
  const earlier = directives.filter(([name, { provides }]) =>
    provides?.(attributes.get(name) ?? '').some((variable) => names.includes(variable)),
  );
  const node = document.createComment('');
  compiled.add(node);
  element.replaceWith(node);
  for (const spelling of element.getAttributeNames()) {
    const name = plainName(spelling);
    const isSpent = name === structure || earlier.some(([other]) => `${name}-`.startsWith(`${other}-`));
    if (isSpent) element.removeAttribute(spelling);
  }
  const site = { element, node, attributes, variables: earlier.length > 0 ? outer.child() : outer };
  for (const [name, { link }] of earlier) link(site, attributes.get(name) ?? '');
  registry.directives.get(structure)?.link(site, expression);
}
