import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { account } from '../../src/entries/client.js';
import { PASSWORD } from '../fixtures/accounts/portal.js';
import { BUSY, faultsInEveryLook } from './accessibility.js';
import { folders, startServer } from './accounts-support.js';
import { freshPage, launch, served } from './support.js';

// The portal's pages and dialogs. The stories' test does the same for each element.

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const press = (page: Page, name: string) => page.getByRole('button', { name }).last().click();

/** A line for each fault that axe finds in any look, and one if the page scrolls sideways at 400% zoom. */
async function faultsOf(page: Page, name: string) {
  await expect.poll(() => page.locator(BUSY).count()).toBe(0);
  const faults = await faultsInEveryLook(page);
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 320, height: 640 });
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: name })
    .toBeLessThan(321);
  await page.setViewportSize(size);
  return faults.map((fault) => `${name}, ${fault}`);
}

it('finds no fault in any page, nor in a record’s dialog', async () => {
  const [portal, page] = await Promise.all([served(), freshPage(browser, { reducedMotion: 'reduce' })]);
  const tabs = ['information', 'map', 'analyze', 'export', 'api', 'table'].map(
    (tab) => `explore/dataset/zones/${tab}/`,
  );
  const faults = [];
  for (const path of ['explore/', 'nowhere/', 'explore/embed/dataset/zones/table/', ...tabs]) {
    await page.goto(`${portal}/${path}`, { waitUntil: 'networkidle' });
    faults.push(...(await faultsOf(page, path)));
  }
  await page.getByRole('button', { name: 'Open record 1', exact: true }).click();
  await page.getByRole('dialog').waitFor();
  expect([...faults, ...(await faultsOf(page, 'record'))]).toEqual([]);
});

it('finds no fault in any panel or dialog of Map Builder', async () => {
  const [portal, page] = await Promise.all([served(), freshPage(browser, { reducedMotion: 'reduce' })]);
  await page.goto(`${portal}/map/`);
  await press(page, 'Add a dataset to this map');
  await page.getByRole('button', { name: 'Select States' }).waitFor();
  const faults = await faultsOf(page, 'Add a dataset');
  await press(page, 'Select Earthquakes');
  for (const mode of ['Dots and shapes', 'Color by category', 'Heatmap', 'Choropleth']) {
    await page.getByRole('radio', { name: mode }).click();
    faults.push(...(await faultsOf(page, mode)));
  }
  await press(page, 'Back to the layers');
  for (const name of ['Order and groups', 'Configuration', 'Export', 'Share', 'My Maps', 'Remove Earthquakes']) {
    await press(page, name);
    await page.getByRole('dialog').waitFor();
    faults.push(...(await faultsOf(page, name)));
    await page.keyboard.press('Escape');
  }
  expect(faults).toEqual([]);
});

it('finds no fault in the consent page, the tabs of the account page, or the form for a reuse', async () => {
  const [server, page] = await Promise.all([
    folders().then(startServer),
    freshPage(browser, { reducedMotion: 'reduce' }),
  ]);
  const root = account(server.as('root'));
  const redirect_uri = 'https://app.test/done';
  const { client_id } = await root.registerApplication({ name: 'Ward planner', type: 'confidential', redirect_uri });
  await root.submitReuse('clinics', { title: 'Beds by town', url: 'https://app.test/beds' });
  await page.goto(
    `${server.url}/oauth2/authorize/?${new URLSearchParams({ client_id, redirect_uri, response_type: 'code' })}`,
  );
  await page.getByLabel('Username').fill('root');
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await page.getByRole('button', { name: 'Allow' }).waitFor();
  const faults = await faultsOf(page, 'consent');

  // The stories have the sign-in form and the first tab.
  await page.goto(`${server.url}/account/publishing/`);
  await page.getByText('Clinics').click();
  await press(page, 'Create a key');
  await page.getByText('Copy this now').waitFor();
  for (const name of ['Publishing', 'Applications', 'Reuses']) {
    await page.getByRole('tab', { name }).click();
    faults.push(...(await faultsOf(page, name)));
  }

  await page.goto(`${server.url}/explore/dataset/clinics/information/`);
  await press(page, 'Submit a reuse');
  await page.getByLabel('Web address').waitFor();
  expect([...faults, ...(await faultsOf(page, 'reuse'))]).toEqual([]);
});

it('still shows which sort and tab are chosen when colours are forced', async () => {
  const [portal, page] = await Promise.all([served(), freshPage(browser, { forcedColors: 'active' })]);
  const outlineOf = (role: 'button' | 'tab', name: string) =>
    page.getByRole(role, { name, exact: true }).evaluate((control) => getComputedStyle(control).outlineStyle);
  await page.goto(`${portal}/explore/`);
  expect([await outlineOf('button', 'Modified'), await outlineOf('button', 'A-Z')]).toEqual(['solid', 'none']);
  await page.goto(`${portal}/explore/dataset/zones/table/`);
  expect([await outlineOf('tab', 'Table'), await outlineOf('tab', 'Map')]).toEqual(['solid', 'none']);
});

it.each([
  ['no-preference', true],
  ['reduce', false],
] as const)('with the motion setting "%s", the map glides as it zooms: %s', async (reducedMotion, glides) => {
  const [portal, page] = await Promise.all([served(), freshPage(browser, { reducedMotion })]);
  await page.goto(`${portal}/explore/dataset/zones/map/`, { waitUntil: 'networkidle' });
  const zoom = () => page.locator('ods-map').evaluate((map) => map.view?.zoom);
  await page.locator('ods-map .frame[aria-busy=false]').waitFor();
  const before = await zoom();
  await page.locator('.leaflet-map-pane').evaluate((pane) => {
    window.hasGlided = false;
    const note = () => (window.hasGlided ||= pane.classList.contains('leaflet-zoom-anim'));
    new MutationObserver(note).observe(pane, { attributeFilter: ['class'] });
  });
  await press(page, 'Zoom in');
  await expect.poll(zoom).toBeGreaterThan(before);
  expect(await page.evaluate(() => window.hasGlided)).toBe(glides);
});
