import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import type { Browser, FrameLocator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { published, savedBy, shareCodes, tableIn } from './portal-support.js';
import { FIXTURE_PORTAL, folderSite, freshPage, htmlPage, launch, served, site, temporaryFolder } from './support.js';

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const rowsOf = (csv: string) => Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;

/** The right answer, worked out from the file without the backend: Alaska's deep events, the deepest first. */
const SELECTION = rowsOf(readFileSync(`${FIXTURE_PORTAL}/quakes.csv`, 'utf8'))
  .filter(({ net, depth }) => net === 'ak' && Number(depth) > 50)
  .sort((a, b) => Number(b.depth) - Number(a.depth));
const SELECTED_TABLE = [`${SELECTION.length} records`, ...SELECTION.slice(0, 3).map(({ event }) => event)];

const openTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();

/** Opens each of a view's three codes in a fresh profile and another time zone, the last two on another origin. */
async function expectSharedAs(page: Page, check: (scope: Page | FrameLocator) => Promise<unknown>) {
  const { link, iframe, widget } = await shareCodes(page);
  const host = await site(({ url }) => htmlPage(url.endsWith('/iframe') ? iframe : widget));
  const open = async (address: string) => {
    const other = await freshPage(browser, { timezoneId: 'Asia/Tokyo' });
    await other.goto(address);
    return other;
  };
  await check(await open(link));
  await check((await open(`${host.url}/iframe`)).frameLocator('iframe'));
  await check(await open(`${host.url}/widget`));
}

it.each([
  ['a static site', async () => (await published()).base],
  ['the serve command', async () => `${await served()}/`],
])('goes from the catalog to a filtered dataset, its export and its share codes, on %s', async (_, start) => {
  const base = await start();
  const page = await freshPage(browser);
  await page.goto(base);
  await page.getByRole('searchbox', { name: 'Find a dataset' }).fill('seismic');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('ods-catalog-card').count()).toBe(1);
  await page.getByRole('link', { name: 'Earthquakes of one week', exact: true }).click();

  await page.getByRole('checkbox', { name: /^ak\b/ }).check();
  await page.getByRole('searchbox', { name: 'Search the records' }).fill('depth > 50');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('p[part=count]').innerText()).toBe(SELECTED_TABLE[0]);
  await page.getByRole('table', { name: 'Dataset schema' }).waitFor();

  await openTab(page, 'Map');
  await page.locator('.leaflet-marker-icon').first().waitFor();
  await openTab(page, 'Analyze');
  await page.locator('ods-chart svg').first().waitFor();
  await openTab(page, 'API');
  await page.getByText(`"nhits": ${SELECTION.length},`).waitFor();
  await openTab(page, 'Table');
  const depth = page.locator('ods-table').getByRole('button', { name: 'Depth' });
  await depth.click();
  await page.waitForURL(/sort=-depth/);
  await depth.click();
  await expect.poll(() => tableIn(page)).toEqual(SELECTED_TABLE);

  await openTab(page, 'Export');
  const csv = await savedBy(page, () => page.getByRole('link', { name: /selected records as CSV/ }).click());
  expect(
    rowsOf(csv)
      .map(({ event }) => event)
      .slice(0, 3),
  ).toEqual(SELECTED_TABLE.slice(1));
  expect(rowsOf(csv)).toHaveLength(SELECTION.length);

  await page.goBack();
  await page.reload();
  await expect.poll(() => tableIn(page)).toEqual(SELECTED_TABLE);
  expect([new URL(page.url()).pathname, await page.title()]).toEqual([
    new URL('explore/dataset/quakes/table/', base).pathname,
    'Earthquakes of one week · Reference portal',
  ]);
  await expectSharedAs(page, (scope) => expect.poll(() => tableIn(scope)).toEqual(SELECTED_TABLE));
});

it('shares a map at its position, and a chart as it was edited', async () => {
  const page = await freshPage(browser);
  await page.goto(`${await served()}/explore/dataset/quakes/map/?refine.kind=explosion&location=5,38,-120`);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.waitForURL(/location=6,/);
  const scaleIn = (scope: Page | FrameLocator) => scope.locator('.leaflet-control-scale-line').first().innerText();
  const scale = await scaleIn(page);
  await expectSharedAs(page, (scope) => expect.poll(() => scaleIn(scope)).toBe(scale));

  await openTab(page, 'Analyze');
  await page.getByLabel('X axis').selectOption({ label: 'Network' });
  await page.waitForURL(/dataChart=/);
  const figuresIn = async (scope: Page | FrameLocator) => {
    await scope.getByRole('button', { name: 'Show table' }).click();
    return scope.locator('ods-chart table').innerText();
  };
  await page.locator('ods-chart').getByText('uw', { exact: true }).first().waitFor();
  const figures = await figuresIn(page);
  expect(figures).toMatch(/nn\s+9/);
  await expectSharedAs(page, async (scope) => expect(await figuresIn(scope)).toBe(figures));
});

it('shares the demo’s images, and its calendar at the month shown', async () => {
  const demo = await folderSite('demo/site');
  const page = await freshPage(browser);
  await page.goto(`${demo.url}/explore/dataset/countries/images/?q=قطر`);
  await expectSharedAs(page, async (scope) => {
    const flag = scope.getByRole('button', { name: 'Qatar' }).locator('img');
    await expect.poll(() => flag.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  });

  await page.goto(`${demo.url}/explore/dataset/football/calendar/?refine.home_team=Arsenal`);
  await page.getByText('May 2017').first().waitFor();
  await page.getByRole('button', { name: /^Previous/ }).click();
  await page.waitForURL(/calendardate=2017-04/);
  await expectSharedAs(page, (scope) => scope.getByText('April 2017').first().waitFor());
});

it('opens the links of earlier releases', async () => {
  const links = JSON.parse(readFileSync('test/fixtures/formats/share-links-1.json', 'utf8'));
  const [page, url] = [await freshPage(browser), await served()];
  await page.goto(`${url}/${links.table}`);
  await expect.poll(async () => (await tableIn(page))[0]).toBe('297 records');
  await page.goto(`${url}/${links.tabInQuery}`);
  await expect.poll(async () => (await tableIn(page))[0]).toBe('359 records');
  await page.goto(`${url}/${links.frame}`);
  await page.locator('.leaflet-marker-icon').first().waitFor();
  expect(await page.getByRole('link', { name: 'Explore this dataset' }).count()).toBe(0);
});

it('serves each page with its title, completes a path, and tells a missing dataset', async () => {
  const url = await served();
  const reply = await fetch(`${url}/explore/dataset/zones/map?q=texas`);
  expect(reply.url).toBe(`${url}/explore/dataset/zones/map/?q=texas`);
  expect(await reply.text()).toMatch(/<title>States and territories · Reference portal<.*"@type":"Dataset"/s);
  for (const path of ['explore/dataset/none/', 'elsewhere', 'quakes.csv'])
    expect((await fetch(`${url}/${path}`)).status).toBe(404);
});

it.each([
  ['UTF-16', (json: string) => Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['Windows-1252', (json: string) => Buffer.from(json, 'latin1')],
])('takes its look from a portal.json that was saved in %s', async (_, save) => {
  const footer = 'Données publiées par la préfecture de la région';
  const settings = save(JSON.stringify({ site: { footer }, datasets: [{ file: 'a.csv' }] }));
  const url = await served(temporaryFolder({ 'portal.json': settings, 'a.csv': 'n\n1' }));
  expect(await (await fetch(`${url}/explore/`)).text()).toContain(footer);
});
