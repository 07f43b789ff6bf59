import { afterEach, describe, expect, it, vi } from 'vitest';
import { portalAddress } from '../../src/client/domain.js';
import { createClient } from '../../src/entries/client.js';

const HITS = { nhits: 0, records: [] };

/** A client whose portal gives each reply in turn, then the last one for ever. */
function clientWith(replies, options = {}) {
  const requests: Request[] = [];
  const fetch = async (url, init) => {
    const request = new Request(url, init);
    requests.push(request);
    return replies[Math.min(requests.length, replies.length) - 1](request);
  };
  const client = createClient({ domain: 'portal.test', fetch, retryDelay: 1, ...options });
  return { client, parks: client.dataset('parks'), requests };
}

const ok = () => Response.json(HITS);
const never = ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
const unreachable = () => Promise.reject(new TypeError('fetch failed'));
const paramsOf = (request: Request) => [...new URL(request.url).searchParams].map((pair) => pair.join('='));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it.each([
  ['public', 'https://public.opendatasoft.com/'],
  ['data.example.org/open/', 'https://data.example.org/open/'],
  ['http://data.example.org', 'http://data.example.org/'],
  ['localhost:8080', 'http://localhost:8080/'],
  ['/portal', '/portal/'],
])('takes %s for %s', (domain, address) => expect(portalAddress(domain)).toBe(address));

describe('requests', () => {
  it('carry the query, the key and no header', async () => {
    const { parks, requests } = clientWith([ok], { apikey: 'k' });
    await parks.search({
      query: { q: 'a', 'q.when': 'b', start: 20 },
      rows: 0,
      start: 0,
      facets: ['x', 'y'],
      facetSort: { x: 'num' },
    });
    expect(paramsOf(requests[0])).toEqual([
      'apikey=k',
      'dataset=parks',
      'facet=x',
      'facet=y',
      'facetsort.x=num',
      'q=a',
      'q=b',
      'rows=0',
    ]);
    expect([...requests[0].headers]).toEqual([]);
  });

  it('spell series and a box as the API does, without the sort of the records', async () => {
    const { parks, requests } = clientWith([() => Response.json([{ n: 1 }])]);
    const analysed = await parks.analyze({
      query: 'sort=area',
      x: 'city',
      series: { n: { func: 'SUM', expr: 'area' } },
    });
    await parks.geoCluster({ zoom: 3, bounds: [1, 2, 3, 4] });
    expect(analysed).toEqual({ results: [{ n: 1 }], aggregations: {} });
    expect(paramsOf(requests[0])).toEqual(['dataset=parks', 'x=city', 'y.n.expr=area', 'y.n.func=SUM']);
    expect(paramsOf(requests[1])).toContain('geofilter.bbox=2,1,4,3');
  });

  it('switch to a form POST when long', async () => {
    const { parks, requests } = clientWith([ok], { apikey: 'k' });
    await parks.search({ query: { q: 'é'.repeat(2000) } });
    expect(requests[0]).toMatchObject({ method: 'POST', url: 'https://portal.test/api/records/1.0/search/?apikey=k' });
    expect((await requests[0].formData()).get('q')).toHaveLength(2000);
  });
});

describe('sharing', () => {
  it('makes one request for identical calls, and gives each its own copy', async () => {
    const { parks, requests } = clientWith([ok]);
    const [first, second] = await Promise.all([parks.search(), parks.search()]);
    await parks.search();
    expect(requests).toHaveLength(1);
    expect(first).not.toBe(second);
  });

  it('asks again once the answer is old, or the cache is cleared', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { client, parks, requests } = clientWith([ok]);
    await parks.search();
    vi.advanceTimersByTime(61_000);
    await parks.search();
    client.clearCache();
    await parks.search();
    expect(requests).toHaveLength(3);
  });

  it('cancels a request only when all its callers have', async () => {
    const { parks, requests } = clientWith([never]);
    const controls = [new AbortController(), new AbortController()];
    const calls = controls.map(({ signal }) => parks.search({ signal }).catch((error) => error.name));
    controls[0].abort();
    expect([await calls[0], requests[0].signal.aborted]).toEqual(['AbortError', false]);
    controls[1].abort();
    expect([await calls[1], requests[0].signal.aborted]).toEqual(['AbortError', true]);
  });

  it('cancels the earlier call on a channel, even one that the cache could answer', async () => {
    const { parks } = clientWith([ok]);
    await parks.search({ query: 'q=a' });
    const calls = ['q=a', 'q=b', 'q=c'].map((query) =>
      parks.search({ query, channel: 'box' }).catch((error) => error.name),
    );
    expect(await Promise.all(calls)).toEqual(['AbortError', 'AbortError', HITS]);
  });
});

describe('failures', () => {
  it('are tried again when passing', async () => {
    const { parks, requests } = clientWith([unreachable, () => new Response('', { status: 503 }), ok]);
    expect(await parks.search()).toEqual(HITS);
    expect(requests).toHaveLength(3);
  });

  it.each([
    ['network', unreachable, 3],
    ['server', () => new Response('<h1>Bad gateway</h1>', { status: 502 }), 3],
    ['bad-request', () => Response.json({ error: 'No' }, { status: 400 }), 1],
    ['unauthorized', () => new Response('', { status: 401 }), 1],
    ['not-found', () => new Response('', { status: 404 }), 1],
    ['bad-reply', () => new Response('<html>Sign in</html>'), 1],
    ['bad-reply', () => Response.json({ welcome: true }), 1],
    ['timeout', never, 1],
  ])('have the kind %s, and are not remembered', async (kind, reply, tries) => {
    const { parks, requests } = clientWith([...Array(tries).fill(reply), ok], { timeout: kind === 'timeout' ? 5 : 0 });
    await expect(parks.search()).rejects.toMatchObject({ name: 'ApiError', kind });
    expect(requests).toHaveLength(tries);
    expect(await parks.search()).toEqual(HITS);
  });

  it('tell being offline from a silent portal', async () => {
    vi.stubGlobal('navigator', { onLine: false });
    await expect(clientWith([unreachable]).parks.search()).rejects.toMatchObject({ kind: 'offline' });
  });

  it.each(['2024-03-10 00:00:00+00:00', '1710028800'])('say when a quota resets, from %s', async (reset) => {
    const { parks, requests } = clientWith([
      () => new Response('', { status: 429, headers: { 'X-RateLimit-Reset': reset } }),
    ]);
    await expect(parks.search()).rejects.toMatchObject({ kind: 'quota', resetsAt: new Date('2024-03-10T00:00:00Z') });
    expect(requests).toHaveLength(1);
  });

  it('never quote the key', async () => {
    const error = await clientWith([unreachable], { apikey: 'secret' })
      .parks.search()
      .catch((caught) => caught);
    expect(error.message).not.toContain('secret');
  });
});
