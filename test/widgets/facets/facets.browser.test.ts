import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/facets.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { hasParameters, holdAnswers, inDataset, inTwoContexts } from '../../support/filters.js';
import { testPortal } from '../../support/test-portal.js';

const rows = (root) => findAll(root, '.choice').map(textOf);
const lists = (root, expected) => eventually(() => expect(rows(root)).to.eql(expected));
const choice = (root, name) => find(root, '.choice label', new RegExp(`^${name} `));
const tick = async (root, name) => click(await choice(root, name));
const titles = (root) => findAll(root, 'legend').map(textOf);

async function typeInSearch(root, text) {
  await click(await find(root, 'input[type=search]'));
  await sendKeys({ type: text });
}

describe('the facets of a plain file', () => {
  const rowsOfFile = ['oak,north', 'ash,north', 'oak,south', 'elm,south', 'oak,north', 'ash,south'];
  const source = () => `${URL.createObjectURL(new Blob([['kind,side', ...rowsOfFile].join('\n')]))}#trees.csv`;
  const mountAt = (width) =>
    mount(
      `<div style="width: ${width}px"><ods-dataset-context src="${source()}"><ods-facets></ods-facets></ods-dataset-context></div>`,
    );

  it('stand side by side only where there is room', async () => {
    for (const [width, lines] of [
      [700, 1],
      [320, 2],
    ]) {
      const box = mountAt(width);
      await choice(box, 'north');
      expect(new Set(findAll(box, 'legend').map((legend) => legend.getBoundingClientRect().top)).size).to.equal(lines);
    }
  });

  it('add up the ticks of one list', async () => {
    const box = mountAt(700);
    await tick(box, 'ash');
    await tick(box, 'elm');
    await lists(box, ['oak 3', 'ash 2', 'elm 1', 'south 2', 'north 1']);
  });
});

describe('ods-facet', () => {
  it('counts all facets in one call, and in one more after a click', async () => {
    const { box, context, searches } = inDataset(`<ods-facets><h3>Network</h3>
      <ods-facet name="net" sort="alphanum" visible-items="2"></ods-facet>
      <div><ods-facet name="kind" title="Kind of event"></ods-facet></div></ods-facets>`);
    await lists(box, ['ak 297', 'ci 386', 'earthquake 1,679', 'explosion 15', 'quarry blast 13']);
    expect([searches().length, context.nhits]).to.eql([1, 1707]);
    await expectAccessible(box);

    await tick(box, 'explosion');
    await lists(box.querySelector('[name=kind]'), ['explosion 15']);
    expect([searches().length, context.nhits]).to.eql([2, 15]);
    expect([...document.querySelectorAll('body > [aria-live]')].map(textOf)).to.eql(['15 results']);
  });

  it('shows a click at once, over the old counts', async () => {
    const { box, portal } = inDataset('<ods-facet name="kind"></ods-facet>');
    await choice(box, 'explosion');
    const release = holdAnswers(portal);
    await tick(box, 'explosion');
    await find(box, '[aria-busy=true] .refined', 'explosion');
    expect(rows(box)).to.have.length(3);
    release();
    await lists(box, ['explosion 15']);
  });

  it('adds up disjunctive values, those of the markup too', async () => {
    const facet = '<ods-facet name="kind" disjunctive="true"></ods-facet>';
    const { box, context } = inDataset(facet, { parameters: "{'refine.kind':['explosion','quarry blast']}" });
    await eventually(() => expect(context.nhits).to.equal(28));
    await tick(box, 'earthquake');
    await eventually(() => expect(context.nhits).to.equal(1707));
  });

  it('excludes a value and takes it back, by keyboard', async () => {
    const { box, context } = inDataset('<ods-facet name="kind"></ods-facet>');
    (await choice(box, 'earthquake')).focus();
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    await lists(box, ['explosion 15', 'quarry blast 13', 'earthquake excluded']);
    expect(focused()?.ariaLabel).to.equal('Exclude earthquake');
    await expectAccessible(box);
    await sendKeys({ press: 'Enter' });
    await hasParameters(context, {});
  });

  it('keeps a chosen value at zero hits', async () => {
    const { box, context } = inDataset('<ods-facet name="net"></ods-facet>', {
      parameters: "{'refine.net':'ci',q:'atlantis'}",
    });
    await lists(box, ['ci 0']);
    await tick(box, 'ci');
    await hasParameters(context, { q: 'atlantis' });
    await find(box, '.note', 'No values');
    expect(box.querySelector('ods-facet')!.matches(':focus-within')).to.be.true;
  });

  it('opens years into months and days, and moves the focus up when they close', async () => {
    const { box, context } = inDataset('<ods-facet name="released" visible-items="20"></ods-facet>', {
      dataset: 'films',
    });
    await tick(box, '2016');
    await tick(box, 'September');
    await lists(box, ['2016 2', 'September 2', 'September 1 1', 'September 30 1']);
    await hasParameters(context, { 'refine.released': '2016/09' });
    await sendKeys({ press: ' ' });
    await choice(box, '1950');
    expect(textOf(focused()!.parentElement!)).to.equal('2016 3');
  });

  it('opens a hierarchy of text', async () => {
    const fields = [{ name: 'area', type: 'text', annotations: [{ name: 'hierarchical', args: ['>'] }] }];
    const portal = testPortal({
      'portal.json': JSON.stringify({ datasets: [{ file: 'a.csv', datasetid: 'a', fields }] }),
      'a.csv': 'area,n\nAsia>Qatar,1\nAsia>Qatar,2\nAsia>Oman,3\nEurope>Malta,4',
    });
    const { box } = inDataset('<ods-facet name="area"></ods-facet>', { dataset: 'a', portal });
    await tick(box, 'Asia');
    await lists(box, ['Asia 3', 'Qatar 2', 'Oman 1']);
  });

  it('folds values behind More, but never a chosen one', async () => {
    const { box } = inDataset('<ods-facet name="net" sort="[\'hv\']" visible-items="2" disjunctive></ods-facet>');
    await lists(box, ['hv 46', 'ci 386']);
    await click(await find(box, 'button', 'More'));
    await tick(box, 'ak');
    await click(await find(box, 'button', 'Less'));
    await lists(box, ['hv 46', 'ci 386', 'ak 297']);
    expect(textOf(focused()!)).to.equal('More');
  });

  it('hides values by an expression, and a facet with a single value', async () => {
    const { box } = inDataset(`<ods-facet name="time" hide-if-single-category="true"></ods-facet>
      <ods-facet name="kind" hide-category-if="category.count < 15 || category.name == 'earthquake'"></ods-facet>`);
    await lists(box, ['explosion 15']);
    expect(titles(box)).to.eql(['Kind']);
  });

  it('repeats a choice on other contexts, whatever state they were in', async () => {
    const { box, weak, strong } = inTwoContexts(`<ods-facets context="weak">
      <ods-facet name="net" refine-also="[strong]" strong-facet-name="place"></ods-facet></ods-facets>`);
    strong.toggleRefine('place', 'ci');
    await tick(box, 'ci');
    await hasParameters(weak, { 'q.band': 'mag<4', 'refine.net': 'ci' });
    await hasParameters(strong, { 'q.band': 'mag>=4', 'refine.place': 'ci' });
    await tick(box, 'ci');
    await hasParameters(strong, { 'q.band': 'mag>=4' });
  });

  it('fills in its body for each value, which stays text', async () => {
    const { box } = inDataset('<ods-facet name="title" visible-items="20"><b>{{ category.name }}</b></ods-facet>', {
      dataset: 'films',
    });
    await find(box, 'b', '<img src=x onerror=alert(1)>');
    expect(textOf(box)).not.to.include('{{');
  });

  it('loads a range picker on demand', async () => {
    const { box, context } = inDataset('<ods-facet name="released" timerange-filter="true"></ods-facet>', {
      dataset: 'films',
    });
    const from = await find<HTMLInputElement>(box, 'input[type=date]:enabled');
    from.value = '2019-01-01';
    from.dispatchEvent(new Event('change'));
    await hasParameters(context, { 'q.from_date.released': 'released>="2019-01-01"' });
    await lists(box, ['2019 1', '2024 1', '2999 1']);
  });
});

describe('a facet with many values', () => {
  function towns(count, search = 'true') {
    const names = Array.from({ length: count }, (_, index) => `Town ${index},${index}`);
    const portal = testPortal({ 'towns.csv': ['name,n', ...names, 'Zürich,0'].join('\n') });
    return inDataset(`<ods-facet name="name" value-search="${search}"></ods-facet>`, { dataset: 'towns', portal });
  }

  it('lists them a hundred at a time', async () => {
    const { box } = towns(149);
    for (const count of [100, 150]) {
      await click(await find(box, 'button', 'More'));
      await eventually(() => expect(rows(box)).to.have.length(count));
    }
    expect(findAll(box, '[part=more]').map(textOf)).to.eql(['Less']);
  });

  it('finds one beyond the first hundred, by any part of it', async () => {
    const { box } = towns(300);
    await typeInSearch(box, 'URIC');
    await lists(box, ['Zürich 1']);
    await sendKeys({ type: 'x' });
    await find(box, '.note', 'No value matches');
  });

  it('finds one beyond all that can be listed', async () => {
    const { box } = towns(5100, 'auto');
    await typeInSearch(box, 'zur');
    await lists(box, ['Zürich 1']);
  });

  it('finds a second one to add to a first', async () => {
    const { box, context } = towns(5100);
    context.parameters = { 'disjunctive.name': true, 'refine.name': 'Town 1' };
    await typeInSearch(box, 'zur');
    await lists(box, ['Town 1 1', 'Zürich 1']);
    await sendKeys({ type: 'x' });
    await find(box, '.note', 'No other value matches');
  });

  it('finds one on a portal, which ignores the limit', async () => {
    const { box, portal } = towns(300);
    portal.intercept = async (request, answer) => {
      const body = await (await answer()).json();
      for (const group of body.facet_groups ?? []) group.facets.splice(100);
      return Response.json(body);
    };
    await typeInSearch(box, 'zur');
    await lists(box, ['Zürich 1']);
  });

  it('suggests only what is typed', async () => {
    const { box, context } = towns(3, 'suggest');
    await eventually(() => expect(context.nhits).to.equal(4));
    expect(rows(box)).to.eql([]);
    await typeInSearch(box, 'town 2');
    await lists(box, ['Town 2 1']);
  });
});

describe('ods-facets', () => {
  it('shows the publisher’s facets until one of the author’s arrives', async () => {
    const { box, searches } = inDataset('<ods-facets></ods-facets>');
    await choice(box, '2018');
    expect([titles(box), searches().length]).to.eql([['Network', 'Kind', 'Time'], 1]);
    box.querySelector('ods-facets')!.innerHTML = '<div><ods-facet name="time" title="When"></ods-facet></div>';
    await lists(box, ['2018 1,707']);
    expect(titles(box)).to.eql(['When']);
  });

  it('takes its facets from facets-config', async () => {
    const { box } = inDataset(`<ods-facets
      facets-config="[{name:'net', title:'Source', visibleItems:1, sort:['hv']}, 'time']"></ods-facets>`);
    await lists(box, ['hv 46', '2018 1,707']);
    expect(titles(box)).to.eql(['Source', 'Time']);
  });

  it('filters a catalog', async () => {
    const box = mount(
      `<ods-catalog-context domain="${testPortal().domain}"><ods-facets></ods-facets></ods-catalog-context>`,
    );
    await tick(box, 'Population');
    await eventually(() => expect(box.querySelector('ods-catalog-context')!.getContext()!.nhits).to.equal(2));
    expect(titles(box)).to.eql(['Modified', 'Publisher', 'Keyword', 'Theme']);
  });

  it('keeps a faulty facet from breaking the others', async () => {
    const { box } = inDataset(`<ods-facets><ods-facet name="gone"></ods-facet>
      <ods-facet name="net" sort="size"></ods-facet><ods-facet name="time"></ods-facet></ods-facets>`);
    await lists(box, ['2018 1,707']);
    await find(box, '[role=alert]', '“gone”');
    await find(box, '[role=alert]', '“size”');
  });

  it('reports a failure once, and tries again', async () => {
    const { box, portal } = inDataset('<ods-facets></ods-facets>');
    portal.intercept = (request, answer) =>
      request.url.includes('/search/') ? new Response('', { status: 403 }) : answer();
    const retry = await find(box, 'button', 'Try again');
    expect(findAll(box, '[role=alert]')).to.have.length(1);
    portal.intercept = undefined;
    await click(retry);
    await choice(box, 'earthquake');
    expect(findAll(box, '[role=alert]')).to.eql([]);
    expect(box.matches(':focus-within')).to.be.true;
  });

  it('cancels its call when it is removed', async () => {
    const { box, portal, context, searches } = inDataset('<ods-facets></ods-facets>');
    await choice(box, 'earthquake');
    holdAnswers(portal);
    context.toggleRefine('net', 'ci');
    const { signal } = await eventually(() => searches()[1] ?? null);
    box.remove();
    await eventually(() => signal.aborted);
  });
});
