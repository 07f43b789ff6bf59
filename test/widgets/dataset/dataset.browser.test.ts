import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { decodeDataChart } from '../../../src/widgets/chart/data-chart.js';
import '../../../src/widgets/dataset/index.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

function mountDataset({ id = 'quakes', tab = 'information', context = '', portal = testPortal() } = {}) {
  const box = mount(`<ods-dataset-context domain="${portal.domain}" dataset="${id}" ${context}>
    <ods-dataset tab="${tab}"></ods-dataset></ods-dataset-context>`);
  box.style.width = '780px';
  return { box, portal };
}

const ALASKA = `parameters="{'refine.net': 'ak', sort: 'mag'}"`;
const tabNames = async (box: Element) => findAll(await find(box, '[role=tablist]'), '[role=tab]').map(textOf);
const codeIn = async (box: Element, label: string) =>
  (await find<HTMLTextAreaElement>(box, `textarea[aria-label="${label}"]`)).value;

describe('ods-dataset', () => {
  it('opens on the description, the metadata and the schema', async () => {
    const { box, portal } = mountDataset();
    await find(box, '[part=count]', '1,707 records');
    await find(box, '[part=metadata]', /identifier quakes Publisher US Geological Survey .* Language English/);
    await find(box, '[part=field]', 'Depth depth Decimal 26.49 km');
    expect((await find<HTMLAnchorElement>(box, 'a.chip', 'geology')).href).to.equal(
      `https://${portal.domain}/explore/?refine.keyword=geology`,
    );
    expect(await tabNames(box)).to.eql(['Information', 'Table', 'Map', 'Analyze', 'Export', 'API']);
    await expectAccessible(box);
  });

  it('falls back to Information from a tab that the data does not support', async () => {
    const { box } = mountDataset({ id: 'films', tab: 'map' });
    await find(box, '[aria-selected=true]', 'Information');
    expect(await tabNames(box)).not.to.contain('Map');
  });

  it('sanitises what the publisher wrote, and lists the attachments', async () => {
    const entry = {
      file: 'a.csv',
      metas: {
        title: '<i>T</i>',
        description: '<b>Bold</b><img src="data:," onerror="document.title=1">',
        references: 'javascript:go()',
      },
      attachments: [{ file: 'notes.txt', title: 'Notes' }],
    };
    const portal = testPortal({
      'portal.json': JSON.stringify({ datasets: [entry] }),
      'a.csv': 'n\n1',
      'notes.txt': 'Read me',
    });
    const { box } = mountDataset({ id: 'a', portal });
    await find(box, '.description b', 'Bold');
    await find(box, '[part=title]', '<i>T</i>');
    expect(findAll(box, '[onerror], a[href^=javascript]')).to.eql([]);
    const notes = await find<HTMLAnchorElement>(box, 'a', 'Notes');
    expect(await (await fetch(notes.href)).text()).to.equal('Read me');
  });

  it('changes tab by keyboard, and says so', async () => {
    const { box } = mountDataset();
    const opened: string[] = [];
    box.addEventListener('ods-tab-change', ({ detail }) => opened.push(detail.tab));
    (await find(box, '[role=tab]', 'Information')).focus();
    for (const press of ['End', 'ArrowLeft', 'Enter']) await sendKeys({ press });
    await find(box, 'ods-export-list', 'GeoJSON');
    expect([opened, textOf(focused()!)]).to.eql([['export'], 'Export']);
  });

  it('exports the whole dataset or the selection, in the formats that apply', async () => {
    const { box } = mountDataset({ tab: 'export', context: ALASKA });
    const rows = async (label: string) =>
      (await (await fetch((await find<HTMLAnchorElement>(box, `[aria-label="${label}"]`)).href)).json()).length;
    expect([await rows('Only the 297 selected records as JSON'), await rows('Whole dataset as JSON')]).to.eql([
      297, 1707,
    ]);
    await expectAccessible(box);
    const plain = mountDataset({ id: 'films', tab: 'export' }).box;
    await find(plain, 'ods-export-list', 'Excel');
    expect(textOf(plain)).not.to.match(/GeoJSON|selected/);
  });

  it('runs the query that the console builds, and shows a refusal', async () => {
    const { box, portal } = mountDataset({ tab: 'api', context: `${ALASKA} apikey="secret"` });
    await find(box, 'pre', '"nhits": 297');
    await expectAccessible(box);
    await click(await find(await find(box, 'ods-api-console'), 'input'));
    await sendKeys({ type: 'mag > 4' });
    await sendKeys({ press: 'Enter' });
    const url = await codeIn(box, 'Address of the query');
    const { nhits } = await (await fetch(url)).json();
    expect(nhits).to.be.within(1, 296);
    await find(box, 'pre', `"nhits": ${nhits},`);
    expect(url).not.to.contain('secret');
    expect(
      portal.calls.filter((call) => call.url.searchParams.get('q') && call.url.searchParams.has('apikey')),
    ).to.have.length(1);
    await sendKeys({ type: ' AND (' });
    await sendKeys({ press: 'Enter' });
    await find(await find(box, '.reply'), '[role=alert]', 'cannot be answered');
  });

  it('shares a view with its filters and sort, but not its key', async () => {
    const { box, portal } = mountDataset({ tab: 'table', context: `${ALASKA} apikey="secret"` });
    const link = new URL(await codeIn(box, 'Share link'));
    expect(link.origin + link.pathname).to.equal(`https://${portal.domain}/explore/embed/dataset/quakes/table/`);
    expect([...link.searchParams.keys()]).to.eql(['refine.net', 'sort', 'timezone']);
    await click(await find(box, '[role=tab]', 'Widget'));
    const code = await codeIn(box, 'Widget code');
    expect(code)
      .to.contain(`quakes-domain="${portal.domain}"`)
      .and.contain(`'refine.net':'ak'`)
      .and.not.contain('secret');
  });

  it('keeps its tab and filters in the address of a page that asks for it', async () => {
    const start = location.href;
    const { box } = mountDataset({ context: 'urlsync' });
    await click(await find(box, '[role=tab]', 'Export'));
    await click(await find(await find(box, 'ods-facets'), 'label', 'explosion'));
    await find(box, 'a', 'Only the 15 selected records');
    expect(location.search).to.contain('tab=export').and.contain('refine.kind=explosion');
    history.go(-2);
    await find(box, '[aria-selected=true]', 'Information');
    await find(box, '[part=count]', '1,707');
    await eventually(() => location.href === start);
  });

  it('names the chart in its link, even one that the reader has not touched', async () => {
    const { box } = mountDataset({ tab: 'analyze' });
    const { value } = await find<HTMLTextAreaElement>(box, 'textarea');
    const [query] = decodeDataChart(new URL(value).searchParams.get('dataChart')!).queries;
    expect(query).to.deep.include({ xAxis: 'time', timescale: 'day', config: { dataset: 'quakes', options: {} } });
  });

  it('explains a dataset that does not exist', async () => {
    await find(mountDataset({ id: 'nothing' }).box, '[role=alert]', 'was not found');
  });

  it('fits 320 pixels on every tab of its own', async () => {
    const { box } = mountDataset({ context: ALASKA });
    box.style.width = '320px';
    for (const [tab, selector] of [
      ['Information', '[part=field]'],
      ['Export', '.selection'],
      ['API', 'pre'],
    ]) {
      await click(await find(box, '[role=tab]', tab));
      await find(box, selector);
      expect(box.scrollWidth, tab).to.equal(320);
    }
  });
});
