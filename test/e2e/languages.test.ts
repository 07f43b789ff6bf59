import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { freshPage, htmlPage, launch, served, site, temporaryFolder } from './support.js';

const TREES = 'name,ward\nOak,North\nنخلة,South\nElm,North\n';
const WIDGETS = `<ods-dataset-context src="/trees.csv">
  <ods-text-search></ods-text-search><ods-table></ods-table>
</ods-dataset-context>`;
/** The example of the manual. */
const OWN_TEXTS = /```json\n([^`]+)```/.exec(readFileSync('docs/languages.md', 'utf8'))![1];

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

async function open(body, scriptAttributes = '') {
  const library = staticFiles('dist');
  const files = { '/trees.csv': TREES, '/texts.json': OWN_TEXTS };
  const { url, requests } = await site((request) => {
    const { pathname } = new URL(request.url);
    if (pathname === '/') return htmlPage(`<script src="/open-data-widgets.js" ${scriptAttributes}></script>${body}`);
    return pathname in files ? new Response(files[pathname]) : library(request);
  });
  const page = await freshPage(browser);
  await page.goto(url);
  return { page, languagesFetched: () => [...new Set(requests.join().match(/(?<=\.)(fr|ar)(?=\.js)/g))] };
}

it('fetches a language only when a page speaks it, and follows a change of lang', async () => {
  const { page, languagesFetched } = await open(WIDGETS);
  await page.getByText('3 records').waitFor();
  expect(languagesFetched()).toEqual([]);

  await page.evaluate(() => (document.documentElement.lang = 'fr'));
  await page.getByText('3 enregistrements').waitFor();
  expect(languagesFetched()).toEqual(['fr']);
});

it('mirrors under lang="ar" alone, and turns back', async () => {
  const { page } = await open(`<main lang="ar">${WIDGETS}</main>`);
  const leftOf = async (text) => (await page.getByText(text, { exact: true }).first().boundingBox()).x;
  await page.getByText(/3\W* سجلات/).waitFor();
  expect(await leftOf('Oak')).toBeGreaterThan(await leftOf('North'));

  await page.getByRole('searchbox', { name: 'بحث' }).fill('north');
  await page.keyboard.press('Enter');
  await page.locator('ods-table').getByText('سجلان').waitFor();

  await page.locator('main').evaluate((main) => main.removeAttribute('lang'));
  await page.getByText('2 records').waitFor();
  expect(await leftOf('Oak')).toBeLessThan(await leftOf('North'));
});

it('takes a host’s language from the script tag', async () => {
  const { page } = await open(`<main lang="de">${WIDGETS}</main>`, 'data-translations="texts.json"');
  await expect.poll(() => page.getByText('3 Einträge').count()).toBe(1);
});

it('takes a portal’s language from its settings', async () => {
  const settings = { site: { language: 'de', translations: 'de.json' }, datasets: [{ file: 'trees.csv' }] };
  const folder = temporaryFolder({ 'portal.json': JSON.stringify(settings), 'de.json': OWN_TEXTS, 'trees.csv': TREES });
  const page = await freshPage(browser);
  await page.goto(`${await served(folder)}/explore/dataset/trees/table/`);
  await expect.poll(() => page.getByText('3 Einträge').count()).toBe(1);
});

it('lists every text for translators', () => {
  const { en } = JSON.parse(readFileSync('dist/messages.en.json', 'utf8'));
  expect(en.table.count).toEqual({ one: '{count} record', other: '{count} records' });
  expect(en['builder-editor'].save).toBe('Save');
});
