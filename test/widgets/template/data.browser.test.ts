import { expect } from 'chai';
import '../../../src/widgets/facets/index.js';
import '../../../src/widgets/enumerator/index.js';
import '../../../src/widgets/table/index.js';
import '../../../src/widgets/timerange/index.js';
import { click, eventually, expectAccessible, find, findAll, textOf } from '../../support/elements.js';
import { inContext, reads, warnings } from '../../support/templates.js';
import { testPortal } from '../../support/test-portal.js';

const searches = (portal) =>
  portal.calls.filter(({ url }) => url.pathname.includes('records/1.0')).map(({ url }) => url);

describe('a context in a template', () => {
  it('tells of its fields, and formats a value as the table does', async () => {
    const { box } =
      await inContext(`{{ ctx.dataset.getFieldLabel('mag') }} {{ ctx.dataset.getFieldsForType('double').length }}
      {{ ctx.dataset.getFacets()[0].name }} {{ ctx.dataset.hasFeature('geo') }} {{ ctx.dataset | keys | filter:'getField' }}
      <i ods-tooltip="{{ ctx.name }}">{{ {depth: 1234.5} | formatFieldValue:ctx.dataset.getField('depth') }}</i>`);
    await reads(box, 'Magnitude 2 net true [] 1,234.5 km');
    expect([box.querySelector('i')!.title, warnings]).to.eql(['ctx', []]);
  });

  it('gives its description and count with no widget on the page', async () => {
    const { box, context } = await inContext('{{ ctx.dataset.metas.title }}: {{ ctx.nhits | number }}');
    await reads(box, 'Earthquakes of one week: 1,707');
    context.parameters['refine.kind'] = 'explosion';
    await reads(box, 'Earthquakes of one week: 15');
  });

  it('asks nothing that the template does not read', async () => {
    const { box, portal } = await inContext('{{ ctx.name }} {{ ctx.parameters.q }}', {
      attributes: `ctx-parameters="{q: 'x'}"`,
    });
    await reads(box, 'ctx x');
    expect(portal.calls).to.eql([]);
  });

  it('offers its methods, and nothing of its inner workings', async () => {
    const { box } = await inContext(
      `<button ng-click="ctx.toggleRefine('net', 'ci')">{{ ctx.getActiveFilters() | join }} {{ ctx.getQueryStringURL() }}</button>
      [{{ ctx.settings }}{{ ctx.query }}{{ ctx.subscribe }}]`,
    );
    await click(box.querySelector('button')!);
    await reads(box, 'refine.net &refine.net=ci []');
  });

  it('can be an attribute of any element, and share its parameters', async () => {
    const { box, context } = await inContext(`<section data-ods-dataset-context context="twin" twin-domain="DOMAIN"
      twin-dataset="quakes" twin-parameters="ctx.parameters">{{ twin.nhits }}</section>`);
    await reads(box, '1707');
    context.parameters['refine.kind'] = 'explosion';
    await reads(box, '15');
  });

  it('waits for the data that its own attributes need, and keeps quotes in values', async () => {
    const { box, portal } = await inContext(
      `<div ods-results="found" ods-results-context="ctx" ods-results-max="1">
        <ods-dataset-context context="same" same-domain="DOMAIN" same-dataset="{{ found[0].datasetid }}"
          same-parameters="{'refine.title': '{{ found[0].fields.title }}'}">
          <ods-table displayed-fields="{{ 'city' }}" ng-init="same.parameters.q = 'Arbres'"></ods-table>
        </ods-dataset-context></div>`,
      { dataset: 'films', attributes: `ctx-parameters="{q: 'tilleuls'}"` },
    );
    await find(box, 'td', 'Orléans');
    expect(searches(portal)[1].searchParams.get('q')).to.equal('Arbres');
    expect(searches(portal).map(({ searchParams }) => searchParams.get('refine.title'))).to.eql([
      null,
      "Les Arbres de l'Été",
    ]);
  });
});

describe('data directives', () => {
  it('load once, with the parameters that the template sets as it starts', async () => {
    const { box, portal } = await inContext(
      `<ul ods-results ods-results-max="most" ng-init="most = 2"><li ng-init="ctx.parameters.sort = 'mag'">{{ loading }}</li>
        <li ng-repeat="r in results">{{ r.fields.mag }}</li></ul>`,
    );
    expect(textOf(box)).to.equal('true');
    await reads(box, 'false 6.4 6.1');
    expect(searches(portal)).to.have.length(1);
  });

  it('aggregate, with no value where there is no row', async () => {
    const { box, context } = await inContext(`<p ods-aggregation="count, topMag" ods-aggregation-context="ctx"
      ods-aggregation-topMag-function="max" ods-aggregation-topMag-expression="mag">{{ [count, topMag] }}</p>`);
    await reads(box, '[1707,6.4]');
    context.parameters.q = 'atlantis';
    await reads(box, '[0,null]');
  });

  it('analyse, before a repeat on the same element, and aggregate the rows', async () => {
    const analysis = `ods-analysis="a" ods-analysis-x="city" ods-analysis-serie-box-total="SUM(box_office)"
      ods-analysis-serie-n="COUNT()" ods-analysis-sort="n" ods-analysis-max="2"`;
    const { box } = await inContext(
      `<i ng-repeat="row in a.results" ${analysis}>{{ row.x }} {{ row.n }} {{ row.boxTotal }}</i>
      <div ${analysis}><b ods-subaggregation="a.results" ods-subaggregation-serie-mean="MEAN(n)">{{ results[0].mean }}</b>
      {{ a.aggregations.n.min }} to {{ a.aggregations.boxTotal.max }}</div>`,
      { dataset: 'films' },
    );
    await reads(box, 'Paris 4 91000 Doha 3 325000 3.5 3 to 325000');
  });

  it('query in ODSQL, within the filters of a dataset or of the catalog', async () => {
    const { box, context } = await inContext(
      `<i ng-repeat="row in rows" ods-adv-analysis="rows" ods-adv-analysis-select="sum(box_office) as total"
        ods-adv-analysis-where="city in ('Paris', '{{ 'Do' + 'ha' }}')" ods-adv-analysis-group-by="city"
        ods-adv-analysis-order-by="total desc">{{ row.city }} {{ row.total }}</i>
      <ods-catalog-context context="all" all-domain="DOMAIN" all-parameters="{'refine.theme': 'Population'}">
        <b ods-adv-analysis="sizes" ods-adv-analysis-context="all" ods-adv-analysis-select="count(*) as n">{{ sizes[0].n }}</b>
      </ods-catalog-context>`,
      { dataset: 'films' },
    );
    await reads(box, 'Doha 325000 Paris 91000 2');
    context.parameters['exclude.city'] = 'Doha';
    await reads(box, 'Paris 91000 2');
  });

  it('run once for each row of a repeat that does not read them', async () => {
    const { box } = await inContext(
      `<div ods-facet-results="cities" ods-facet-results-facet-name="city">
        <ods-dataset-context ng-repeat="city in cities | limitTo:2" context="one" one-domain="DOMAIN" one-dataset="films"
          one-parameters="{'refine.city': city.name}">
          <i ng-repeat="c in [ctx, one]" ods-aggregation="n" ods-aggregation-context="c">{{ n }}</i>
        </ods-dataset-context></div>`,
      { dataset: 'films' },
    );
    await reads(box, '14 4 14 3');
  });

  it('show the latest answer when answers come out of order', async () => {
    const portal = testPortal();
    let release;
    const held = new Promise((resolve) => (release = resolve));
    portal.intercept = async (request, answer) => (request.url.includes('Paris') && (await held), answer());
    const { box, context } = await inContext('<p ods-results>{{ results.length }}</p>', { dataset: 'films', portal });
    context.parameters.q = 'Paris';
    const slow = await eventually(() => portal.calls.find(({ url }) => url.search.includes('Paris')) ?? null);
    context.parameters.q = 'Lyon';
    await reads(box, '2');
    release();
    await eventually(() => slow.signal.aborted);
    expect(textOf(box)).to.equal('2');
  });

  it('say once that the portal is down, and recover', async () => {
    const portal = testPortal();
    portal.intercept = () => new Response('<html>Maintenance</html>');
    const { box } = await inContext(
      '<ul><li ods-aggregation="n">{{ n }}</li><li ods-results>{{ results.length }}</li></ul>',
      { portal },
    );
    const retry = await find(box, 'button', 'Try again');
    expect(findAll(box, '[role=alert]')).to.have.length(1);
    await expectAccessible(box);
    portal.intercept = undefined;
    await click(retry);
    await reads(box, '1707 10');
  });

  it('say what is wrong with their markup', async () => {
    const { box } = await inContext('<p ods-results ods-results-context="typo"></p><p ods-facet-results></p>');
    await find(box, '[role=alert]', 'ods-results: Put it inside <ods-dataset-context context="typo">');
    await find(box, '[role=alert]', 'ods-facet-results: Its “-facet-name” attribute is missing');
  });
});

describe('widgets in a template', () => {
  it('take variables in their expressions, and give theirs back', async () => {
    const { box } = await inContext(
      `<div ng-init="left = 'Paris'; range = {}">
        <ods-facet name="city" visible-items="2" hide-category-if="(category.name | lowercase) == (left | lowercase)">
          <span ng-non-bindable><b>{{ facetName }} {{ category.name }} ×{{ category.count }}</b></span></ods-facet>
        <ods-timerange default-from="{{ '2000-01-01' | momentadd:'years':-60 | moment:'YYYY-MM-DD' }}" from="range.from"></ods-timerange>
        <button id="swap" ng-click="left = 'Doha'">{{ range.from }}</button></div>`,
      { dataset: 'films' },
    );
    const firstValue = () => textOf(findAll(box, '.choice label')[0]);
    await find(box, '#swap', '1940-01-01');
    await eventually(() => expect(firstValue()).to.equal('city Doha ×3'));
    await click(box.querySelector('#swap')!);
    await eventually(() => expect(firstValue()).to.equal('city Paris ×4'));
    await click(await find(box, 'b', 'Paris'));
    await find(box, 'input:checked');
    await expectAccessible(box);
    expect(warnings).to.eql([]);
  });

  it('enumerate results in the page’s own markup, page by page', async () => {
    const { box, context } = await inContext(
      `<ods-result-enumerator max="2" show-hits-counter="true" show-pagination="true">
        {{ $index }}. {{ item.fields.code }} of {{ context.nhits }}</ods-result-enumerator>`,
      { dataset: 'films' },
    );
    await find(box, 'ods-result-enumerator', '14 results 0. 001 of 14 1. 002 of 14');
    await click(await find(box, '[aria-label="Page 2"]'));
    await find(box, 'ods-result-enumerator', '0. 003 of 14 1. 004 of 14');
    await expectAccessible(box);
    context.parameters.q = 'atlantis';
    await reads(box, 'No results Remove a filter, or search for other words.');
  });
});
