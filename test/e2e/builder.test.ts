import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { folderSite, freshPage, htmlPage, launch, served, site } from './support.js';

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const box = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function press(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

/** The title, mode and caption of each layer, once `count` of them are drawn. */
async function drawnLayers(scope: Pick<Page, 'locator'>, count: number) {
  const read = () =>
    scope.locator('ods-map').evaluate((map: HTMLElementTagNameMap['ods-map']) =>
      (map.layers ?? []).map(({ title, layer, state, caption }) => ({
        title,
        display: layer.display,
        state,
        caption,
      })),
    );
  await expect.poll(async () => (await read()).filter(({ state }) => state === 'drawn').length).toBe(count);
  return read();
}

async function shareCodes(page: Page) {
  await press(page, 'Share');
  const codes = ['Direct link', 'Embed map', 'Use map as a widget'].map((name) => box(page, name).inputValue());
  return (await Promise.all(codes)) as [link: string, iframe: string, widget: string];
}

it('builds a map in all five modes, and gives others the same through the link, the iframe and the code', async () => {
  const page = await freshPage(browser, { reducedMotion: 'reduce' });
  await page.goto(`${await served()}/map/`);
  const modes = ['Choropleth', 'Heatmap', 'Color by category', 'Cluster', 'Dots and shapes'];
  for (const mode of modes) {
    const dataset = mode === 'Choropleth' ? 'States and territories' : 'Earthquakes of one week';
    await press(page, 'Add a dataset to this map', `Select ${dataset}`);
    await page.getByRole('radio', { name: mode }).click();
    await page.locator('ods-layer-editor #panel[aria-busy=false]').waitFor();
    await page.getByRole('tab', { name: 'Information' }).click();
    await box(page, 'Title').fill(mode);
    await press(page, 'Back to the layers');
  }

  await press(page, 'Order and groups');
  for (const name of ['Heatmap', 'Cluster']) await page.getByRole('checkbox', { name }).check();
  await press(page, 'Group');
  await button(page, 'Move Dots and shapes').dragTo(button(page, 'Move Group 1'), { targetPosition: { x: 5, y: 2 } });
  await press(page, 'Apply', 'Configuration');
  await page.getByRole('radio', { name: 'Fixed view' }).click();
  await press(page, 'Done');
  await box(page, 'Title of the map').fill('Five ways');
  await press(page, 'Save');
  await page.getByText('Saved', { exact: true }).waitFor();

  await page.reload();
  const authored = await drawnLayers(page, 5);
  expect(authored.map(({ title, display }) => `${title}: ${display}`)).toEqual([
    ...['Choropleth: choropleth', 'Dots and shapes: raw', 'Heatmap: heatmap', 'Cluster: clusters'],
    'Color by category: categories',
  ]);
  // The ranges of bubbles and heat are those of the view, whose size differs from page to page.
  const comparable = (layers: typeof authored) =>
    layers.map((one) => ({ ...one, caption: { ...one.caption, range: 0 } }));
  const [link, iframe, widget] = await shareCodes(page);

  const reader = await freshPage(browser);
  const scripts: string[] = [];
  reader.on('request', (request) => scripts.push(request.url()));
  const elsewhere = await site((request) => htmlPage(request.url.endsWith('frame') ? iframe : widget));
  for (const address of [link, `${elsewhere.url}/frame`, `${elsewhere.url}/widget`]) {
    await reader.goto(address);
    const scope = address.endsWith('frame') ? reader.frameLocator('iframe') : reader;
    expect(comparable(await drawnLayers(scope, 5))).toEqual(comparable(authored));
    await scope.getByRole('checkbox', { name: 'Group 1' }).waitFor();
  }
  expect(scripts.filter((address) => /\/editor\.js/.test(address))).toEqual([]);

  await reader.goto(link);
  await press(reader, 'Edit a copy');
  expect(await box(reader, 'Title of the map').inputValue()).toBe('Five ways');
  expect(scripts.filter((address) => /\/editor\.js/.test(address))).toHaveLength(1);
  await reader.goto(link.slice(0, -20));
  await reader.getByText('This link is damaged or cut short').waitFor();
});

it('joins a dropped table to boundaries, keeps it over a reload, and sends it inside the link', async () => {
  const page = await freshPage(browser);
  await page.goto(`${await served()}/map/`);
  await button(page, 'Add a dataset to this map').evaluate((target) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['state;rate\nTexas;1,5\nohio;3\nAtlantis;99\n'], 'rates.csv'));
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, composed: true, cancelable: true }));
  });
  await page.locator('ods-reading-report').getByText('rates.csv').waitFor();
  await press(page, 'Join to boundaries', 'Select States and territories');
  await page.getByText('2 keys of the table have a shape').waitFor();
  await page.locator('ods-layer-editor').getByText('Atlantis').waitFor();

  await page.locator('.status.draft').waitFor();
  await page.reload();
  const authored = await drawnLayers(page, 1);
  await press(page, 'Export');
  const download = async (name: string) => {
    const [file] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
    return readFileSync(await file.path());
  };
  expect(String(await download('Download JSON'))).toContain('Atlantis;99');
  expect((await download('Download a PNG')).subarray(1, 4).toString()).toBe('PNG');
  await press(page, 'Close');

  const reader = await freshPage(browser);
  await reader.goto((await shareCodes(page))[0]);
  expect(await drawnLayers(reader, 1)).toEqual(authored);
});

it('makes and saves a map by keyboard alone, in a column of a page that is not a portal', async () => {
  const portal = await served();
  const markup = `<script src="${portal}/open-data-widgets.js" data-domain="${portal}"></script><ods-map-builder></ods-map-builder>`;
  const host = await site(() => htmlPage(markup, { 'Content-Security-Policy': `default-src 'self' ${portal}` }));
  const page = await freshPage(browser, { viewport: { width: 700, height: 800 } });
  await page.goto(host.url);
  const reach = async (target: ReturnType<typeof button>, key: string, way = 'Tab') => {
    await target.waitFor();
    for (let count = 0; !(await target.evaluate((element) => element.matches(':focus'))); count++) {
      expect(count).toBeLessThan(30);
      await page.keyboard.press(way);
    }
    await page.keyboard.press(key);
  };
  await reach(button(page, 'Add a dataset to this map'), 'Enter');
  await reach(button(page, 'Select Earthquakes of one week'), 'Enter');
  await reach(page.getByRole('radio', { name: 'Dots and shapes' }), 'ArrowRight');
  await page.getByRole('slider', { name: 'Min size' }).waitFor();
  await reach(button(page, 'Back to the layers'), 'Enter', 'Shift+Tab');
  await reach(button(page, 'Add a dataset to this map'), 'Enter');
  await reach(button(page, 'Select States and territories'), 'Enter');
  await page.getByRole('radio', { name: 'Dots and shapes' }).waitFor();
  await reach(button(page, 'Order and groups'), 'Enter', 'Shift+Tab');
  await reach(button(page, 'Move States and territories'), 'ArrowDown');
  await reach(button(page, 'Apply'), 'Enter');
  await page.keyboard.press('Control+s');
  await page.getByText('Saved', { exact: true }).waitFor();

  await page.reload();
  expect((await drawnLayers(page, 2)).map(({ display }) => display)).toEqual(['clusters', 'raw']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(700);
});

it('fits a phone, a column and a tablet, and is reordered by a finger', async () => {
  const page = await freshPage(browser, { hasTouch: true, viewport: { width: 768, height: 1024 } });
  await page.goto(`${await served()}/map/`);
  for (const dataset of ['States and territories', 'Earthquakes of one week']) {
    for (const name of ['Add a dataset to this map', `Select ${dataset}`, 'Back to the layers'])
      await button(page, name).tap();
  }
  await button(page, 'Order and groups').tap();
  const from = (await button(page, 'Move Earthquakes of one week').boundingBox())!;
  const to = (await button(page, 'Move States and territories').boundingBox())!;
  const screen = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...heights: number[]) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints: heights.map((y) => ({ x: from.x + 10, y })) });
  await touch('touchStart', from.y + 10);
  for (const y of [from.y - 10, to.y]) await touch('touchMove', y);
  await touch('touchEnd');
  await press(page, 'Apply', 'Save');
  expect((await drawnLayers(page, 2)).map(({ title }) => title)).toEqual([
    'Earthquakes of one week',
    'States and territories',
  ]);

  for (const width of [320, 375, 640, 700, 768, 820, 1024]) {
    await page.setViewportSize({ width, height: 800 });
    const overflow = await page.locator('.menu').evaluate((menu) => menu.scrollWidth - menu.clientWidth);
    expect({ width, overflow }).toEqual({ width, overflow: 0 });
    if (width >= 700) expect(await page.getByRole('region', { name: 'Caption' }).isVisible()).toBe(true);
  }

  await page.setViewportSize({ width: 375, height: 700 });
  await press(page, 'Share');
  expect((await box(page, 'Use map as a widget').boundingBox())!.y).toBeLessThan(500);
  await press(page, 'Close');
  await press(page, 'Add a dataset to this map', 'Filter data: Earthquakes of one week', 'Filters');
  await page.getByRole('checkbox', { name: /^explosion/ }).tap();
  await button(page, 'Remove the filter Kind: explosion').waitFor();
});

it('opens the demo with its example map', async () => {
  const page = await freshPage(browser);
  await page.goto(`${(await folderSite('demo/site')).url}/map/`);
  expect((await drawnLayers(page, 3)).map(({ display }) => display)).toContain('choropleth');
});

it('exports the map as a PNG, and prints that picture alone on its page', async () => {
  const page = await freshPage(browser);
  // A test cannot work the browser's own dialog, so it notes what would have gone to it.
  await page.addInitScript(() => (window.print = () => (top.paper = window)));
  await page.goto(`${await served()}/map/`);
  await press(page, 'Add a dataset to this map', 'Select States and territories');
  await page.getByRole('radio', { name: 'Choropleth' }).click();
  await page.locator('ods-layer-editor #panel[aria-busy=false]').waitFor();
  await box(page, 'Title of the map').fill('People by state');
  const [{ caption }] = await drawnLayers(page, 1);
  const colors = caption.swatches.map(({ color }) => color);

  await press(page, 'Export');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download a PNG')]);
  expect(download.suggestedFilename()).toBe('people-by-state.png');
  await press(page, 'Print');
  await page.waitForFunction(() => window.paper);

  const png = readFileSync(await download.path()).toString('base64');
  const { saved, printed, sheet } = await page.evaluate(async (base64) => {
    const look = async (source) => {
      const image = await createImageBitmap(source);
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      const pixels = new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer);
      return { shape: image.width / image.height, colors: new Set(pixels).size, width: image.width };
    };
    const { body, title } = paper.document;
    return {
      saved: await look(await (await fetch(`data:image/png;base64,${base64}`)).blob()),
      printed: await look(body.firstElementChild),
      sheet: [title, ...[...body.children].map(({ localName }) => localName)],
    };
  }, png);
  expect(sheet).toEqual(['People by state', 'canvas']);
  expect(printed.shape).toBeCloseTo(saved.shape, 1);
  expect(printed.width).toBeGreaterThan(saved.width);
  expect(Math.min(saved.colors, printed.colors)).toBeGreaterThan(10 * colors.length);
});
