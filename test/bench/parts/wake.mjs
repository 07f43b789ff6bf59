// In Chromium: a service worker's first load of the large table, against its first answer after being stopped.
import { equal, ok } from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../../.config/chromium.js';
import { median, printTable, printTargets } from '../lib/report.mjs';
import { FACETS, PAGE, interactions } from '../lib/table.mjs';

const WAKINGS = 5;

const root = fileURLToPath(new URL('../../../', import.meta.url));

export async function run(bench) {
  execSync('node .config/build.js --quick', { cwd: root, stdio: 'ignore' });
  const server = await serve(bench.csvFile());
  const { executablePath } = await findChromium();
  const results = [];
  try {
    for (const withText of [true, false]) {
      // A profile on disk, since a private window keeps its storage in memory.
      const profile = `${bench.folder}/profile-${withText}`;
      const browser = await chromium.launchPersistentContext(profile, { executablePath, args: CHROMIUM_ARGS });
      const timing = measure(browser, `http://127.0.0.1:${server.address().port}/`, withText);
      results.push({
        title: withText ? 'with text' : 'without text',
        ...(await timing.finally(() => browser.close())),
      });
    }
  } finally {
    server.close().closeAllConnections();
  }

  printTable([
    ['Interaction', 'First load, ms', 'Waking, ms', 'Awake, ms'],
    ...results.map(({ title, first, waking, awake }) => [title, first, waking, awake]),
  ]);
  printTargets(
    results.map(({ title, first, waking }) => ({
      name: `Times faster than the first load, ${title}`,
      value: first / waking,
      atLeast: 10,
    })),
  );
}

async function measure(browser, address, withText) {
  const page = await browser.newPage();
  await page.goto(address);
  await page.evaluate(async () => {
    const isControlled = new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = resolve));
    await navigator.serviceWorker.register('service-worker.js');
    await isControlled;
  });
  const session = await browser.newCDPSession(page);
  await session.send('ServiceWorker.enable');

  const [question] = interactions(1, withText);
  const first = await ask(page, question);
  // A second answer comes only once the worker has handed over all that it stores.
  await ask(page, question);
  for (let tries = 0; !(await hasSnapshot(page)); tries++) {
    ok(tries < 120, 'No snapshot was stored.');
    await setTimeout(1000);
  }

  const wakings = [];
  while (wakings.length < WAKINGS) {
    await session.send('ServiceWorker.stopAllWorkers');
    await setTimeout(500);
    const { milliseconds, body } = await ask(page, question);
    equal(body, first.body, 'The answer changed when the worker was stopped.');
    wakings.push(milliseconds);
  }

  const awake = [];
  for (const next of interactions(30, withText)) awake.push((await ask(page, next)).milliseconds);
  return { first: first.milliseconds, waking: median(wakings), awake: median(awake) };
}

/** A snapshot is written after the first answer, while the reader looks at it. */
function hasSnapshot(page) {
  return page.evaluate(async () => {
    const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const [{ name }] = await indexedDB.databases();
    const database = await resultOf(indexedDB.open(name));
    const [store] = database.objectStoreNames;
    return (await resultOf(database.transaction(store).objectStore(store).count())) > 0;
  });
}

function ask(page, { prefix, kind }) {
  const facets = Object.keys(FACETS).map((name) => `facet=${name}`);
  const query = `dataset=table&q=${prefix}&refine.kind=${kind}&${facets.join('&')}&sort=score&rows=${PAGE}`;
  return page.evaluate(async (path) => {
    const start = performance.now();
    const reply = await fetch(path);
    const body = await reply.text();
    if (!reply.ok) throw new Error(body);
    return { body, milliseconds: performance.now() - start };
  }, `api/records/1.0/search/?${query}`);
}

/** A static host, as small as will do: it gives each file a version and honours it. */
async function serve(csvFile) {
  const texts = { '/': '<!doctype html>', '/portal.json': JSON.stringify({ datasets: [{ file: 'table.csv' }] }) };
  const files = { '/table.csv': csvFile, '/service-worker.js': `${root}dist/service-worker.js` };
  const types = { '/': 'text/html', '/service-worker.js': 'text/javascript' };
  const server = createServer(({ url, headers }, response) => {
    const head = { ETag: '"1"', 'Content-Type': types[url] ?? 'text/plain' };
    if (headers['if-none-match'] === head.ETag) return response.writeHead(304, head).end();
    if (!files[url]) return response.writeHead(texts[url] ? 200 : 404, head).end(texts[url]);
    createReadStream(files[url]).pipe(
      response.writeHead(200, { ...head, 'Content-Length': statSync(files[url]).size }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}
