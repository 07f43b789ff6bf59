import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/widgets/catalog/index.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

const [FILMS, QUAKES, ZONES] = ['Invented films', 'Earthquakes of one week', 'States and territories'];

function mountCatalog({ attributes = '', parameters = '{}', portal = testPortal(), width = 1000 } = {}) {
  const box = mount(`<ods-catalog-context domain="${portal.domain}" parameters="${parameters}">
    <ods-catalog ${attributes}></ods-catalog></ods-catalog-context>`);
  box.style.width = `${width}px`;
  const expectTitles = (...titles: string[]) =>
    eventually(() =>
      expect(findAll(box, 'ods-catalog-card').flatMap((card) => findAll(card, 'h3').map(textOf))).to.eql(titles),
    );
  return { box, portal, expectTitles };
}

describe('ods-catalog', () => {
  it('counts the datasets and puts the latest change first', async () => {
    const { box, expectTitles } = mountCatalog();
    await expectTitles(FILMS, QUAKES, ZONES);
    await find(box, '[part=count]', '3 datasets');
    await find(box, 'ods-facet', 'Map');
    await expectAccessible(box);
  });

  it('leaves out the filters for which no dataset has a value', async () => {
    const portal = testPortal({
      'portal.json': '{"datasets":[{"file":"a.csv","metas":{"publisher":"Town"}}]}',
      'a.csv': 'n\n1',
    });
    const { box } = mountCatalog({ portal, attributes: 'facets="theme, publisher, keyword"' });
    await find(box, 'ods-facet', 'Town');
    await eventually(() => expect(findAll(box, 'legend').map(textOf)).to.eql(['Publisher']));
  });

  it('sorts in ten orders, three of them by a button', async () => {
    const { box, expectTitles } = mountCatalog();
    await click(await find(box, '.sort button', 'A-Z'));
    await expectTitles(QUAKES, FILMS, ZONES);
    const expected = {
      modified: [FILMS, QUAKES, ZONES],
      'explore.popularity_score': [QUAKES, FILMS, ZONES],
      title: [QUAKES, FILMS, ZONES],
      records_count: [QUAKES, ZONES, FILMS],
      'explore.download_count': [ZONES, QUAKES, FILMS],
    };
    const menu = await find<HTMLSelectElement>(box, '.sort select');
    expect(menu.options).to.have.length(10);
    for (const [key, titles] of Object.entries(expected)) {
      for (const reversed of [false, true]) {
        menu.value = reversed ? `-${key}` : key;
        menu.dispatchEvent(new Event('change'));
        await expectTitles(...(reversed ? titles.toReversed() : titles));
      }
    }
  });

  it('searches with the query language, and downloads the matches in five formats', async () => {
    const { box, expectTitles } = mountCatalog();
    await click(await find(box, 'ods-text-search').then((search) => find(search, 'input')));
    await sendKeys({ type: 'records_count > 50' });
    await sendKeys({ press: 'Enter' });
    await eventually(() => findAll(box, 'ods-catalog-card').length === 2);
    await click(await find(box, '.sort button', 'Modified'));
    await expectTitles(QUAKES, ZONES);
    const links = findAll<HTMLAnchorElement>(box, '.downloads a');
    expect(links.map(({ href }) => new URL(href).searchParams.get('format'))).to.eql([
      'xls',
      'csv',
      'ttl',
      'rdf',
      'rss',
    ]);
    const csv = await (await fetch(links[1].href)).text();
    expect([csv.includes(ZONES), csv.includes(FILMS)]).to.eql([true, false]);
  });

  it('filters by a card’s keyword, and keeps the focus on it', async () => {
    const { box, expectTitles } = mountCatalog();
    const keyword = await find(box, 'button.chip', 'census');
    await click(keyword);
    await expectTitles(ZONES);
    expect(focused()).to.equal(keyword);
  });

  it('filters by any metadata that it is given', async () => {
    const metas = (ward: string) => ({ title: ward, ward });
    const datasets = ['North', 'South'].map((ward) => ({ file: 'a.csv', datasetid: ward, metas: metas(ward) }));
    const portal = testPortal({ 'portal.json': JSON.stringify({ datasets }), 'a.csv': 'n\n1' });
    const { box, expectTitles } = mountCatalog({ portal, attributes: 'facets="ward"' });
    await click(await find(await find(box, 'ods-facet'), 'label', 'South'));
    await expectTitles('South');
  });

  it('pages, and offers the way back from past the end', async () => {
    const { box, expectTitles } = mountCatalog({ attributes: 'per-page="2"', parameters: '{start: 40}' });
    await click(await find(box, 'button', 'Go to the first page'));
    await expectTitles(FILMS, QUAKES);
    await click(await find(box, '[aria-label="Page 2"]'));
    await expectTitles(ZONES);
  });

  it('says when nothing matches, and recovers from a failure', async () => {
    const portal = testPortal();
    portal.intercept = () => Response.json({ error: 'Closed today' }, { status: 403 });
    const { box } = mountCatalog({ portal, parameters: "{q: 'atlantis'}" });
    await find(box, '[role=alert]', 'Closed today');
    portal.intercept = undefined;
    await click(await find(box, 'button', 'Try again'));
    await find(box, '[part=empty]', 'No dataset matches');
  });

  it('folds its filters away in a narrow box', async () => {
    const { box, expectTitles } = mountCatalog({ width: 320 });
    await expectTitles(FILMS, QUAKES, ZONES);
    const facets = await find(box, 'ods-facets');
    expect([facets.checkVisibility(), box.scrollWidth]).to.eql([false, 320]);
    await click(await find(box, 'button', 'Filters'));
    await eventually(() => facets.checkVisibility());
  });
});

describe('ods-catalog-card', () => {
  it('presents the dataset of its context, with links to the views that it has', async () => {
    const { domain } = testPortal();
    const box = mount(
      `<ods-dataset-context domain="${domain}" dataset="films"><ods-catalog-card></ods-catalog-card></ods-dataset-context>`,
    );
    await find(
      box,
      'article',
      /Invented films 14 records .* Made-up rows .* Publisher Reference portal Licence CC0 cinema/,
    );
    expect(
      findAll<HTMLAnchorElement>(box, 'a').map(({ href }) => href.replace(`https://${domain}/explore/dataset/`, '')),
    ).to.eql([...['films/', 'films/table/', 'films/analyze/', 'films/export/', 'films/api/']]);
    await expectAccessible(box);
  });
});
