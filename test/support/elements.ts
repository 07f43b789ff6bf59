import { sendMouse } from '@web/test-runner-commands';
import axe from 'axe-core';
import { expect } from 'chai';

document.documentElement.lang = 'en';
afterEach(() => document.querySelectorAll('.mounted').forEach((box) => box.remove()));

/** Puts markup in the page until the test ends. */
export function mount(markup: string): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'mounted', innerHTML: markup });
  document.body.append(box);
  return box;
}

/** Waits until the check's assertions pass and it returns anything but `false` or `null`, and gives that. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<NonNullable<T>> {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      const value = await check();
      if (value === false || value === null) throw new Error(`Never came true: ${check}`);
      return value as NonNullable<T>;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await new Promise((resume) => setTimeout(resume, 15));
  }
}

/** `querySelectorAll` through shadow roots. */
export function findAll<Found extends Element = HTMLElement>(root: Element | ShadowRoot, selector: string): Found[] {
  const children = [...('shadowRoot' in root ? (root.shadowRoot?.children ?? []) : []), ...root.children];
  return children.flatMap((child) => [
    ...(child.matches(selector) ? [child as Found] : []),
    ...findAll<Found>(child, selector),
  ]);
}

/** Waits for an element that matches the selector and, if given, shows the text. */
export function find<Found extends Element = HTMLElement>(root: Element, selector: string, text?: string | RegExp) {
  const shows = (element: Element) =>
    text instanceof RegExp ? text.test(textOf(element)) : textOf(element).includes(text ?? '');
  return eventually(() => {
    const found = findAll<Found>(root, selector).find(shows);
    if (!found) throw new Error(`No ${selector} ${text ?? ''} in: ${textOf(root).slice(0, 400)}`);
    return found;
  });
}

/** The text that an element shows, through shadow roots and slots, with single spaces. */
export function textOf(node: Node): string {
  const gather = (inner: Node): string => {
    if (inner instanceof Text) return inner.data;
    if (!(inner instanceof Element) || getComputedStyle(inner).display === 'none') return '';
    const slotted = inner instanceof HTMLSlotElement ? inner.assignedNodes({ flatten: true }) : undefined;
    return ` ${[...(slotted ?? (inner.shadowRoot ?? inner).childNodes)].map(gather).join('')} `;
  };
  return gather(node).replace(/\s+/g, ' ').trim();
}

/** Clicks the middle of an element with the real mouse. */
export async function click(element: Element): Promise<void> {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

export function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export async function expectAccessible(element: Element): Promise<void> {
  const { violations } = await axe.run(element, { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).to.eql([]);
}
