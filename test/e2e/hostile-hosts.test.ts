import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Frame, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { openHost, openMarker, shows } from './host-pages.js';
import { FIXTURE_PORTAL, htmlPage, temporaryFolder } from './support.js';

const TABLE = '<ods-table context="big" displayed-fields="place, mag"></ods-table>';
const LAYER = '<ods-map-layer context="big" display="raw"><b>Felt {{ record.fields.mag }}</b></ods-map-layer>';
const OPENING = `<ods-dataset-context context="big" big-dataset="quakes" big-parameters="{'q': 'mag>=6'}">`;
const LINES = [OPENING, '<h2>{{ big.nhits }} strong</h2>', TABLE, '<ods-map basemap="outline">', LAYER, '</ods-map>'];
const WIDGETS = `${LINES.join('\n')}\n</ods-dataset-context>`;

const script = (code: string) => new Response(code, { headers: { 'Content-Type': 'text/javascript' } });

/** The template, the table and the map all show the data, and a popup opens. */
async function works(page: Page | Frame) {
  await shows(page, '5 strong');
  await shows(page.locator('ods-table'), '22km NNE of Hualian, Taiwan');
  await openMarker(page, '22km NNE of Hualian');
  await shows(page, 'Felt 6.4');
}

describe('wherever the script is', () => {
  it.each([
    ['in the head', (tag) => `${tag}<body>${WIDGETS}`],
    ['at the end', (tag) => WIDGETS + tag],
    ['deferred', (tag) => tag.replace('<script', '<script defer') + WIDGETS],
    ['included twice, once as a module', (tag) => tag + WIDGETS + tag.replace('<script', '<script type="module"')],
  ])('works with it %s', async (_, arrange) => {
    const { page, said } = await openHost(({ script }) => arrange(script));
    await works(page);
    expect(said).toEqual([]);
  });

  it('neither shows nor sends a raw template while the page is still arriving', async () => {
    const markup = WIDGETS.replace('"quakes"', `"{{ 'quakes' }}"`);
    const cut = markup.indexOf('fields.mag');
    let sendRest: () => void;
    const { page, calls } = await openHost(({ script }) => {
      const send = (stream, text) => stream.enqueue(new TextEncoder().encode(text));
      const body = new ReadableStream({
        start(stream) {
          send(stream, `<!doctype html><html lang="en"><meta charset="utf-8">${script}${markup.slice(0, cut)}`);
          sendRest = () => (send(stream, markup.slice(cut)), stream.close());
        },
      });
      // In capitals, the type is not compressed, which would hold the first part back.
      return new Response(body, { headers: { 'Content-Type': 'TEXT/HTML' } });
    });
    await page.waitForFunction(() => customElements.get('ods-table') && customElements.get('ods-template-body'));
    expect(await page.getByText('{{').filter({ visible: true }).count()).toBe(0);
    sendRest!();
    await works(page);
    expect(calls.filter(({ href }) => href.includes('%7B'))).toEqual([]);
  });

  it('follows a single-page application that inserts, replaces and restores markup', async () => {
    const { page, calls } = await openHost(({ script }) => `${script}<main></main>`);
    const insert = (markup: string) => page.locator('main').evaluate((main, html) => (main.innerHTML = html), markup);
    await insert(OPENING + TABLE);
    await shows(page, '5 records');
    await insert(WIDGETS.replace('"quakes"', `"{{ 'quakes' }}"`));
    await works(page);
    await page.locator('main').evaluate(async (main) => {
      const view = [...main.childNodes];
      main.replaceChildren();
      await new Promise((resume) => setTimeout(resume));
      main.append(...view);
      main.querySelector('ods-dataset-context').getContext().parameters.q = 'mag>=6.4';
    });
    await shows(page, '1 strong');
    await shows(page, '1 record');
    expect(calls.filter(({ href }) => href.includes('%7B'))).toEqual([]);
  });
});

describe('beside the host’s own code', () => {
  it('keeps its look under aggressive CSS', async () => {
    const css = `<style>* { margin: 0; box-sizing: content-box; line-height: 3 } div, td, button, canvas, svg, img { display: none !important }
      body { text-align: right; text-transform: uppercase; letter-spacing: 4px; white-space: nowrap; word-spacing: 9px; text-indent: 3em }
      .leaflet-container, .frame { height: 0 !important }</style>`;
    const { page } = await openHost(({ script }) => css + script + WIDGETS);
    await works(page);
    const look = await page
      .locator('ods-table td')
      .first()
      .evaluate((cell) => {
        const { textTransform, letterSpacing, wordSpacing, textIndent } = getComputedStyle(cell);
        return [textTransform, letterSpacing, wordSpacing, textIndent];
      });
    expect(look).toEqual(['none', 'normal', '0px', '0px']);
    expect((await page.locator('.leaflet-container').boundingBox())!.height).toBeGreaterThan(390);
  });

  it('leaves its Leaflet, Lit, jQuery, service worker, globals and styles alone', async () => {
    const own = `import { LitElement, html } from '/lit/lit-element/lit-element.js';
      customElements.define('host-card', class extends LitElement { render() { return html\`<p>Host card</p>\`; } });
      window.$ = window.jQuery = () => 'theirs';
      await navigator.serviceWorker.register('/worker.js');
      window.before = { keys: Object.keys(window), L, style: JSON.stringify({ ...getComputedStyle(document.querySelector('button')) }) };`;
    const imports = {
      'lit-html': '/lit/lit-html/lit-html.js',
      '@lit/reactive-element': '/lit/@lit/reactive-element/reactive-element.js',
    };
    const served = [
      ...Object.values(imports),
      '/lit/lit-element/lit-element.js',
      '/lit/@lit/reactive-element/css-tag.js',
      '/lit/leaflet/dist/leaflet.js',
    ];
    const { page, origins } = await openHost(
      () => `<script type="importmap">${JSON.stringify({ imports })}</script><script src="/lit/leaflet/dist/leaflet.js"></script>
        <script type="module">${own}</script><button class="button ng-hide">Theirs</button><host-card></host-card><main></main>`,
      {
        files: () => ({
          '/worker.js': () =>
            script('onactivate = () => clients.claim(); onfetch = (event) => event.respondWith(fetch(event.request));'),
          ...Object.fromEntries(
            served.map((path) => [path, () => script(readFileSync(path.replace('/lit', 'node_modules'), 'utf8'))]),
          ),
        }),
      },
    );
    await page.waitForFunction(() => window.before && navigator.serviceWorker.controller);
    await page.locator('main').evaluate((main, markup) => {
      main.innerHTML = markup;
      // A script that arrives as markup does not run.
      const { src, dataset } = main.querySelector('script');
      const live = Object.assign(document.createElement('script'), { src });
      Object.assign(live.dataset, dataset);
      main.querySelector('script').replaceWith(live);
    }, origins.script + WIDGETS);
    await works(page);
    await shows(page, 'Host card');
    const after = await page.evaluate(() => ({
      added: Object.keys(window).filter((key) => !before.keys.includes(key) && key !== 'before'),
      kept: [
        L === before.L,
        $() === 'theirs',
        JSON.stringify({ ...getComputedStyle(document.querySelector('button')) }) === before.style,
      ],
      sheets: document.styleSheets.length,
      worker: navigator.serviceWorker.controller.scriptURL.split('/').pop(),
    }));
    expect(after).toEqual({ added: [], kept: [true, true, true], sheets: 0, worker: 'worker.js' });
  });
});

describe('where the browser allows little', () => {
  it('works under the smallest Content-Security-Policy that the manual gives', async () => {
    const styled = `${WIDGETS}<p ng-app="ods-widgets" ng-style="{color: 'red'}" ng-hide="false">Red</p>`;
    const { page, said } = await openHost(({ script }) => script + styled, {
      headers: ({ library, portal }) => ({
        'Content-Security-Policy': `default-src 'none'; script-src ${library}; connect-src ${portal}`,
      }),
    });
    await works(page);
    expect(await page.getByText('Red', { exact: true }).evaluate((text) => getComputedStyle(text).color)).toBe(
      'rgb(255, 0, 0)',
    );
    expect(said).toEqual([]);
  });

  it('works in a sandboxed frame with no storage, from a portal and from a file', async () => {
    const cors = { headers: { 'Access-Control-Allow-Origin': '*' } };
    const fromFile =
      '<ods-dataset-context src="/films.csv" urlsync="true"><i ng-init="context.parameters.q = \'Paris\'">{{ context.nhits }} films</i></ods-dataset-context>';
    const { page } = await openHost(
      () => '<iframe name="box" sandbox="allow-scripts" src="/frame" width="900" height="880"></iframe>',
      {
        files: ({ script }) => ({
          '/frame': () => htmlPage(script + WIDGETS + fromFile),
          '/films.csv': () => new Response(readFileSync(`${FIXTURE_PORTAL}/films.csv`), cors),
        }),
      },
    );
    await expect.poll(() => page.frames()[1]?.url()).toContain('/frame');
    await works(page.frames()[1]);
    await shows(page.frames()[1], '4 films');
  });

  it('works in a page opened from disk, and says why a file beside it cannot be read', async () => {
    const beside = '<ods-dataset-context src="trees.csv"><ods-table id="beside"></ods-table></ods-dataset-context>';
    const { page } = await openHost(() => '', {
      prepare(_, { script }) {
        const html = `<!doctype html><meta charset="utf-8">${script}${WIDGETS.replace('basemap="outline"', '')}${beside}`;
        return pathToFileURL(`${temporaryFolder({ 'page.html': html, 'trees.csv': 'name\noak' })}/page.html`).href;
      },
    });
    await works(page);
    await shows(page.locator('#beside'), 'serve the folder over HTTP');
  });
});

describe('in any layout', () => {
  it('starts hidden, in a column of 320 px', async () => {
    const { page } = await openHost(
      ({ script }) => `${script}<body style="margin: 0"><details><summary>Open</summary>${WIDGETS}</details>`,
      {
        viewport: { width: 320, height: 900 },
      },
    );
    await page.waitForFunction(
      () => document.querySelector('h2')?.textContent === '5 strong' && customElements.get('ods-map'),
    );
    await page.getByText('Open', { exact: true }).click();
    await works(page);
    const popup = page.getByRole('dialog');
    await expect
      .poll(async () => {
        const { x, width } = (await popup.boundingBox())!;
        return x >= 0 && x + width <= 320;
      })
      .toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  it('loads twenty widgets as the reader nears them, or prints', async () => {
    const block = (index: number) => `<ods-dataset-context dataset="quakes" parameters="{q: 'mag>=6 OR far${index}'}">
      ${index % 2 ? '<ods-map basemap="none"></ods-map>' : '<ods-table></ods-table>'}</ods-dataset-context>`;
    const { page, calls } = await openHost(
      ({ script }) => script + Array.from({ length: 20 }, (_, index) => block(index)).join(''),
      {
        // The reader's stay is measured by a timer, which must not run out on a slow machine.
        prepare: (page) =>
          page.addInitScript(() => {
            const realTimeout = setTimeout;
            window.stays = [];
            window.setTimeout = (work, delay) =>
              delay >= 15_000 && delay < 30_000 ? -stays.push(work) : realTimeout(work, delay);
          }),
      },
    );
    const asked = () =>
      [...new Set(calls.flatMap(({ search }) => /far(\d+)/.exec(search)?.[1] ?? []))].map(Number).sort((a, b) => a - b);
    await expect.poll(asked).toEqual([0, 1, 2, 3, 4, 5]);
    await page.waitForFunction(() => stays.length === 14);
    await page.keyboard.press('End');
    await expect.poll(asked).toContain(19);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await expect.poll(asked).toHaveLength(20);
  });
});

describe('after a page editor has been at the markup', () => {
  const paragraphs = (lines: string[]) =>
    lines.map((line) => (line.startsWith('<h2') ? line : `<p>${line}</p>`)).join('\n');

  it.each([
    ['a paragraph round each line', paragraphs([...LINES, '</ods-dataset-context>'])],
    ['breaks between the lines', `<div>${WIDGETS.replaceAll('\n', '<br />\n')}</div>`],
    ['curled quotes', WIDGETS.replace(`{'q': 'mag>=6'}`, '{‘q’:&nbsp;“mag&gt;=6”}')],
    ['prefixed attributes', WIDGETS.replace(/ (?=[a-z-]+=")/g, ' data-').replace('<h2', '<h2 data-ng-if="big.nhits"')],
  ])('works with %s', async (_, markup) => {
    const { page, said } = await openHost(({ script }) => script + markup);
    await works(page);
    expect(said).toEqual([]);
  });

  it('warns once of a tag that it does not have, and loads no engine for a page without templates', async () => {
    const unknown = '<ods-tag-cloud></ods-tag-cloud>';
    const { page, said, codeRequests } = await openHost(
      ({ script }) =>
        `${script}<div ng-app="ods-widgets" ng-cloak>${OPENING}${unknown}${TABLE}${unknown}</div><p>{{ 1 }}</p>`,
    );
    await shows(page, '5 records');
    await shows(page, '{{ 1 }}');
    expect(said).toEqual(['open-data-widgets: <ods-tag-cloud> is not supported.']);
    expect(codeRequests.filter((path) => path.includes('template'))).toEqual([]);
  });
});
