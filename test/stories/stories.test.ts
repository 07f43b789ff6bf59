import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { listen } from '../../src/hosts/node/listen.js';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { faultsInEveryLook } from '../e2e/accessibility.js';
import { launch } from '../e2e/support.js';

// Runs against the built Storybook.

const stories = Object.keys(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries);
const elements = readFileSync('docs/elements.md', 'utf8').match(/(?<=^## )ods-[\w-]+/gm);
const shown = new Set();

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), listen(staticFiles('storybook-static'))]);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

it.concurrent.for(stories)('%s renders, and is accessible in light, dark and Arabic', async (id, { expect }) => {
  const page = await browser.newPage({ locale: 'en-US', reducedMotion: 'reduce' });
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(`${server.url}/iframe.html?id=${id}`);
  await page.locator('.sb-show-main #storybook-root > *').first().waitFor({ state: 'attached' });
  if (!id.includes('loading')) await expect.poll(() => page.locator('[part~=loading]:visible').count()).toBe(0);
  await page.waitForLoadState('networkidle');

  const alerts = await page.locator('[part~=error]:visible').allInnerTexts();
  if (!/failed|without-context|missing/.test(id)) expect(alerts).toEqual([]);
  const tags = await page.locator('#storybook-root *').evaluateAll((all) => all.map(({ localName }) => localName));
  for (const tag of tags) shown.add(tag);

  const faults = await faultsInEveryLook(page, '#storybook-root');
  await page.close();
  expect([...errors, ...faults]).toEqual([]);
});

it('shows every element in some story', () => {
  expect(elements.filter((tag) => !shown.has(tag))).toEqual([]);
});
