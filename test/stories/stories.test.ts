import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { listen } from '../../src/hosts/node/listen.js';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { BUSY, faultsInEveryLook } from '../e2e/accessibility.js';
import { launch } from '../e2e/support.js';

// Runs against the built Storybook.

const stories = Object.keys(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries);
const elements = readFileSync('docs/elements.md', 'utf8').match(/(?<=^## )ods-[\w-]+/gm);
const shown = new Set();

let browser, server, page;
const errors = [];

// One page shows them all in turn, as Storybook itself does.
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), listen(staticFiles('storybook-static'))]);
  page = await browser.newPage({ locale: 'en-US', reducedMotion: 'reduce' });
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(`${server.url}/iframe.html?id=${stories.at(-1)}`);
  await page.locator('.sb-show-main').waitFor();
});
afterAll(() => Promise.all([browser.close(), server.close()]));

/** Runs in the page. */
function show(storyId) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  return new Promise((resolve, reject) => {
    channel.once('storyRendered', resolve);
    channel.once('storyThrewException', ({ message }) => reject(new Error(message)));
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
}

it.each(stories)('%s renders, and is accessible in light, dark and Arabic', async (id) => {
  await page.evaluate(show, id);
  if (!id.includes('loading')) await expect.poll(() => page.locator(BUSY).count()).toBe(0);
  const faults = await faultsInEveryLook(page, '#storybook-root');

  const alerts = await page.locator('[part~=error]:visible').allInnerTexts();
  if (!/failed|without-context|missing/.test(id)) expect(alerts).toEqual([]);
  const tags = await page.locator('#storybook-root *').evaluateAll((all) => all.map(({ localName }) => localName));
  for (const tag of tags) shown.add(tag);
  expect([...errors.splice(0), ...faults]).toEqual([]);
});

it('shows every element in some story', () => {
  expect(elements.filter((tag) => !shown.has(tag))).toEqual([]);
});
