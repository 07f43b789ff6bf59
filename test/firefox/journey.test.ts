import { launch } from 'puppeteer-core';
import { expect, it, onTestFinished } from 'vitest';
import { firefoxLaunchOptions } from '../../.config/firefox.js';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { FIXTURE_PORTAL, htmlPage, site } from '../e2e/support.js';

const PAGE = `<script src="/open-data-widgets.js" data-portal="/portal.json" data-service-worker="/service-worker.js"></script>
<ods-dataset-context dataset="quakes" sort="mag">
  <ods-text-search></ods-text-search>
  <ods-facets><ods-facet name="kind"></ods-facet></ods-facets>
  <ods-table></ods-table>
  <ods-map basemap="outline"></ods-map>
</ods-dataset-context>`;

it('searches, refines and maps a file in Firefox, through the service worker', async () => {
  const [library, data] = [staticFiles('dist'), staticFiles(FIXTURE_PORTAL)];
  const { url } = await site(async (request) => {
    if (new URL(request.url).pathname === '/') return htmlPage(PAGE);
    const reply = await library(request);
    return reply.status === 404 ? data(request) : reply;
  });
  const browser = await launch(firefoxLaunchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.setViewport({ width: 1280, height: 1200 });
  await page.goto(url);
  const expectTable = (text) =>
    expect
      .poll(() => page.$eval('ods-table', (table) => table.shadowRoot?.textContent), { timeout: 60_000 })
      .toContain(text);

  await expectTable('1,707 records');
  expect(await page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  await page.locator('ods-facet >>> ::-p-text(quarry blast)').click();
  await expectTable('13 records');
  await page.locator('ods-text-search >>> input').fill('Montana');
  await page.keyboard.press('Enter');
  await expectTable('4 records');
  await page.locator('ods-map >>> .leaflet-container :is(canvas, .leaflet-marker-icon)').wait();
  expect(errors).toEqual([]);
});
