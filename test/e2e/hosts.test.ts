import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { FIXTURE_PORTAL, folderSite, freshPage, htmlPage, launch, served, site, temporaryFolder } from './support.js';

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const QUAKES = readFileSync(`${FIXTURE_PORTAL}/quakes.csv`);
const TABLE = '<ods-dataset-context src="quakes.csv"><ods-table></ods-table></ods-dataset-context>';

const script = (code: string) => new Response(code, { headers: { 'Content-Type': 'text/javascript' } });
const showsCount = (page: Page, count = '1,707') => page.getByText(`${count} records`).first().waitFor();
const controller = (page: Page) => page.evaluate(() => navigator.serviceWorker.controller?.scriptURL.split('/').pop());

/** A site that holds a page, a data file and any further files, and takes the library from another origin. */
async function hostSite({ body = TABLE, attributes = '', headers = () => ({}), files = () => ({}) } = {}) {
  const { url: library } = await folderSite('dist');
  const all = {
    '/': () =>
      htmlPage(`<script src="${library}/open-data-widgets.js" ${attributes}></script>${body}`, headers(library)),
    '/quakes.csv': () => new Response(QUAKES),
    ...files(library),
  };
  const host = await site(({ url }) => all[new URL(url).pathname]?.() ?? new Response('', { status: 404 }));
  const page = await freshPage(browser);
  await page.goto(host.url);
  return { page, host };
}

it('runs in a worker on a page that has only the script tag', async () => {
  const { page } = await hostSite();
  await showsCount(page);
  expect(page.workers().map((worker) => worker.url().slice(0, 5))).toEqual(['blob:']);
});

it('runs in the page where workers are forbidden', async () => {
  const { page } = await hostSite({
    headers: (library) => ({ 'Content-Security-Policy': `default-src 'self' ${library}` }),
  });
  await showsCount(page);
  expect(page.workers()).toEqual([]);
});

it('saves a download that no server could answer', async () => {
  const { page } = await hostSite({ body: `${TABLE}<a>Save</a>` });
  await showsCount(page);
  await page.evaluate(() => {
    const context = document.querySelector('ods-dataset-context').getContext();
    context.parameters.q = 'mag>=6.4';
    document.querySelector('a').href = context.getDownloadURL('csv');
  });
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save').click()]);
  expect(download.suggestedFilename()).toBe('quakes.csv');
  expect(
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n'),
  ).toHaveLength(2);
});

it('runs in a service worker made from a one-line file', async () => {
  const { page } = await hostSite({
    attributes: 'data-service-worker="/sw.js"',
    files: (library) => ({ '/sw.js': () => script(`importScripts('${library}/service-worker.js');`) }),
  });
  await showsCount(page);
  expect([await controller(page), page.workers()]).toEqual(['sw.js', []]);
});

it('falls back to a worker when the service worker file is missing', async () => {
  const { page } = await hostSite({ attributes: 'data-service-worker="/missing.js"' });
  await showsCount(page);
  expect(page.workers()).toHaveLength(1);
});

it('leaves the site’s own service worker in place', async () => {
  const { page, host } = await hostSite({
    body: '',
    attributes: 'data-service-worker="/sw.js"',
    files: () => ({ '/own.js': () => script('onactivate = () => clients.claim();') }),
  });
  await page.evaluate(() => navigator.serviceWorker.register('/own.js').then(() => undefined));
  await expect.poll(() => controller(page)).toBe('own.js');
  await page.evaluate((markup) => (document.body.innerHTML = markup), TABLE);
  await showsCount(page);
  expect([await controller(page), host.requests.includes('/sw.js')]).toEqual(['own.js', false]);
});

it('shows changed data to a returning visitor, and takes a new service worker', async () => {
  let release = 1;
  const { page } = await hostSite({
    attributes: 'data-service-worker="/sw.js"',
    files: (library) => ({
      '/sw.js': () => script(`importScripts('${library}/service-worker.js'); self.release = ${release};`),
      '/quakes.csv': () => new Response(release === 1 ? QUAKES : 'n\n1\n2', { headers: { ETag: `"${release}"` } }),
    }),
  });
  await showsCount(page);
  release = 2;
  await page.reload();
  await showsCount(page, '2');
  const updated = page.evaluate(
    () => new Promise<void>((done) => (navigator.serviceWorker.oncontrollerchange = () => done())),
  );
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await updated;
  await page.getByRole('button', { name: 'n', exact: true }).click();
  await page.locator('th[aria-sort]').waitFor();
});

it('reads a portal served by the command, named once on the script tag', async () => {
  const { page } = await hostSite({
    attributes: `data-domain="${await served()}"`,
    body: '<div ng-app="ods-widgets" ng-cloak><ods-dataset-context dataset="quakes"><ods-table></ods-table></ods-dataset-context></div>',
  });
  await showsCount(page);
  expect(await page.locator('[ng-cloak]').count()).toBe(0);
});

it('names the likely cause when a file cannot be had', async () => {
  const closed = await site(() => new Response('a\n1'));
  const gone = await folderSite(temporaryFolder());
  const tableOf = (url: string) => TABLE.replace('quakes.csv', `${url}/trees.csv`);
  const { page } = await hostSite({ body: tableOf(closed.url) + tableOf(gone.url) });
  await page.getByRole('alert').filter({ hasText: 'blocks cross-origin requests' }).waitFor();
  await page.getByRole('alert').filter({ hasText: 'trees.csv was not found' }).waitFor();
});
