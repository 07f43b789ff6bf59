import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { backendOf, fixtureBackend, openHost, openMarker, shows } from './host-pages.js';
import { temporaryFolder } from './support.js';

const CORS = { 'Access-Control-Allow-Origin': '*' };

describe('a portal that misbehaves', () => {
  const WIDGETS = `<ods-dataset-context context="big" big-dataset="quakes" big-parameters="{'q': 'mag>=6'}">
    <section><p ods-aggregation="n">{{ n }} strong</p></section>
    <ods-table></ods-table><ods-map basemap="none"></ods-map></ods-dataset-context>`;
  const PLACES = ['section', 'ods-table', 'ods-map'];

  async function showsData(page: Page, count: number) {
    await shows(page, `${count} strong`);
    await shows(page.locator('ods-table'), `${count} record`);
    await expect.poll(() => page.locator('.leaflet-container .target').count()).toBe(count);
  }

  it.each([
    ['is down', () => new Response('', { status: 503, headers: CORS }), 'The portal has a problem'],
    [
      'is over quota',
      () => Response.json({ error: 'Quota', errorcode: 10002 }, { status: 429, headers: CORS }),
      'allowance',
    ],
    ['sends HTML', () => new Response('<html><h1>Sign in</h1>', { headers: CORS }), 'something other than data'],
    ['times out', () => new Response('', { status: 504, headers: CORS }), 'taking too long'],
  ])('is said so by each widget when it %s, and a retry recovers', async (_, failure, message) => {
    let isBroken = true;
    const answer = (request) => (isBroken ? failure() : fixtureBackend(request));
    const { page } = await openHost(({ script }) => script + WIDGETS, { answer });
    for (const place of PLACES) {
      await shows(page.locator(place), message);
      await page.locator(place).getByRole('button', { name: 'Try again' }).waitFor();
    }
    isBroken = false;
    await page.locator('ods-map').getByRole('button', { name: 'Try again' }).click();
    await showsData(page, 5);
    expect(await page.getByRole('alert').filter({ hasText: message }).count()).toBe(0);
  });

  it('keeps the old content while it is slow, and shows the latest of answers that come out of order', async () => {
    const held: (() => void)[] = [];
    const answer = async (request) => {
      if (request.url.includes('slow')) await new Promise<void>((resume) => held.push(resume));
      return fixtureBackend(request);
    };
    const { page } = await openHost(({ script }) => script + WIDGETS, { answer });
    const search = (text) =>
      page.locator('ods-dataset-context').evaluate((element, q) => (element.getContext().parameters.q = q), text);
    await showsData(page, 5);
    await search('mag>=5.5 OR slow');
    for (const place of PLACES.slice(1)) await page.locator(`${place} [aria-busy=true]`).waitFor();
    await showsData(page, 5);
    await search('mag>=6.4');
    await showsData(page, 1);
    expect(held.length).toBeGreaterThan(0);
    for (const resume of held) resume();
    await openMarker(page, 'Hualian');
    await shows(page.getByRole('dialog'), 'Magnitude');
    await showsData(page, 1);
  });
});

describe('a dataset in which every text is an injection attempt', () => {
  const attack = (name: string) => `${name}'"><img src=x onerror=window.hit=1>{{7*191}}`;
  const TOOLTIP = `<h4 onclick="window.hit=1" ng-init="record.fields.name = 'changed'">Own {{ record.fields.name }}{{ context.name }}{{ secret }}</h4>
    <p ng-if="record.fields.size > 1">Large</p><a ng-href="{{ record.fields.link }}">Link</a><img src=x onerror="window.hit=1">
    <ods-table></ods-table><script>window.hit=1</script>`;

  function hostileBackend() {
    const facet = [{ name: 'facet' }];
    const types = { name: 'text', kind: 'text', link: 'text', size: 'int', day: 'date', position: 'geo_point_2d' };
    const fields = Object.entries(types).map(([name, type]) => ({
      ...{ name, type, label: attack(`Label ${name}`), description: attack('About') },
      annotations: name === 'size' ? [{ name: 'unit', args: [attack('Unit')] }] : name === 'kind' ? facet : [],
    }));
    const metas = Object.fromEntries(
      ['title', 'description', 'publisher', 'license'].map((name) => [name, attack(name)]),
    );
    const dataset = {
      file: 'rows.json',
      fields,
      metas: { ...metas, keyword: [attack('keyword')], theme: [attack('theme')] },
    };
    const own = { visualization: { map_tooltip_html_enabled: true, map_tooltip_html: TOOLTIP } };
    const row = {
      name: attack('Name'),
      kind: attack('Kind'),
      link: 'javascript:window.hit=1',
      size: 2,
      day: '2020-01-02',
      position: '10,10',
    };
    const datasets = [
      { ...dataset, datasetid: 'bad' },
      { ...dataset, datasetid: 'own', extra_metas: own },
    ];
    return backendOf(
      temporaryFolder({
        'portal.json': JSON.stringify({ title: attack('Portal'), datasets }),
        'rows.json': JSON.stringify([row]),
      }),
    );
  }

  async function expectUnharmed(page: Page) {
    expect(await page.locator('[onerror], [onclick], [href^="javascript:" i]').count()).toBe(0);
    expect(await page.getByText('1337').count()).toBe(0);
    expect(await page.evaluate(() => window.hit)).toBeUndefined();
  }

  it('shows as text in every widget, popup and caption', async () => {
    const widgets = {
      '<h2>{{ bad.dataset.metas.title }}</h2>': 'title',
      '<p ods-results><a ng-repeat="r in results" href="{{ r.fields.link }}" title="{{ r.fields.name }}">{{ r.fields.name }}</a></p>':
        'Name',
      '<ods-table></ods-table>': 'Name',
      '<ods-facets></ods-facets>': 'Kind',
      '<ods-facet name="kind"><i>{{ category.name }}</i></ods-facet>': 'Kind',
      '<ods-result-enumerator>{{ item.fields.kind }}</ods-result-enumerator>': 'Kind',
      '<ods-dataset-schema></ods-dataset-schema>': 'Label kind',
      '<ods-calendar start-field="day" title-field="name"></ods-calendar>': 'Name',
      '<ods-chart field-x="kind" function-y="SUM" expression-y="size" chart-type="pie"></ods-chart>': 'Kind',
      '<div ods-results ng-if="results"><ods-simple-tabs><ods-simple-tab label="{{ results[0].fields.kind }}"></ods-simple-tab></ods-simple-tabs></div>':
        'Kind',
      '<ods-map basemap="none" display-control="true"><ods-map-layer display="categories" color-by-field="kind" color-categories="{x: \'red\'}" caption="true"></ods-map-layer></ods-map>':
        'title',
    };
    const sections = Object.keys(widgets).map((markup) => `<section>${markup}</section>`);
    const { page } = await openHost(
      ({ script }) => `${script}<ods-dataset-context context="bad" bad-dataset="bad">${sections.join('')}
        <ods-filter-summary></ods-filter-summary></ods-dataset-context>
        <ods-dataset-context dataset="own" ng-init="secret = 'leaked'"><ods-map id="own" basemap="none"></ods-map></ods-dataset-context>`,
      { answer: hostileBackend(), viewport: { width: 1280, height: 3600 } },
    );
    for (const [index, name] of Object.values(widgets).entries())
      await shows(page.locator('body > ods-dataset-context > section').nth(index), attack(name));
    await shows(await openMarker(page.locator('section ods-map'), /Name/), attack('Kind'));
    await page.locator('ods-facets').getByRole('checkbox').first().check();
    await shows(page.locator('ods-filter-summary'), attack('Kind'));

    const popup = await openMarker(page.locator('#own'), /Name/);
    await shows(popup, 'Large');
    expect(await popup.locator('h4').textContent()).toBe(`Own ${attack('Name')}`);
    expect(await popup.locator('ods-table, a[href]').count()).toBe(0);
    await expectUnharmed(page);
  });

  it('shows as text in Map Builder, and stays text in the map that it shares', async () => {
    const { page } = await openHost(({ script }) => `${script}<ods-map-builder></ods-map-builder>`, {
      answer: hostileBackend(),
      viewport: { width: 1280, height: 900 },
    });
    const press = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
    await press('Add a dataset to this map');
    await press(`Select ${attack('title')}`);
    await page.getByRole('radio', { name: 'Color by category' }).click();
    await shows(page.locator('ods-map'), attack('title'));
    await expectUnharmed(page);

    await press('Share');
    const code = await page.getByRole('textbox', { name: 'Use map as a widget' }).inputValue();
    await page.evaluate((markup) => (document.body.innerHTML = markup), code);
    await shows(await openMarker(page.locator('ods-map'), /Name/), attack('Kind'));
    await expectUnharmed(page);
  });

  it('shows as text in the portal’s pages, and stays text in pasted share code', async () => {
    const { page } = await openHost(
      ({ script }) => `${script}<ods-catalog-context><ods-catalog></ods-catalog></ods-catalog-context>
      <ods-dataset-context dataset="bad"><ods-dataset tab="table"></ods-dataset></ods-dataset-context>`,
      { answer: hostileBackend(), viewport: { width: 1280, height: 2400 } },
    );
    await shows(page.locator('ods-catalog'), attack('title'));
    await page.locator('ods-dataset ods-facet').getByRole('checkbox').first().check();
    await page.getByRole('tab', { name: 'Widget' }).click();
    const code = page.getByRole('textbox', { name: 'Widget code' });
    await expect.poll(() => code.inputValue()).toContain('refine.kind');
    await expectUnharmed(page);

    const pasted = `<ods-filter-summary></ods-filter-summary></ods-dataset-context>`;
    await page.evaluate(
      (markup) => (document.body.innerHTML = markup),
      (await code.inputValue()).replace('</ods-dataset-context>', pasted),
    );
    await shows(page.locator('ods-filter-summary'), attack('Kind'));
    await shows(page, '1 record');
    await expectUnharmed(page);
  });
});
