import { plainName } from '../ui/attributes.js';

function spellingOf(node: Node, name: string): string | undefined {
  return node instanceof Element ? node.getAttributeNames().find((other) => plainName(other) === name) : undefined;
}

/** The siblings from an element with `NAME-start` to the one whose `NAME-end` closes it, if there is one. */
export function runFrom(first: Element, name: string): Node[] | undefined {
  const run: Node[] = [];
  let depth = 0;
  for (let node: Node | null = first; node; node = node.nextSibling) {
    run.push(node);
    if (spellingOf(node, `${name}-start`)) depth++;
    if (spellingOf(node, `${name}-end`) && --depth === 0) return run;
  }
  return undefined;
}

/** Removes an attribute, however it is spelt, and gives its value if it was there. */
export function takeAttribute(element: Element, name: string): string | undefined {
  const spelling = spellingOf(element, name);
  if (spelling === undefined) return undefined;
  const value = element.getAttribute(spelling)!;
  element.removeAttribute(spelling);
  return value;
}
