import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { COMMAND, FIXTURE_PORTAL, freshPage, htmlPage, launch, served, site, temporaryFolder } from './support.js';

// Runs the examples of the README and the manual, on small files with the names and fields that they mention.

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
const TREES = `name,species,district,height,planted,lat,lon
Old Oak,oak,North,24,1950-04-02,48.58,7.75
Gate Ash,ash,South,17,1988-10-11,48.57,7.76
Park Oak,oak,North,21,2001-03-20,48.59,7.74`;
const SQUARE = JSON.parse('{ "type": "Polygon", "coordinates": [[[7, 48], [8, 48], [8, 49], [7, 49], [7, 48]]] }');
const collection = (properties) =>
  JSON.stringify({ type: 'FeatureCollection', features: [{ type: 'Feature', properties, geometry: SQUARE }] });
const FILES = {
  'trees.csv': TREES,
  'trees.geojson': collection({ name: 'Grove' }),
  'quakes.csv': readFileSync(`${FIXTURE_PORTAL}/quakes.csv`),
  'events.csv': 'name,venue,opens,closes,poster\nFair,Hall,2026-05-01,2026-05-03,http://127.0.0.1/poster.png',
  'rates.csv': 'area,rate\nA1,4.5',
  'areas.geojson': collection({ code: 'A1', population: 1200 }),
  'listed-buildings.csv': 'list_entry,grade,easting,northing\n1001,II,530000,180000',
  'clinics.csv': 'code,beds\nA,12',
  'visits.csv': 'region,visits\nNorth,40',
  'crest.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
};

const examples = (language, pattern = /./) =>
  PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)]
      .filter(([, stated, code]) => stated === language && pattern.test(code))
      .map(([, , code], index) => [`${page} (${index + 1})`, code]),
  );

/** Some examples show one element, and leave out what stands around it. */
function completed(code) {
  const markup = code.replace(/<script.*<\/script>/, '').trim();
  if (/-context[ >]|<ods-(portal|map-builder)/.test(markup)) return markup;
  const file = markup.includes('population') ? 'areas.geojson' : markup.includes('venue') ? 'events.csv' : 'quakes.csv';
  const widget = markup.startsWith('<ods-map-layer')
    ? `<ods-map>${markup}</ods-map>`
    : markup.startsWith('<ods-chart-serie')
      ? `<ods-chart><ods-chart-query field-x="net">${markup}</ods-chart-query></ods-chart>`
      : markup;
  return `<ods-dataset-context context="quakes, list" quakes-src="${file}" list-src="quakes.csv">${widget}</ods-dataset-context>`;
}

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const portalOfTrees = () => served(temporaryFolder({ 'trees.csv': TREES }));

async function open(markup) {
  const domain = /data\.example\.org|<ods-map-builder/.test(markup) ? await portalOfTrees() : '';
  const library = staticFiles('dist');
  const script = `<script src="/open-data-widgets.js" data-domain="${domain}"></script>`;
  const { url } = await site((request) => {
    const name = new URL(request.url).pathname.slice(1);
    if (!name) return htmlPage(`${script}<div id="example">${markup.replaceAll('data.example.org', domain)}</div>`);
    return name in FILES ? new Response(FILES[name]) : library(request);
  });
  const page = await freshPage(browser);
  const complaints = [];
  page.on('console', (message) => message.text().startsWith('open-data-widgets') && complaints.push(message.text()));
  await page.goto(url);
  return { page, complaints };
}

it.each(examples('html', /<ods-/))('the markup in %s works', async (_, code) => {
  const { page, complaints } = await open(completed(code));
  // A template shows nothing, not even a spinner, until its data comes.
  await expect.poll(async () => (await page.locator('#example').boundingBox()).height).toBeGreaterThan(15);
  await expect
    .poll(() => page.locator(':not(:defined), [part~=loading]:visible, [aria-busy=true]:visible').count())
    .toBe(0);
  expect(await page.locator('[part~=error]:visible').allInnerTexts()).toEqual([]);
  expect(await page.locator('#example').innerText()).not.toContain('{{');
  expect(complaints).toEqual([]);
});

it.each(examples('js', /getContext/))('the page script in %s works', async (_, code) => {
  const { page } = await open('<ods-dataset-context context="trees" trees-src="trees.csv"></ods-dataset-context>');
  expect(await page.evaluate(`(async () => { ${code}; return nhits; })()`)).toBe(2);
});

const run = (args, cwd) => promisify(execFile)(process.execPath, args, { cwd });

it.each(examples('js', /widgets\/client'/))('the program in %s runs', async (_, code) => {
  const program = code.replace(/data\.example\.org|http:\/\/127\.0\.0\.1:8080/g, await portalOfTrees());
  await expect(run(['--input-type=module', '--eval', program])).resolves.toMatchObject({ stderr: '' });
});

it.each(examples('json', /"datasets"/))('the portal.json in %s builds', async (_, code) => {
  const folder = temporaryFolder({ ...FILES, 'portal.json': code });
  const out = temporaryFolder();
  await run([resolve(COMMAND), 'build', folder, '--out', out]);
  expect(readdirSync(out)).toContain('index.html');
});
