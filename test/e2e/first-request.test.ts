import { expect, it } from 'vitest';
import { openHost, shows } from './host-pages.js';

// The loader asks for the first dataset's description before the client exists, and so must ask as the client would.

const tableIn = (attributes: string) =>
  `<ods-dataset-context ${attributes}><ods-table></ods-table></ods-dataset-context>`;
const descriptions = (calls: URL[]) => calls.filter(({ pathname }) => pathname.startsWith('/api/datasets/'));

/** Opens a page whose code, apart from the loader, arrives only on `release`. */
async function openWithoutCode(markup: (portal: string) => string) {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const host = await openHost(({ script, portal }) => script + markup(portal), {
    prepare: (page) => page.route('**/chunks/**', (route) => released.then(() => route.continue())),
  });
  return { ...host, release: release! };
}

it.each([
  ['the script’s domain', () => tableIn('dataset="quakes"')],
  ['a domain of its own', (portal) => tableIn(`context="a" a-domain="${portal}/" a-dataset="quakes"`)],
  ['prefixed attributes', (portal) => tableIn(`context="a" data-a-domain="${portal}" data-a-dataset="quakes"`)],
  ['a regional language', () => `<div lang="EN_gb">${tableIn('dataset="quakes"')}</div>`],
])('asks once, before the code has arrived, with %s', async (_, markup) => {
  const { page, calls, release } = await openWithoutCode(markup);
  await expect.poll(() => descriptions(calls).length).toBe(1);
  release();
  await shows(page, '1,707 records');
  expect(descriptions(calls)).toHaveLength(1);
});

it.each([
  ['a key', 'context="a" a-dataset="quakes" a-apikey="k"', 1],
  ['a template', `context="a" a-dataset="{{ 'quakes' }}"`, 1],
  ['a description in the markup', `dataset="quakes" dataset-schema='{"fields":[{"name":"mag","type":"double"}]}'`, 0],
])('wastes no request on a context with %s', async (_, attributes, needed) => {
  const { page, calls } = await openHost(({ script }) => script + tableIn(attributes));
  await shows(page, '1,707 records');
  expect(descriptions(calls)).toHaveLength(needed);
});
