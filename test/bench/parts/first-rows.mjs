// In Chromium: from opening a page with a table, facets and search to its first rows, on a slow phone with no cache.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../../.config/chromium.js';
import { median, printTable, printTargets } from '../lib/report.mjs';

const VISITS = 7;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const PROCESSOR_SLOWDOWN = 4;
const SNIPPET = 'test/fixtures/snippets/01-table-facets-search.html';
const FIRST_ROW = '22km NNE of Hualian, Taiwan';
/** A third of the 4.8 s that the vendor's library took on a similar page. */
const TARGET_MILLISECONDS = 1600;

const root = fileURLToPath(new URL('../../../', import.meta.url));

export async function run() {
  execSync('node .config/build.js --quick', { cwd: root, stdio: 'ignore' });
  const portal = spawn(process.execPath, ['dist/modules/cli.js', 'serve', 'test/fixtures/portal', '--port', '0'], {
    cwd: root,
  });
  const snippet = readFileSync(root + SNIPPET, 'utf8').replace('portal.test', await addressOf(portal));
  const library = await serve('text/javascript', (path) => readFileSync(`${root}dist${path}`));
  const script = `<script src="${library.url}/open-data-widgets.js"></script>`;
  const host = await serve(
    'text/html',
    () => `<!doctype html><html lang="en"><meta charset="utf-8">${script}${snippet}`,
  );
  const browser = await chromium.launch({ executablePath: (await findChromium()).executablePath, args: CHROMIUM_ARGS });
  const visits = [];
  try {
    // The first visit only wakes the servers.
    await visit(browser, host.url);
    while (visits.length < VISITS) visits.push(await visit(browser, host.url));
  } finally {
    await browser.close();
    portal.kill();
    for (const { server } of [library, host]) server.close().closeAllConnections();
  }

  const time = median(visits.map(({ firstRows }) => firstRows));
  const { requests } = visits.find(({ firstRows }) => firstRows === time);
  printTable([
    ['Request', 'Start, ms', 'End, ms'],
    ...requests.map(({ name, start, end }) => [basename(new URL(name).pathname) || 'the page', start, end]),
  ]);
  printTargets([{ name: 'First rows, ms', value: time, atMost: TARGET_MILLISECONDS }]);
}

async function visit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: PROCESSOR_SLOWDOWN });
  await page.addInitScript(watchForRow, FIRST_ROW);
  await page.goto(address, { waitUntil: 'commit' });
  return page.evaluate(() => window.visit).finally(() => page.context().close());
}

/** Runs in the page. The time is that of the frame which draws the row. */
function watchForRow(text) {
  window.visit = new Promise((resolve) => {
    const look = () => {
      if (!document.querySelector('ods-table')?.shadowRoot?.textContent.includes(text))
        return requestAnimationFrame(look);
      const entries = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
      const requests = entries.map(({ name, startTime, responseEnd }) => ({
        name,
        start: startTime,
        end: responseEnd,
      }));
      return setTimeout(() => resolve({ firstRows: performance.now(), requests }));
    };
    look();
  });
}

async function addressOf(child) {
  for await (const output of child.stdout.iterator({ destroyOnReturn: false })) {
    const [address] = /http:\/\/[^/\s]+/.exec(output) ?? [];
    if (address) return address;
  }
  throw new Error('The portal did not start.');
}

/** A static host over HTTP/1.1, with gzip. */
async function serve(type, contentOf) {
  const server = createServer(({ url }, response) => {
    const headers = { 'Content-Type': type, 'Content-Encoding': 'gzip', 'Access-Control-Allow-Origin': '*' };
    response.writeHead(200, headers).end(gzipSync(contentOf(url)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}
