import { expect } from 'chai';
import '../../src/widgets/template/index.js';
import { eventually, mount, textOf } from './elements.js';
import { testPortal } from './test-portal.js';

/** What the library has told the page's author during this test. */
export const warnings: string[] = [];

const realWarn = console.warn;
beforeEach(() => {
  warnings.length = 0;
  console.warn = (...said) =>
    String(said[0]).startsWith('open-data-widgets') ? warnings.push(said[0]) : realWarn(...said);
});
afterEach(() => (console.warn = realWarn));

/** Mounts a template, and gives its root once it has been compiled. */
export async function inApp(markup: string): Promise<HTMLElement> {
  const box = mount(`<div ng-app="ods-widgets">${markup}</div>`);
  await Promise.resolve();
  return box.firstElementChild as HTMLElement;
}

/** The same inside a context named `ctx`. `DOMAIN` in the markup stands for the portal's. */
export async function inContext(markup: string, { dataset = 'quakes', attributes = '', portal = testPortal() } = {}) {
  const opening = `<ods-dataset-context context="ctx" ctx-domain="DOMAIN" ctx-dataset="${dataset}" ${attributes}>`;
  const box = await inApp(`${opening}${markup}</ods-dataset-context>`.replaceAll('DOMAIN', portal.domain));
  return { box, portal, context: box.querySelector('ods-dataset-context')!.getContext()! };
}

export const reads = (node: Node, text: string) => eventually(() => expect(textOf(node)).to.equal(text));
