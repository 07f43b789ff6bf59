import { compile } from './compile.js';
import type { Variables } from './variables.js';

const bodies = new WeakMap<Element, DocumentFragment>();

/**
 * The markup inside an element, as its author wrote it. It is moved into a `<template>`, where it neither shows nor
 * loads anything, and where it survives the page being copied.
 */
export function captureBody(element: Element): DocumentFragment {
  if (!bodies.has(element)) {
    const isBlank = (node: Node) =>
      node instanceof Element ? node.matches('br, p:empty') : node instanceof Comment || !node.textContent?.trim();
    const first = element.firstElementChild;
    const holder = first instanceof HTMLTemplateElement ? first : document.createElement('template');
    if (holder !== first && ![...element.childNodes].every(isBlank)) holder.content.append(...element.childNodes);
    element.replaceChildren(...(holder.content.hasChildNodes() ? [holder] : []));
    bodies.set(element, holder.content);
  }
  return bodies.get(element)!;
}

/** A live copy of some markup. It stands between two comments, since its own nodes may come and go. */
export class Copy {
  readonly variables: Variables;
  readonly #start = document.createComment('');
  readonly end = document.createComment('');

  constructor(pattern: Node, after: ChildNode, variables: Variables) {
    this.variables = variables;
    after.after(this.#start, document.importNode(pattern, true), this.end);
    for (const node of this.nodes) compile(node, variables);
  }

  get nodes(): ChildNode[] {
    const nodes: ChildNode[] = [];
    for (let node: ChildNode | null = this.#start; node; node = node === this.end ? null : node.nextSibling) {
      nodes.push(node);
    }
    return nodes;
  }

  placeAfter(node: ChildNode): void {
    if (node.nextSibling !== this.#start) node.after(...this.nodes);
  }

  remove(): void {
    for (const node of this.nodes) node.remove();
  }
}

/** Markup that is in the page only some of the time. Each showing starts afresh, with variables of its own. */
export function optionalCopy(pattern: Node, after: ChildNode, variables: Variables): (isShown: boolean) => void {
  let copy: Copy | undefined;
  return (isShown) => {
    copy?.remove();
    copy = isShown ? new Copy(pattern, after, variables.child()) : undefined;
  };
}
