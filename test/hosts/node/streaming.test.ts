import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get, request, type IncomingMessage } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../../../src/hosts/node/listen.js';
import { referenceApi } from '../../backend/harness.js';

const api = referenceApi();
const SEARCH = '/api/records/1.0/search/?dataset=quakes&rows=100';
const CHUNK = randomBytes(32 * 1024).toString('hex');

/** The reference portal, and at /endless a reply that counts what is drawn from it. */
async function start() {
  const endless = { bytes: 0, isCancelled: false };
  const source = {
    pull(controller) {
      endless.bytes += CHUNK.length;
      controller.enqueue(new TextEncoder().encode(CHUNK));
    },
    cancel: () => void (endless.isCancelled = true),
  };
  const { url, close } = await listen(async (incoming) => {
    const { pathname, search } = new URL(incoming.url);
    if (pathname === '/endless')
      return new Response(new ReadableStream(source), { headers: { 'Content-Type': 'text/csv' } });
    return api.send(pathname + search, { method: incoming.method, body: incoming.body, duplex: 'half' } as RequestInit);
  });
  onTestFinished(close);
  return { url, endless };
}

test('text is compressed for those who accept it, and zipped formats are left alone', async () => {
  const { url } = await start();
  const [zipped, plain] = await Promise.all(
    ['gzip', 'identity'].map((encoding) => fetch(url + SEARCH, { headers: { 'Accept-Encoding': encoding } })),
  );
  expect([zipped, plain].map((reply) => reply!.headers.get('Content-Encoding'))).toEqual(['gzip', null]);
  expect(await zipped!.json()).toEqual(await plain!.json());
  const workbook = await fetch(`${url}/api/records/1.0/download/?dataset=films&format=xls`);
  expect(workbook.headers.get('Content-Encoding')).toBeNull();
});

test.each(['gzip', 'identity'])(
  'with %s, a download waits for a slow reader and stops when it leaves',
  async (encoding) => {
    const { url, endless } = await start();
    const asking = get(`${url}/endless`, { headers: { 'Accept-Encoding': encoding } });
    const [reply] = (await once(asking, 'response')) as [IncomingMessage];

    // The sockets' own buffers hold a few megabytes.
    for (let before = -1; endless.bytes !== before; await setTimeout(200)) {
      before = endless.bytes;
      expect(before).toBeLessThan(64e6);
    }

    reply.destroy();
    await expect.poll(() => endless.isCancelled, { timeout: 10_000 }).toBe(true);
    expect((await fetch(url + SEARCH)).status).toBe(200);
  },
);

test('a POST that is abandoned half way leaves the server answering', async () => {
  const { url } = await start();
  const posting = request(url + SEARCH, { method: 'POST', headers: { 'Content-Length': 1000 } });
  await new Promise((resolve) => posting.write('q=tr', resolve));
  await setTimeout(50);
  await once(posting.destroy(), 'error');
  expect((await fetch(url + SEARCH)).status).toBe(200);
});
