import { readFileSync } from 'node:fs';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { folderSite, freshPage, htmlPage, launch, site } from './support.js';

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

/** How many records the map's bubbles and markers stand for. */
async function recordsOnMap(widgets: Locator): Promise<number> {
  const names = [
    ...(await widgets.getByRole('group', { name: 'Map', exact: true }).ariaSnapshot()).matchAll(/button "(.*?)"/g),
  ];
  return names.reduce((sum, [, name]) => sum + Number(/^([\d,]+) records/.exec(name)?.[1].replaceAll(',', '') ?? 1), 0);
}

async function expectBothToShow(widgets: Locator, count: number) {
  await expect
    .poll(() => widgets.locator('ods-table [part=footer]').innerText())
    .toMatch(new RegExp(`(^|of )${count.toLocaleString('en')} records`));
  await expect.poll(() => recordsOnMap(widgets)).toBe(count);
}

/** The right answers, worked out from the file without the backend. */
const CITIES = readFileSync('demo/site/data/cities.csv', 'utf8').split('\r\n').slice(1);
const ICELANDIC = CITIES.filter((line) => line.includes(',Iceland,'));
const ICELANDIC_CAPITALS = ICELANDIC.filter((line) => line.includes('Regional capital'));
const nameOf = (line: string) => line.split(',')[0];

/** A search, a facet click and a sort, each of which must show in the table and on the map. */
async function explore(widgets: Locator) {
  await widgets.getByText(`of ${CITIES.length.toLocaleString('en')} records`).waitFor();
  await widgets.locator('ods-text-search input').fill('iceland');
  await widgets.page().keyboard.press('Enter');
  await expectBothToShow(widgets, ICELANDIC.length);
  await widgets.getByRole('checkbox', { name: /Regional capital/ }).check();
  await expectBothToShow(widgets, ICELANDIC_CAPITALS.length);
  await widgets
    .locator('ods-table')
    .getByRole('button', { name: /^population$/i })
    .click();
  await expect
    .poll(() => widgets.locator('ods-table tr.record td').first().innerText())
    .toBe(nameOf(ICELANDIC_CAPITALS.findLast((line) => !line.includes(',,'))));
  await expectBothToShow(widgets, ICELANDIC_CAPITALS.length);
}

const clear = (page: Page) => page.getByRole('button', { name: 'Clear all' }).click();

it(
  'runs the demo on the service worker: first visit, hard reload, after a stop, and offline',
  { timeout: 240_000 },
  async () => {
    const demo = await folderSite('demo/site');
    const page = await freshPage(browser);
    const devtools = await page.context().newCDPSession(page);
    const widgets = page.locator('#explore');
    const exploreOnServiceWorker = async () => {
      await explore(widgets);
      const answer = await page.evaluate(async () =>
        (await fetch('../api/records/1.0/search/?dataset=cities&rows=0')).json(),
      );
      expect([answer.nhits, page.workers()]).toEqual([CITIES.length, []]);
      await clear(page);
      await page.evaluate(() => (document.querySelector('ods-dataset-context').getContext().parameters = {}));
    };

    await page.goto(`${demo.url}/examples/`);
    await exploreOnServiceWorker();

    await Promise.all([page.waitForEvent('load'), devtools.send('Page.reload', { ignoreCache: true })]);
    await exploreOnServiceWorker();

    await devtools.send('ServiceWorker.enable');
    await devtools.send('ServiceWorker.stopAllWorkers');
    // A refresh empties the page's own cache, so every answer must come from the restarted worker.
    await page.evaluate(() => document.querySelector('ods-dataset-context').getContext().refresh());
    await exploreOnServiceWorker();

    await demo.stop();
    await devtools.send('ServiceWorker.stopAllWorkers');
    await page.context().setOffline(true);
    await page.goto(`${demo.url}/examples/?utm_source=offline`);
    await exploreOnServiceWorker();
  },
);

it('does the same on another origin’s page that holds only the script tag and a file’s address', async () => {
  const demo = await folderSite('demo/site');
  const host = await site(() =>
    htmlPage(`<script src="${demo.url}/open-data-widgets.js"></script>
      <ods-dataset-context context="cities" cities-src="${demo.url}/data/cities.csv">
        <ods-text-search></ods-text-search> <ods-facets></ods-facets> <ods-table></ods-table> <ods-map></ods-map>
      </ods-dataset-context>`),
  );
  const page = await freshPage(browser, { viewport: { width: 1280, height: 2000 } });
  await page.goto(host.url);
  await explore(page.locator('ods-dataset-context'));
});
