import { expect } from 'chai';
import '../../../src/widgets/portal/index.js';
import { click, eventually, expectAccessible, find, focused, mount } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

const START = location.href;

function mountPortal(address: string, attributes = '') {
  history.replaceState(null, '', address);
  return mount(`<ods-portal name="Town" domain="${testPortal().domain}" ${attributes}>
    <a slot="links" href="about.html">About</a></ods-portal>`);
}

describe('ods-portal', () => {
  afterEach(() => history.replaceState(null, '', START));

  it('routes under a base path, with titles, focus and history', async () => {
    const box = mountPortal('/town/data/explore/?q=earthquakes', 'base="../"');
    await find(box, '[part=count]', '1 dataset');
    await expectAccessible(box);
    await click(await find(box, 'a[part=view]', 'Table'));
    await find(box, 'h1', 'Earthquakes of one week');
    await eventually(() => document.title === 'Earthquakes of one week · Town');
    expect([location.pathname, location.search, focused()?.localName]).to.eql([
      ...['/town/data/explore/dataset/quakes/table/', '', 'main'],
    ]);
    expect(box.querySelector('a')!.pathname).to.equal('/town/data/explore/about.html');

    await click(await find(box, '[role=tab]', 'Export'));
    await find(box, 'ods-export-list');
    expect(location.pathname).to.match(/quakes\/export\/$/);
    history.back();
    await find(box, '[aria-selected=true]', 'Table');
    history.back();
    await find(box, '[part=count]', '1 dataset');
    expect([location.search, document.title]).to.eql(['?q=earthquakes', 'Datasets · Town']);
    history.forward();
    await find(box, '[part=count]', '1,707 records');
  });

  it('routes in the fragment of a page that the server knows nothing about', async () => {
    const box = mountPortal('/news/article.html?p=12&q=films&apikey=secret');
    await click(await find(box, 'h3 a', 'Invented films'));
    await click(await find(box, '[role=tab]', 'Table'));
    expect(location.pathname + location.hash).to.equal('/news/article.html#/explore/dataset/films/table/');
    const link = await find<HTMLTextAreaElement>(box, 'textarea');
    expect(link.value).to.equal(`${location.origin}/news/article.html?p=12#/explore/embed/dataset/films/table/`);

    location.hash = 'comments';
    await new Promise((resume) => addEventListener('hashchange', resume, { once: true }));
    await box.querySelector('ods-portal')!.updateComplete;
    expect(link.isConnected).to.equal(true);
  });

  it('leads from an address that names no page to the catalog', async () => {
    const box = mountPortal('/explore/nowhere/', 'base="/"');
    await find(box, 'h1', 'Page not found');
    await click(await find(box, 'a', 'Browse the datasets'));
    await find(box, '[part=count]', '3 datasets');
  });

  it('leads there too from a dataset that is gone', async () => {
    const box = mountPortal('/explore/dataset/gone/table/', 'base="/"');
    await click(await find(box, 'a', 'Browse the datasets'));
    await find(box, '[part=count]', '3 datasets');
  });

  it('embeds a view under its title, and says when there is no such view', async () => {
    const box = mountPortal('/explore/embed/dataset/quakes/table/?refine.net=ak', 'base="/"');
    await find(box, '[part=footer]', '297 records');
    const link = await find<HTMLAnchorElement>(box, 'a', 'Explore this dataset');
    expect(link.pathname + link.search).to.equal('/explore/dataset/quakes/table/?refine.net=ak');
    box.remove();
    await find(mountPortal('/explore/embed/dataset/films/map/', 'base="/"'), '[part=empty]', 'no such view');
  });
});
