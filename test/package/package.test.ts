import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { exports, version } from '../../package.json';
import { folderSite, freshPage, htmlPage, launch, site } from '../e2e/support.js';

// The package, installed in an application outside the checkout. PACKAGE names another source, such as a git URL.

const app = mkdtempSync(join(tmpdir(), 'open-data-widgets-app-'));
const installed = join(app, 'node_modules/open-data-widgets');
const bin = (name) => join(app, 'node_modules/.bin', name);
let browser;

async function run(command, args, cwd = app) {
  const { stdout } = await promisify(execFile)(command, args, { cwd }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

async function packed() {
  const printed = await run('npm', ['pack', '--silent', '--pack-destination', app], process.cwd());
  return `./${printed.split('\n').at(-1)}`;
}

beforeAll(async () => {
  cpSync('test/fixtures/app', app, { recursive: true });
  await run('npm', ['install', '--no-audit', '--no-fund', process.env.PACKAGE ?? (await packed())]);
  await run(bin('vite'), ['build']);
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  rmSync(app, { recursive: true, force: true });
});

test('it holds the build, its manual, manifest, maps and notices, and no tests or demo data', () => {
  const files = readdirSync(installed, { recursive: true }).map(String);
  const top = files.filter((file) => !file.includes('/') && file !== 'node_modules');
  expect(top.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'package.json']);
  expect(files).toEqual(expect.arrayContaining(['dist/custom-elements.json', 'dist/open-data-widgets.js.map']));
  expect(files.filter((file) => /^dist.*\.(csv|geojson|test\.\w+)$/.test(file))).toEqual([]);
  expect(readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(/GeoNames[^]*leaflet 1\./);
});

test('every subpath can be imported on a server', async () => {
  const names = Object.entries(exports).flatMap(([path, target]) =>
    Object.hasOwn(Object(target), 'default') ? `open-data-widgets${path.slice(1)}` : [],
  );
  const script = `for (const name of ${JSON.stringify(names)}) await import(name); console.log('done');`;
  expect(await run(process.execPath, ['--input-type=module', '--eval', script])).toBe('done');
});

test('its types check plain TypeScript, React and Vue, and catch their mistakes', async () => {
  expect(await run(bin('vue-tsc'), [])).toBe('');
});

test('the command serves and builds a portal', async () => {
  expect(await run(bin('open-data-widgets'), ['--version'])).toBe(version);
  const server = spawn(bin('open-data-widgets'), ['serve', 'public', '--port', '0'], { cwd: app });
  onTestFinished(() => void server.kill());
  let served;
  for await (const line of createInterface({ input: server.stdout })) if ((served = /http:\S+/.exec(line)?.[0])) break;
  await run(bin('open-data-widgets'), ['build', 'public', '--out', 'site']);

  for (const root of [served, `${(await folderSite(join(app, 'site'))).url}/`]) {
    const page = await freshPage(browser);
    await page.goto(`${root}explore/dataset/trees/table/`);
    await page.getByText('Larch').waitFor();
  }
});

test('the script tag works from another origin', async () => {
  const [library, data] = [await folderSite(join(installed, 'dist')), await folderSite(join(app, 'public'))];
  const host = await site(() =>
    htmlPage(`<script src="${library.url}/open-data-widgets.js"></script>
      <ods-dataset-context src="${data.url}/trees.csv"><ods-table></ods-table></ods-dataset-context>`),
  );
  const page = await freshPage(browser);
  await page.goto(host.url);
  expect(await page.getByText('Larch').innerText()).toBe('Larch');
});

test('an application that imports one family gets that family alone', async () => {
  const built = await folderSite(join(app, 'dist'));
  const page = await freshPage(browser);
  await page.goto(`${built.url}/plain.html`);
  await page.getByText('Larch').waitFor();

  const code = built.requests
    .filter((path) => /\.js$/.test(path) && !path.includes('service-worker'))
    .map((path) => readFileSync(join(app, 'dist', path), 'utf8'))
    .join();
  expect(code).toContain('ods-table');
  expect(code).not.toMatch(/leaflet|ods-facets|ods-chart/);
});

test.each(['react', 'vue'])('%s sets attributes and properties, and hears events', async (framework) => {
  const page = await freshPage(browser);
  await page.goto(`${(await folderSite(join(app, 'dist'))).url}/${framework}.html`);
  await page.getByText('Larch').waitFor();
  expect(await page.getByRole('columnheader', { name: 'height' }).count()).toBe(0);
  expect(await page.locator('ods-dataset-context').getAttribute('dataset')).toBe('trees');
  expect(await page.locator('ods-filter-summary').evaluate((one) => one.exclude)).toEqual(['q', 'geofilter.distance']);

  await page.locator('ods-facet').getByText('conifer').click();
  await page.getByRole('columnheader', { name: 'height' }).waitFor();
  await page.getByText('Beech').waitFor({ state: 'detached' });
  expect(await page.locator('output').first().innerText()).toBe('conifer');
});
