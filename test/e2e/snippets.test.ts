import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { openHost, openMarker, shows, snippet } from './host-pages.js';

// Widget code in the shapes that portals generate and people paste, worked as a reader would.

const open = (name: string) => openHost(({ script }) => script + snippet(name));
const layers = (page: Page) => page.locator('[part=layers]');
const caption = (page: Page) => page.locator('[part=caption]');
const zoomOf = (page: Page) => page.locator('ods-map').evaluate((map) => map.view?.zoom);
const setView = (page: Page, view) => page.locator('ods-map').evaluate((map, wanted) => (map.view = wanted), view);

/** The titles of the layers that are drawn. */
const drawn = (page: Page) =>
  expect.poll(() =>
    page
      .locator('ods-map')
      .evaluate((map) => map.layers?.filter(({ state }) => state === 'drawn').map(({ title }) => title)),
  );

it('narrows a table by facets and search, and clears them all but the sort', async () => {
  const { page } = await open('01-table-facets-search');
  await shows(page, '1,707 records');
  const networks = page.locator('ods-facet[name=net]');
  await expect.poll(() => networks.locator('.name').allInnerTexts()).toEqual(['ak', 'ci', 'hv']);
  await networks.getByRole('checkbox', { name: /^ak/ }).check();
  await networks.getByRole('checkbox', { name: /^ci/ }).check();
  await shows(page, '683 records');
  await page.getByRole('searchbox', { name: 'Look for a place' }).fill('Castaic');
  await page.keyboard.press('Enter');
  await shows(page.locator('ods-filter-summary'), 'Castaic');
  await page.getByRole('checkbox', { name: /^2018/ }).check();
  await shows(page.locator('ods-facet[name=time]'), 'February');
  await page.getByRole('button', { name: 'Clear all' }).click();
  await shows(page, '1,707 records');
  await shows(page.locator('tr[data-index="0"]'), '22km NNE of Hualian');
});

it('switches groups of dots and shapes', async () => {
  const { page } = await open('02-map-dots');
  await drawn(page).toEqual(['Under magnitude 5', 'Magnitude 5 and over']);
  await layers(page).getByText('Zones').click();
  await layers(page).getByText('Events', { exact: true }).click();
  await drawn(page).toEqual(['Zones']);
});

it('shows one layer of bubbles at a time, and zooms in on a click', async () => {
  const { page } = await open('03-map-cluster');
  await drawn(page).toEqual(['How many']);
  await layers(page).getByText('Strongest').click();
  await drawn(page).toEqual(['Strongest']);
  await openMarker(page, /\d/);
  await expect.poll(() => zoomOf(page)).toBe(4);
});

it('pages through the captions of two choropleths', async () => {
  const { page } = await open('04-map-choropleth');
  await drawn(page).toEqual(['Population by zone', 'Mean depth']);
  expect((await page.locator('ods-map').boundingBox())!.height).toBe(560);
  await shows(caption(page), 'Residents');
  await page.getByRole('button', { name: 'Next caption' }).click();
  await shows(caption(page), 'Mean depth');
});

it('keeps a category with a quote and a comma in one piece', async () => {
  const { page } = await open('05-map-category');
  await shows(caption(page), 'quarry blast');
  await shows(caption(page), "miner's report, unconfirmed");
  await layers(page).getByText('own colour').click();
  await drawn(page).toEqual(["Each record's own colour"]);
});

it('turns heat into dots from zoom 8, and stops at 12', async () => {
  const { page } = await open('06-map-heatmap');
  await drawn(page).toEqual(['Activity']);
  await setView(page, { zoom: 15, lat: 34, lon: -118 });
  await drawn(page).toEqual(['Single events']);
  expect(await zoomOf(page)).toBe(12);
  expect(await page.getByRole('button', { name: 'Filter by area' }).count()).toBe(0);
});

it('draws three charts', async () => {
  const { page } = await open('07-chart-tab');
  const charts = page.locator('ods-chart');
  await shows(charts.nth(0), /^386$/);
  await shows(charts.nth(1), 'Events per day');
  await charts.nth(2).getByRole('button', { name: /table/i }).click();
  await shows(charts.nth(2), '1,679');
});

it('narrows two contexts together, and refines a third from the map', async () => {
  const { page } = await open('08-several-contexts');
  const parameters = () =>
    expect.poll(() =>
      page
        .locator('ods-dataset-context')
        .evaluate(({ contexts }) => [contexts.weak, contexts.strong].map((one) => one.getActiveFilters().sort())),
    );
  await page.getByRole('searchbox', { name: 'Place' }).fill('Alaska');
  await page.keyboard.press('Enter');
  await parameters().toEqual([
    ['q.band', 'q.where'],
    ['q.band', 'q.where', 'refine.kind'],
  ]);
  await page.locator('ods-clear-all-filters').getByRole('button').click();
  await parameters().toEqual([['q.band'], ['q.band', 'refine.kind']]);
  await openMarker(page, /Mexico/);
  await shows(page.locator('ods-table'), '168 records');
  expect([await zoomOf(page), await page.getByRole('dialog').count()]).toEqual([2, 0]);
});

it('lists a catalog one dataset at a time', async () => {
  const { page, origins } = await open('09-catalog');
  await shows(page, '3 results');
  const link = page.locator('h3 a');
  expect(await link.getAttribute('href')).toBe(`${origins.portal}/explore/dataset/quakes/`);
  await page.getByRole('link', { name: 'Page 2' }).click();
  await shows(page, '14 rows, changed 2018-11-05');
  await page.getByRole('searchbox', { name: 'Narrow this list' }).fill('census');
  await page.keyboard.press('Enter');
  await shows(link, 'States and territories');
  await page.getByRole('searchbox', { name: 'Search on the portal itself' }).fill('films');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${origins.portal}/explore/?q=films&sort=modified`);
});

it('fills in a popup’s template, which shows nowhere else', async () => {
  const { page } = await open('10-custom-tooltip');
  await drawn(page).toHaveLength(1);
  expect(await page.getByText('Magnitude').filter({ visible: true }).count()).toBe(0);
  await openMarker(page, '22km NNE of Hualian');
  await page.getByText(/Magnitude 6.4, shallow\s*06\/02\/2018 15:50/).click();
  await shows(page, 'Major event');
  expect(await page.getByRole('link', { name: 'More from US' }).getAttribute('href')).toMatch(/refine\.net=us$/);
  expect(await page.locator('h4').evaluate((title) => title.style.borderLeft)).toMatch(/^6px solid rgb/);
});

it('refilters figures, a list and a link from a template’s buttons', async () => {
  const { page } = await open('11-template-results');
  await shows(page, '1,679 events, the strongest at 6.4');
  await expect
    .poll(() => page.locator('nav[ods-facet-results] button:visible').allInnerTexts())
    .toEqual(['CI', 'NC', 'AK', 'NN']);
  await page.getByRole('button', { name: 'AK' }).click();
  await shows(page, '297 events');
  await shows(page.locator('li').first(), 'Alaska');
  expect(await page.getByText('Save these 297 rows').getAttribute('href')).toContain('refine.net=ak');
  expect(await page.locator('.is-on').innerText()).toBe('AK');
  await page.getByRole('button', { name: 'Every network' }).click();
  await page.getByLabel('Show depth').check();
  await shows(page, /#1 22km NNE of Hualian, Taiwan, 6.4, 6 Feb 2018\s+11 km down/);
});

it('runs markup that a CMS saved again', async () => {
  const { page, said } = await open('12-resaved-by-cms');
  await shows(page.locator('ods-table').nth(0), /^\d\d records/);
  await shows(page.locator('ods-table').nth(1), '1,707 records');
  await shows(page, '2km E of San Marino, CA;');
  await page.getByRole('button', { name: 'Clear all' }).click();
  await page.getByText('Open the maps').click();
  await openMarker(page.locator('ods-map').nth(0), 'Texas');
  await shows(await openMarker(page.locator('ods-map').nth(1), 'Texas'), 'Population');
  expect([await caption(page).count(), said]).toEqual([0, []]);
});
