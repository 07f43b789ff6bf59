import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { published, runCommand, savedBy, tableIn } from './portal-support.js';
import { freshPage, htmlPage, launch, site, temporaryFolder } from './support.js';

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const TREES = 'name,height\noak,20\nelm,15\n';
const refusalOf = (...args: string[]) =>
  runCommand('build', ...args).then(
    () => 'It was not refused.',
    ({ stderr }) => stderr,
  );

it.each(['allow', 'block'] as const)(
  'opens deep links and downloads on a first visit, where browsers %s service workers',
  async (serviceWorkers) => {
    const { base } = await published();
    const download = await freshPage(browser, { serviceWorkers });
    const address = `${base}explore/dataset/quakes/download/?format=json&refine.kind=explosion`;
    const saved = await savedBy(download, () => download.goto(address, { waitUntil: 'commit' }));
    expect(JSON.parse(saved)).toHaveLength(15);

    const page = await freshPage(browser, { serviceWorkers });
    await page.goto(`${base}explore/dataset/films/export/`);
    expect(await savedBy(page, () => page.getByRole('link', { name: 'Whole dataset as CSV' }).click())).toMatch(
      /^code;title/,
    );
    await page.getByRole('link', { name: 'Datasets' }).click();
    expect(await savedBy(page, () => page.getByRole('link', { name: 'CSV', exact: true }).click())).toContain(
      'Invented films',
    );
  },
);

it('embeds in a sandboxed frame, which has neither a service worker nor storage', async () => {
  const { base } = await published();
  const source = `${base}explore/embed/dataset/quakes/table/?refine.kind=explosion`;
  const host = await site(() =>
    htmlPage(`<iframe sandbox="allow-scripts" width="800" height="600" src="${source}"></iframe>`),
  );
  const page = await freshPage(browser);
  await page.goto(host.url);
  await expect.poll(async () => (await tableIn(page.frameLocator('iframe')))[0]).toBe('15 records');
});

it('opens a catalog of 1,000 datasets without fetching any', async () => {
  const files = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`set-${index}.csv`, TREES]));
  const { base, requests } = await published(temporaryFolder(files));
  const page = await freshPage(browser);
  await page.goto(`${base}explore/`);
  await expect.poll(() => page.locator('p[part=count]').innerText()).toBe('1,000 datasets');
  await page.getByRole('searchbox', { name: 'Find a dataset' }).fill('"set 742"');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('ods-catalog-card h3').allInnerTexts()).toEqual(['Set 742']);
  expect(requests.filter((path) => path.endsWith('.csv'))).toEqual([]);
});

it('brings a rebuild to a returning visitor, and removes only its own files', async () => {
  const source = temporaryFolder({ 'trees.csv': TREES, 'old.csv': TREES });
  const { base, out } = await published(source);
  const page = await freshPage(browser);
  await page.goto(`${base}explore/dataset/trees/table/`);
  await expect.poll(() => tableIn(page)).toEqual(['2 records', 'oak', 'elm']);

  writeFileSync(join(source, 'trees.csv'), TREES.replace('oak', 'ash'));
  rmSync(join(source, 'old.csv'));
  writeFileSync(join(out, 'CNAME'), 'data.example.org');
  await runCommand('build', source, '--out', out);
  await page.reload();
  await expect.poll(() => tableIn(page)).toEqual(['2 records', 'ash', 'elm']);
  const present = ['CNAME', 'old.csv', 'explore/dataset/old'].filter((path) => existsSync(join(out, path)));
  expect(present).toEqual(['CNAME']);
});

it('publishes the files that the portal uses, and no others', async () => {
  const entry = {
    file: './my data/أشجار.csv',
    datasetid: 'أشجار',
    attachments: [{ file: 'notes.txt' }],
    fields: [{ name: 'photo', type: 'file' }],
  };
  const source = temporaryFolder({
    'portal.json': JSON.stringify({ site: { logo: 'crest.svg' }, datasets: [entry] }),
    'my data/أشجار.csv': 'name,photo\noak,oak.svg\nelm,lost.svg\n',
    ...Object.fromEntries(['notes.txt', 'oak.svg', 'crest.svg', 'draft.csv', '.env'].map((name) => [name, '<svg/>'])),
  });
  const { base, out } = await published(source);
  const paths = ['my data/أشجار.csv', 'notes.txt', 'oak.svg', 'portal-logo.svg', 'lost.svg', 'draft.csv', '.env'];
  expect(paths.filter((path) => existsSync(join(out, path)))).toEqual(paths.slice(0, 4));
  expect(readdirSync(join(out, 'chunks'), { recursive: true }).filter((name) => name.endsWith('.map'))).toEqual([]);
  expect(readFileSync(join(out, 'portal.json'), 'utf8')).not.toContain(source);
  const page = await freshPage(browser);
  await page.goto(`${base}explore/dataset/أشجار/table/`);
  await expect.poll(() => tableIn(page)).toEqual(['2 records', 'oak', 'elm']);
});

it('writes nothing when a file cannot be read, or one of someone else’s is in the way', async () => {
  const out = temporaryFolder({ 'index.html': 'mine' });
  const good = temporaryFolder({ 'trees.csv': TREES });
  const bad = temporaryFolder({ 'trees.csv': TREES, 'broken.geojson': '{"type":' });
  expect(await refusalOf(bad, '--out', out)).toContain('Nothing was written, as broken.geojson cannot be read');
  expect(await refusalOf(good, '--out', out)).toContain('did not write: index.html');
  expect(await refusalOf(good, '--out', good)).toContain('did not write: trees.csv');
  expect(await refusalOf(good, '--out', join(out, 'index.html'))).toContain('is a file');
  expect(await refusalOf(good)).toContain('needs --out');
  expect([readdirSync(out), readdirSync(good)]).toEqual([['index.html'], ['trees.csv']]);
});
