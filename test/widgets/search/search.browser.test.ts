import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/search.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { hasParameters, holdAnswers, inDataset, inTwoContexts } from '../../support/filters.js';

const inputIn = (root) => find<HTMLInputElement>(root, 'input[type=search]');
const chips = (root, expected) => eventually(() => expect(findAll(root, '[part=filter]').map(textOf)).to.eql(expected));

async function submit(root, text) {
  (await inputIn(root)).select();
  await sendKeys({ type: text });
  await sendKeys({ press: 'Enter' });
}

describe('ods-text-search', () => {
  it('applies plain words on submit, with no call of its own, and resets', async () => {
    const { box, context, searches } = inDataset('<ods-text-search></ods-text-search>');
    await click(await inputIn(box));
    await sendKeys({ type: ' alaska ' });
    await hasParameters(context, {});
    await sendKeys({ press: 'Enter' });
    await hasParameters(context, { q: 'alaska' });
    expect(searches()).to.eql([]);
    await click(await find(box, '[part=reset]'));
    await hasParameters(context, {});
    expect(focused()).to.equal(await inputIn(box));
  });

  it('points at a syntax error, and leaves the context as it was', async () => {
    const { box, context } = inDataset('<ods-text-search></ods-text-search>', { parameters: "{q:'alaska'}" });
    await submit(box, 'mag>1 AND (deep');
    expect(textOf(await find(box, '[role=alert]')))
      .to.include('character 11')
      .and.include('never closed');
    expect([textOf(await find(box, 'mark')), (await inputIn(box)).selectionStart]).to.eql(['(', 10]);
    await hasParameters(context, { q: 'alaska' });
    await expectAccessible(box);

    await click(await find(box, 'button', 'exact words'));
    await hasParameters(context, { q: '"mag>1 AND (deep"' });
    expect(findAll(box, '[role=alert]')).to.eql([]);
  });

  it('shows a portal’s refusal, which has no place', async () => {
    const { box, portal } = inDataset('<ods-text-search></ods-text-search>');
    portal.intercept = (request, answer) =>
      request.url.includes('q=') ? Response.json({ error: 'Bad query' }, { status: 400 }) : answer();
    await submit(box, 'a/b');
    await find(box, '[role=alert]', 'This search cannot be understood. Bad query');
  });

  it('explains a malformed search that the page opened with', async () => {
    const { box } = inDataset('<ods-text-search></ods-text-search>', { parameters: "{q:'mag >'}" });
    await find(box, '[role=alert]', 'character 6');
  });

  it('drops a search under trial when a newer one is submitted', async () => {
    const { box, context, portal, searches } = inDataset('<ods-text-search></ods-text-search>');
    await context.open();
    holdAnswers(portal);
    await submit(box, 'mag>5');
    await eventually(() => searches().length === 1);
    await submit(box, 'alaska');
    await hasParameters(context, { q: 'alaska' });
    expect(searches()[0]!.signal.aborted).to.be.true;
  });

  it('searches a field of each context under a suffix, and follows them', async () => {
    const { box, weak, strong } = inTwoContexts(
      '<ods-text-search context="[weak,strong]" field="place" strong-field="net" suffix="where"></ods-text-search>',
    );
    await submit(box, 'a "b');
    await hasParameters(weak, { 'q.band': 'mag<4', 'q.where': 'place:"a \\"b"' });
    await hasParameters(strong, { 'q.band': 'mag>=4', 'q.where': 'net:"a \\"b"' });
    weak.parameters = strong.parameters = {};
    await eventually(async () => (await inputIn(box)).value === '');
  });

  it('takes the focus when asked, and its name from a label of the page', async () => {
    const { box } = inDataset(
      '<label for="where">Where</label><ods-text-search id="where" autofocus></ods-text-search>',
    );
    const input = await inputIn(box);
    expect([focused(), input.ariaLabel]).to.eql([input, 'Where']);
    input.blur();
    await click(box.querySelector('label')!);
    expect(focused()).to.equal(input);
  });
});

describe('ods-searchbox', () => {
  /** Where the page would have gone. */
  const nextAddress = () =>
    new Promise((resolve) => {
      const stay = (event) => {
        event.preventDefault();
        resolve(event.destination.url);
      };
      navigation.addEventListener('navigate', stay, { once: true });
    });

  it('leads to the catalog of its context, which it leaves alone', async () => {
    const box = mount(
      `<ods-catalog-context domain="/data"><ods-searchbox sort="modified"></ods-searchbox></ods-catalog-context>`,
    );
    const address = nextAddress();
    await submit(box, 'a&b');
    expect(await address).to.equal(`${location.origin}/data/explore/?q=a%26b&sort=modified`);
    await hasParameters(box.querySelector('ods-catalog-context')!.getContext()!, {});
  });

  it('needs no context, and lets the page’s own controls join', async () => {
    const box = mount(`<ods-searchbox form-id="find"></ods-searchbox>
      <button form="find" name="refine.theme" value="Health">Go</button>`);
    await click(await inputIn(box));
    await sendKeys({ type: 'beds' });
    const address = nextAddress();
    await click(box.querySelector('button')!);
    expect(await address).to.equal(`${location.origin}/explore/?refine.theme=Health&q=beds`);
  });
});

describe('ods-filter-summary', () => {
  it('lists filters by their labels, and keeps the focus as they are removed', async () => {
    const { box, context } = inDataset('<ods-filter-summary></ods-filter-summary>', {
      parameters: "{'refine.time':'2018/02','exclude.net':'ci',q:'alaska',sort:'mag'}",
    });
    await chips(box, ['Time: February 2018', 'Network: not ci', 'Search: alaska']);
    await expectAccessible(box);
    await click(await find(box, '[part=filter]', 'Network'));
    await eventually(() => expect(textOf(focused()!)).to.equal('Search: alaska'));
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: 'Enter' });
    await hasParameters(context, { sort: 'mag' });
    expect(textOf(focused()!)).to.equal('No active filters');
  });

  it('names the contexts, merges what they share, and spares what it leaves out', async () => {
    const { box, weak, strong } = inTwoContexts(
      '<ods-filter-summary context="[weak,strong]" weak-label="Faint" exclude="q.band"></ods-filter-summary>',
    );
    for (const context of [weak, strong]) context.toggleRefine('net', 'ci');
    strong.toggleRefine('kind', 'explosion');
    await chips(box, ['Faint, strong · Network: ci', 'strong · Kind: explosion']);
    box.querySelector('ods-filter-summary')!.setAttribute('hide-contexts-labels', 'true');
    await chips(box, ['Network: ci', 'Kind: explosion']);
    await click(await find(box, 'button', 'Clear all'));
    await hasParameters(weak, { 'q.band': 'mag<4' });
    await hasParameters(strong, { 'q.band': 'mag>=4' });
  });

  it('lets a filter be removed though the dataset cannot be reached', async () => {
    const { box } = inDataset('<ods-filter-summary clear-all-button="false"></ods-filter-summary>', {
      dataset: 'gone',
      parameters: "{'refine.net':'ci'}",
    });
    await find(box, '[part=filter]');
    expect(findAll(box, 'button').map(textOf)).to.eql(['net: ci']);
  });
});

describe('ods-clear-all-filters', () => {
  it('keeps the sort, the exceptions and the markup’s exclusions', async () => {
    const { box, context } = inDataset(
      `<ods-clear-all-filters except="['q.band', refine.kind]"></ods-clear-all-filters>`,
      {
        parameters: "{'q.band':'mag<4','refine.kind':'explosion','exclude.net':'ci',sort:'mag'}",
      },
    );
    context.query = context.query.toggleExclude('net', 'ak').with('geofilter.distance', '1,2,3');
    await click(await find(box, 'button'));
    await hasParameters(context, { 'q.band': 'mag<4', 'exclude.net': 'ci', sort: 'mag' });
    expect(textOf(focused()!)).to.equal('Clear all');
  });
});

it('tells the author of a widget that has no context', async () => {
  for (const tag of ['ods-text-search', 'ods-searchbox', 'ods-filter-summary', 'ods-clear-all-filters']) {
    await find(mount(`<${tag} context="lost"></${tag}>`), '[role=alert]', `Put <${tag}> inside`);
  }
});
