import { expect } from 'chai';
import { html, LitElement } from 'lit';
import '../../../src/entries/context.js';
import { renderError } from '../../../src/ui/states.js';
import { ContextConsumer } from '../../../src/widgets/context/context-consumer.js';
import { ContextTask } from '../../../src/widgets/context/context-task.js';
import { click, eventually, find, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

/** The smallest widget: it shows how many results its context has. */
class HitCount extends LitElement {
  consumer = new ContextConsumer(this, () => this.getAttribute('context'));
  hits = new ContextTask(this, this.consumer, {
    key: ({ query }) => query,
    load: async (context, signal) => (await context.search({ rows: 0, signal })).nhits,
  });

  override render() {
    return this.hits.error ? renderError('en', this.hits.error, this.hits.retry) : html`${this.hits.value}`;
  }
}
customElements.define('hit-count', HitCount);

const shows = (element: Element, text: string) => eventually(() => expect(textOf(element)).to.equal(text));
const mentions = (element: Element, text: string) => eventually(() => expect(textOf(element)).to.include(text));

function quakes(attributes = '') {
  const portal = testPortal();
  const box = mount(`<ods-dataset-context domain="${portal.domain}" dataset="quakes" ${attributes}>
    <hit-count></hit-count></ods-dataset-context>`);
  const element = box.querySelector('ods-dataset-context')!;
  return { portal, box, element, context: element.getContext()! };
}

describe('contexts', () => {
  it('declares several on one element, even when one name begins another', async () => {
    const { domain } = testPortal();
    const box = mount(`<ods-dataset-context context="a, a0" a-domain="${domain}" a-dataset="quakes"
      data-a0-domain="${domain}" a0_dataset="quakes" a0-parameters="{'refine.kind': 'earthquake'}">
      <hit-count context="a0"></hit-count> <hit-count context="a"></hit-count></ods-dataset-context>`);
    await shows(box, '1679 1707');
  });

  it('reads a portal.json, one file, or a catalog, also as an attribute of any element', async () => {
    const box = mount(`
      <ods-dataset-context portal="/test/fixtures/portal/portal.json" dataset="quakes"><hit-count></hit-count></ods-dataset-context>
      <div ods-dataset-context context="f" f-src="/test/fixtures/portal/quakes.csv"><hit-count></hit-count></div>
      <ods-catalog-context domain="${testPortal().domain}"><hit-count></hit-count></ods-catalog-context>`);
    await shows(box, '1707 1707 3');
  });

  it('takes changes from scripts, and announces them', async () => {
    const { box, context } = quakes();
    const announced = [];
    box.addEventListener('ods-context-change', ({ detail }) => announced.push(detail.parameters));
    context.toggleRefine('kind', 'earthquake');
    await shows(box, '1679');
    expect(context.nhits).to.equal(1679);
    expect(context.getDownloadURL('csv')).to.include('/explore/dataset/quakes/download/?format=csv');
    context.parameters['refine.kind'] = undefined;
    await shows(box, '1707');
    expect(announced).to.eql([{ 'refine.kind': 'earthquake' }, {}]);
  });

  it('follows new attributes, and keeps the reader’s choices through unrelated ones', async () => {
    const { box, element, context } = quakes();
    context.toggleRefine('kind', 'earthquake');
    element.setAttribute('class', 'wide');
    await shows(box, '1679');
    element.setAttribute('dataset', 'zones');
    await eventually(() => expect(context.dataset?.datasetid).to.equal('zones'));
    expect(context.parameters).to.eql({});
  });

  it('serves a widget that is moved in, or whose context is named later', async () => {
    const { element } = quakes();
    const stray = mount('<hit-count context="late"></hit-count>').firstElementChild!;
    await mentions(stray, 'Put <hit-count> inside <ods-dataset-context context="late">');
    element.append(stray);
    element.setAttribute('context', 'late');
    await shows(stray, '1707');
  });

  it('shares a query both ways', async () => {
    const { domain } = testPortal();
    const box = mount(`<ods-dataset-context context="a,b" a-domain="${domain}" a-dataset="quakes" b-domain="${domain}"
      b-dataset="quakes" b-parameters-from-context="a"><hit-count context="a"></hit-count></ods-dataset-context>`);
    box.querySelector('ods-dataset-context')!.contexts.b.toggleRefine('kind', 'earthquake');
    await shows(box, '1679');
  });

  it('drops a sort on a missing field, and sends the key and a time zone', async () => {
    const { box, portal } = quakes('sort="gone" apikey="k"');
    await shows(box, '1707');
    const { searchParams } = portal.calls.at(-1)!.url;
    expect([searchParams.has('sort'), searchParams.get('apikey'), searchParams.has('timezone')]).to.eql([
      false,
      'k',
      true,
    ]);
  });

  it('never shows a superseded answer, and cancels the request of a removed widget', async () => {
    const { box, portal, context } = quakes();
    await shows(box, '1707');
    portal.intercept = (request, answer) => (request.url.includes('q=slow') ? new Promise(() => {}) : answer());
    const slowCalls = () => portal.calls.filter(({ url }) => url.search.includes('q=slow'));
    context.parameters = { q: 'slow' };
    await eventually(() => slowCalls().length === 1);
    expect(textOf(box)).to.equal('1707');
    context.parameters = { 'refine.kind': 'earthquake' };
    await shows(box, '1679');
    context.parameters = { q: 'slow' };
    await eventually(() => slowCalls().length === 2);
    box.remove();
    await eventually(() => slowCalls().every(({ signal }) => signal.aborted));
  });

  it('says what is wrong with its markup or its file', async () => {
    await mentions(quakes(`parameters="{'q': "`).box, "Cannot read {'q':");
    await mentions(
      mount('<ods-dataset-context context="a"><hit-count></hit-count></ods-dataset-context>'),
      'a-dataset',
    );
    const unreachable = mount(
      '<ods-dataset-context src="https://files.invalid/a.csv"><hit-count></hit-count></ods-dataset-context>',
    );
    await mentions(unreachable, 'cross-origin');
  });

  it('recovers on retry', async () => {
    const { box, portal } = quakes();
    portal.intercept = () => new Response('<html>Maintenance</html>');
    const retry = await find(box, 'button', 'Try again');
    portal.intercept = undefined;
    await click(retry);
    await shows(box, '1707');
  });

  describe('with urlsync', () => {
    const address = location.href;
    beforeEach(() => history.replaceState(null, '', location.pathname));
    afterEach(() => history.replaceState(null, '', address));

    it('starts from the address, leaving out keys that are not the query’s', async () => {
      history.replaceState(null, '', '?refine.kind=earthquake&location=3,0,0&apikey=other');
      const { box, context } = quakes(`urlsync="true" parameters="{q: 'alaska'}"`);
      await shows(box, '1679');
      expect(context.parameters).to.eql({ 'refine.kind': 'earthquake' });
      context.parameters = {};
      expect(location.search).to.equal('?q=&location=3%2C0%2C0');
    });

    it('reads the vendor’s links, which keep the query in the fragment', async () => {
      history.replaceState(null, '', '#!?refine.kind=earthquake');
      await shows(quakes('urlsync').box, '1679');
    });

    it('follows back and forward', async () => {
      const { box, context } = quakes('urlsync');
      context.toggleRefine('kind', 'earthquake');
      await shows(box, '1679');
      expect(location.search).to.equal('?refine.kind=earthquake');
      history.back();
      await shows(box, '1707');
      history.forward();
      await shows(box, '1679');
    });
  });
});
