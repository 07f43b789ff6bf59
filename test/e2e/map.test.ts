import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createBackend } from '../../src/backend/backend.js';
import { createPortal } from '../../src/backend/portal/create-portal.js';
import { folderFiles } from '../../src/hosts/node/folder-files.js';
import { FIXTURE_PORTAL, folderSite, freshPage, htmlPage, launch, site } from './support.js';

const TILE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0h256v256H0z" fill="#0f0"/></svg>';
const DOTS = '<ods-map-layer display="raw" show-marker="false"></ods-map-layer>';
const ARTICLE = `<p>${'Text.<br>'.repeat(120)}</p>`;

const backend = createBackend(createPortal({ files: folderFiles(FIXTURE_PORTAL), source: { portal: 'portal.json' } }));

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

/** The page, the script and the API are on three origins. */
async function open(
  body: string,
  {
    headers = {},
    path = '/',
    ...options
  }: BrowserContextOptions & { headers?: Record<string, string>; path?: string } = {},
) {
  const [{ url: api }, library] = await Promise.all([site(backend), folderSite('dist')]);
  const script = `<script src="${library.url}/open-data-widgets.js" data-domain="${api}"></script>`;
  const head = '<meta name="viewport" content="width=device-width">';
  const host = await site(() =>
    htmlPage(`${head}${script}<ods-dataset-context dataset="quakes">${body}</ods-dataset-context>`, headers),
  );
  const page = await freshPage(browser, options);
  const refusals: string[] = [];
  page.on('console', (message) => message.text().includes('Content Security Policy') && refusals.push(message.text()));
  await page.goto(host.url + path);
  await settled(page);
  return { page, library, host, refusals };
}

const settled = (page: Page) => page.locator('ods-map .frame[aria-busy=false]').waitFor();
const viewOf = (page: Page) => page.locator('ods-map').evaluate((map: HTMLElementTagNameMap['ods-map']) => map.view!);
const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

it('loads a map with icons, captions, a search box and the outline basemap in 130 kB', async () => {
  const { page, library } = await open(`<ods-map search-box display-control location="3,37,-128">
    <ods-map-layer picto="ods-peak" caption></ods-map-layer></ods-map>`);
  await page.getByRole('combobox').waitFor();
  await page.locator('.outline .leaflet-tile-loaded').first().waitFor();
  const sizes = library.requests.map((path) => gzipSync(readFileSync(`dist${path}`), { level: 9 }).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(130_000);
});

it('filters a table by a drawn area under a strict policy, and leaves the page’s globals alone', async () => {
  const policy = "default-src 'none'; script-src http://127.0.0.1:*; connect-src http://127.0.0.1:*";
  const { page, refusals } = await open(
    `<ods-map basemap="outline" location="5,20,-157"><ods-map-layer display="clusters"></ods-map-layer></ods-map><ods-table></ods-table>`,
    { headers: { 'Content-Security-Policy': policy } },
  );
  await press(page, 'Filter by area');
  await press(page, 'Draw a circle');
  await page.getByText('Click the centre').waitFor();
  await page.mouse.click(640, 208);
  await page.mouse.click(780, 208);
  await page.locator('ods-table').getByText('46 records').waitFor();
  await settled(page);
  const counts = await page.locator('.bubble').allTextContents();
  expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(46);
  await press(page, 'List the records in view');
  await page.getByText('1–20 of 46').waitFor();
  expect([refusals, await page.evaluate(() => 'L' in window)]).toEqual([[], false]);
});

it('lays tiles edge to edge, credits them, and sends a referrer from a page that sends none', async () => {
  const referrers = new Set<string | null>();
  const tiles = await site((request) => {
    referrers.add(request.headers.get('referer'));
    return new Response(TILE, { headers: { 'Content-Type': 'image/svg+xml', 'Access-Control-Allow-Origin': '*' } });
  });
  const { page, host } = await open(
    `<ods-map location="4,0,0" basemap="${tiles.url}/{z}/{x}/{y}.svg" basemap-attribution="<b>Our tiles</b>">${DOTS}</ods-map>`,
    { headers: { 'Referrer-Policy': 'no-referrer' } },
  );
  await expect.poll(() => page.locator('img.leaflet-tile-loaded').count()).toBe(12);
  const boxOf = async (path: string) => (await page.locator(`img[src$="/4/${path}.svg"]`).boundingBox())!;
  const [first, next] = [await boxOf('7/7'), await boxOf('8/8')];
  expect([next.x - first.x, next.y - first.y, [...referrers]]).toEqual([256, 256, [`${host.url}/`]]);
  expect(await page.locator('.credits').innerText()).toBe('<b>Our tiles</b>');
  const saved = await page
    .locator('ods-map')
    .evaluate(async (map: HTMLElementTagNameMap['ods-map']) => [
      ...(await map.toCanvas(1)).getContext('2d')!.getImageData(600, 100, 1, 1).data,
    ]);
  expect(saved).toEqual([0, 255, 0, 255]);
});

it('falls back to the outline of countries when tiles fail, and still shows its data', async () => {
  const tiles = await site(() => new Response('Blocked', { status: 403 }));
  const { page } = await open(
    `<ods-map location="5,61,-150" basemap="${tiles.url}/{z}/{x}/{y}" basemap-attribution="Gone"></ods-map>`,
  );
  await expect.poll(() => page.locator('.credits').innerText()).toBe('Natural Earth');
  await page.locator('.outline .leaflet-tile-loaded').first().waitFor();
  expect(await page.locator('.bubble').count()).toBeGreaterThan(3);
});

it('lets a bare wheel scroll the article, and zooms with a modifier key', async () => {
  const { page } = await open(`<ods-map location="3,0,0" basemap="none">${DOTS}</ods-map>${ARTICLE}`);
  await page.mouse.move(600, 300);
  await page.mouse.wheel(0, 60);
  await page.locator('.hint', { hasText: 'scroll to zoom' }).waitFor();
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect((await viewOf(page)).zoom).toBe(3);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await viewOf(page)).zoom).toBeGreaterThan(3);
});

it('lets one finger scroll the article, and moves with two', async () => {
  const phone = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };
  const { page } = await open(`<ods-map location="3,0,0" basemap="none">${DOTS}</ods-map>${ARTICLE}`, phone);
  const device = await page.context().newCDPSession(page);
  const swipeUp = async (...xs: number[]) => {
    for (let step = 0; step <= 8; step++) {
      const touchPoints = xs.map((x, id) => ({ x, y: 300 - step * 12, id }));
      await device.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
    }
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await swipeUp(150, 250);
  await expect.poll(async () => (await viewOf(page)).lat).toBeLessThan(-5);
  await settled(page);
  const moved = await viewOf(page);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await Promise.all([page.locator('.hint', { hasText: 'two fingers' }).waitFor(), swipeUp(200)]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await viewOf(page)).toEqual(moved);
});

it('keeps its view in the address, which wins over the markup and may not name a tile server', async () => {
  const tiles = await site(() => new Response(TILE));
  const { page } = await open(`<ods-map sync-to-url="true" location="2,0,0" basemap="outline">${DOTS}</ods-map>`, {
    path: `/?location=5,61,-150&basemap=${tiles.url}/{z}/{x}/{y}&other=kept`,
  });
  await press(page, 'Zoom in');
  await expect.poll(() => new URL(page.url()).search).toBe('?location=6,61,-150&basemap=outline&other=kept');
  await page.reload();
  await settled(page);
  expect([await viewOf(page), tiles.requests]).toEqual([{ zoom: 6, lat: 61, lon: -150 }, []]);
});

it('finds the reader on load, fills the screen on request, and reaches the bottom of the window', async () => {
  const { page } = await open(
    `<ods-map auto-geolocation="true" ods-auto-resize location="2,0,0" basemap="none">${DOTS}</ods-map>`,
    {
      permissions: ['geolocation'],
      geolocation: { latitude: 25.29, longitude: 51.53 },
    },
  );
  await expect.poll(() => viewOf(page)).toEqual({ zoom: 13, lat: 25.29, lon: 51.53 });
  const { y, height } = (await page.locator('ods-map').boundingBox())!;
  expect(y + height).toBe(900);
  await press(page, 'Full screen');
  await page.getByRole('button', { name: 'Full screen', pressed: true }).waitFor();
  expect(await page.evaluate(() => document.fullscreenElement?.localName)).toBe('ods-map');
});

it.each([
  ['nominatim', [{ display_name: 'Lyon, Rhône, France', boundingbox: ['45.7', '45.8', '4.7', '4.9'] }]],
  [
    'photon',
    { features: [{ properties: { name: 'Lyon', state: 'Rhône', country: 'France', extent: [4.7, 45.8, 4.9, 45.7] } }] },
  ],
])('finds a place through a %s service', async (type, reply) => {
  const asked: (string | null)[] = [];
  const service = await site((request) => {
    asked.push(new URL(request.url).searchParams.get('q'));
    return Response.json(reply, { headers: { 'Access-Control-Allow-Origin': '*' } });
  });
  const { page } = await open(
    `<ods-map search-box geocoder="${service.url}/search" geocoder-type="${type}" basemap="none"></ods-map>`,
  );
  await page.getByRole('combobox').pressSequentially('lyon');
  if (type === 'nominatim') await page.keyboard.press('Enter');
  await page.getByRole('option', { name: 'Lyon Rhône, France' }).click();
  await expect.poll(async () => (await viewOf(page)).lat).toBeCloseTo(45.75, 1);
  // Nominatim must never be asked as the reader types.
  expect(type === 'nominatim' ? asked : asked.slice(-1)).toEqual(['lyon']);
});
