import { afterEach, expect, test, vi } from 'vitest';
import { hostInServiceWorker } from '../../../src/hosts/browser/service-worker-host.js';
import { addressOfSource } from '../../../src/hosts/browser/source-paths.js';

const SCOPE = 'https://site.test/';

afterEach(() => void vi.unstubAllGlobals().useRealTimers());

test('a new page sees a changed file from its first request, before any message of its own arrives', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  let content = 'name,age\noak,1\n';
  vi.stubGlobal('fetch', async () => new Response(content, { headers: { ETag: `"${content.length}"` } }));
  const listeners = {};
  hostInServiceWorker({
    registration: { scope: SCOPE },
    addEventListener: (type, listener) => (listeners[type] = listener),
  });

  const address = addressOfSource(SCOPE, { kind: 'src', location: `${SCOPE}trees.csv` });
  const countFor = async (clientId: string) => {
    const request = new Request(`${address}api/datasets/1.0/trees/`);
    const reply = await new Promise<Response>((respondWith) =>
      listeners.fetch({ request, clientId, respondWith, waitUntil() {} }),
    );
    return (await reply.json()).metas.records_count;
  };
  expect(await countFor('first')).toBe(1);
  content += 'elm,2\n';
  expect([await countFor('first'), await countFor('second')]).toEqual([1, 2]);
});
