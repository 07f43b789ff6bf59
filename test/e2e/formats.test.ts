import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { freshPage, htmlPage, launch, site } from './support.js';

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const fixture = (name: string) => readFileSync(`test/fixtures/formats/${name}`);

/** A mark in each heavy library's code. */
const HEAVY = { proj4: 'datum_params', chardet: 'ISO-2022-JP', valibot: 'strict_object', xmldom: 'xmldom' };

test.each([
  ['UTF-8 CSV', 'name,lat,lon\nAnnexe,48.85,2.35', []],
  ['Windows-1252 CSV', Buffer.from('name,town\nAnnexe,Orl\xe9ans', 'latin1'), ['chardet']],
  ['Excel', fixture('halls.xlsx'), []],
  ['Shapefile', fixture('shapefiles.zip'), ['proj4', 'chardet']],
  [
    'KML',
    '<kml><Placemark><name>Annexe</name><Point><coordinates>2,48</coordinates></Point></Placemark></kml>',
    ['xmldom'],
  ],
])('%s with no extension is read in the browser, loading only the libraries it needs', async (_, content, needed) => {
  const library = staticFiles('dist');
  const { url, requests } = await site((request) => {
    const { pathname } = new URL(request.url);
    if (pathname === '/download') return new Response(content);
    if (pathname !== '/') return library(request);
    return htmlPage(`<script src="/open-data-widgets.js"></script>
      <ods-dataset-context src="download"><ods-table></ods-table></ods-dataset-context>`);
  });
  const page = await freshPage(browser);
  await page.goto(url);
  await page.getByText('Annexe').first().waitFor();

  const code = requests
    .filter((path) => path.endsWith('.js'))
    .map((path) => readFileSync(`dist${path}`, 'utf8'))
    .join();
  expect(Object.keys(HEAVY).filter((name) => code.includes(HEAVY[name]))).toEqual(needed);
});
