import { CONTEXTS } from '../../template/roots.js';
import { plainName, readAttribute, splitList } from '../../ui/attributes.js';

// An editor that puts `<p>` round each line has the HTML parser close an open widget at the end of that line, and drop
// its real end tag. What was meant to be inside is then found after it.

/** By tag, what must be around it. */
const PARENTS: Readonly<Partial<Record<string, string>>> = {
  'ods-map-layer-group': 'ods-map',
  'ods-map-layer': 'ods-map',
  'ods-chart-query': 'ods-chart',
  'ods-chart-serie': 'ods-chart-query',
  'ods-facet': 'ods-facets',
  'ods-simple-tab': 'ods-simple-tabs',
};

const NEEDS_CONTEXT = /^ods-(?!spinner|gauge|picto|legend|select|simple-|searchbox|portal)/;

const CONTAINERS = `${CONTEXTS},ods-map-layer-group,${Object.values(PARENTS).join()}`;

/** Puts back inside their contexts and widgets the elements that a page editor's paragraphs cut off from them. */
export function mendParagraphs(within: Element): void {
  const cut = [...within.querySelectorAll(`p :is(${CONTAINERS})`)].filter(endsItsParagraph);
  if (cut.length === 0) return;
  const emptyGroups = cut.filter((one) => one.matches('ods-map-layer-group') && !one.querySelector('ods-map-layer'));
  for (const element of within.querySelectorAll('*')) {
    const latest = (among: readonly Element[], fits: (container: Element) => boolean) =>
      among.findLast((container) => fits(container) && follows(element, container));
    const returnTo = (fits: (container: Element) => boolean) => adopt(latest(cut, fits), element);

    for (const name of contextsWanted(element)) {
      if (!isWithinContext(element, name)) returnTo((one) => declares(one, name));
    }
    const parent = PARENTS[element.localName];
    if (parent && !element.closest(parent)) returnTo((one) => one.matches(parent));
    if (element.localName === 'ods-map-layer' && !element.closest('ods-map-layer-group')) {
      const group = latest(emptyGroups, (one) => one.closest('ods-map') === element.closest('ods-map'));
      // The end tag of a group leaves an empty paragraph behind.
      if (group && !siblingsUpTo(group, element).some(isEmptyParagraph)) adopt(group, element);
    }
  }
}

function endsItsParagraph(container: Element): boolean {
  for (let node: Element = container; node.localName !== 'p'; node = node.parentElement!) {
    for (let next = node.nextSibling; next; next = next.nextSibling) {
      if (next instanceof Element || (next instanceof Text && next.data.trim())) return false;
    }
  }
  return true;
}

function follows(element: Element, container: Element): boolean {
  return container.compareDocumentPosition(element) === Node.DOCUMENT_POSITION_FOLLOWING;
}

function isEmptyParagraph(node: Node): boolean {
  return node instanceof HTMLParagraphElement && node.childElementCount === 0 && !node.textContent.trim();
}

/** The names that an element's attributes and text may be using for contexts. An empty name stands for any. */
function contextsWanted(element: Element): string[] {
  if (element.matches(CONTEXTS)) return [];
  const named = [...element.attributes]
    .filter(({ name }) => /(^|-)context$/.test(plainName(name)))
    .flatMap(({ value }) => splitList(value));
  const expressions = [...element.attributes, ...element.childNodes].flatMap((node) =>
    node instanceof Attr && plainName(node.name).startsWith('ng-')
      ? node.value
      : (node.nodeValue?.match(/\{\{.*?\}\}/gs) ?? []),
  );
  const mentioned = expressions.flatMap((text) => text.match(/(?<![.\w$])\w+(?=\.)/g) ?? []);
  const isBareWidget = NEEDS_CONTEXT.test(element.localName) && named.length === 0;
  return [...named, ...mentioned, ...(isBareWidget ? [''] : [])];
}

function declares(element: Element, name: string): boolean {
  return element.matches(CONTEXTS) && (!name || splitList(readAttribute(element, 'context')).includes(name));
}

function isWithinContext(element: Element | null, name: string): boolean {
  return element !== null && (declares(element, name) || isWithinContext(element.parentElement, name));
}

/** What lies between a container and a later element, down to the block that holds that element. */
function siblingsUpTo(container: Element, element: Element): Node[] {
  let top = container;
  while (!top.parentElement!.contains(element)) top = top.parentElement!;
  // The parser closes nothing beyond the paragraph, so an element outside its parent was never inside.
  if (top.localName !== 'p' && !container.closest('p')?.contains(top)) return [];
  const nodes: Node[] = [];
  for (let node = top.nextSibling; node && !nodes.at(-1)?.contains(element); node = node.nextSibling) nodes.push(node);
  return nodes;
}

function adopt(container: Element | undefined, element: Element): void {
  container?.append(...siblingsUpTo(container, element));
}
