import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/widgets/chart/index.js';
import '../../../src/widgets/gallery/index.js';
import '../../../src/widgets/search/index.js';
import '../../../src/widgets/select/index.js';
import { click, eventually, find, findAll, focused, textOf } from '../../support/elements.js';
import { mountMap, settled, SITES } from '../map/support.js';
import { inContext, reads, warnings } from '../../support/templates.js';
import { testPortal } from '../../support/test-portal.js';

// Pages in the habits of those who write them for a portal.

afterEach(() => expect(warnings).to.eql([]));

it('makes a menu for each field of a list, copies the choice to another context, and clears it', async () => {
  const { box } = await inContext(
    `<ods-dataset-context context="kpi" kpi-domain="DOMAIN" kpi-dataset="films">
      {{ kpi.parameters['refine.city'] = ctx.parameters['refine.city']; "" }}
      <div ng-repeat="field in ['city']" ods-facet-results="values" ods-facet-results-context="ctx" ods-facet-results-facet-name="{{ field }}">
        <ods-select options="values" value-modifier="name" selected-values="ctx.parameters['refine.{{ field }}']" placeholder="{{ field | capitalize }}"></ods-select>
      </div>
      <output ods-aggregation="sum" ods-aggregation-context="kpi" ods-aggregation-function="SUM" ods-aggregation-expression="box_office">{{ sum / 1000 | number:0 }}k</output>
      <ods-clear-all-filters context="ctx"></ods-clear-all-filters>
    </ods-dataset-context>`,
    { dataset: 'films' },
  );
  const total = box.querySelector('output')!;
  await reads(total, '858k');
  await click(await find(box, '.opener', 'City'));
  await click(await find(box, '[role=option]', 'Lyon'));
  await reads(total, '50k');
  await click(await find(box, 'button', 'Clear all'));
  await reads(total, '858k');
  await find(box, '.opener', 'City');
});

it('keeps the focus on a button whose list is loaded again', async () => {
  const { box } = await inContext(
    `<p ods-facet-results="genres" ods-facet-results-facet-name="genres">
      <a href="" ng-repeat="g in genres | limitTo:2" ng-click="ctx.toggleRefine('genres', g.path)">{{ g.name }} {{ g.state }}</a></p>`,
    { dataset: 'films' },
  );
  (await find(box, 'a', 'Documentary displayed')).focus();
  await sendKeys({ press: 'Enter' });
  await eventually(() => expect(textOf(focused()!)).to.equal('Documentary refined'));
});

it('draws a chart whose series come from a list, and whose field comes from a menu', async () => {
  const { box } = await inContext(
    `<select ng-init="by = 'city'" ng-model="by"><option>city</option><option>genres</option></select>
    <ods-chart><ods-chart-query context="ctx" field-x="{{ by }}">
      <ods-chart-serie ng-repeat="f in ['MIN', 'MAX']" chart-type="bar" function-y="{{ f }}" expression-y="box_office" label-y="The {{ f }}"></ods-chart-serie>
    </ods-chart-query></ods-chart>`,
    { dataset: 'films' },
  );
  const chart = box.querySelector('ods-chart')!;
  await eventually(() => expect(textOf(chart)).to.include('Paris').and.include('The MIN').and.include('The MAX'));
  box.querySelector('select')!.focus();
  await sendKeys({ press: 'ArrowDown' });
  await eventually(() => expect(textOf(chart)).to.include('Thriller'));
});

it('switches a layer with show-if, and colours it from an analysis', async () => {
  const { box, map } = mountMap(
    `<input type="checkbox" ng-model="shown">
    <div ods-color-gradient="g" ods-color-gradient-x="kind" ods-color-gradient-serie="MAX(size)" ods-color-gradient-low="#000" ods-color-gradient-high="#fff">
      <ods-map><ods-map-layer show-if="shown" display="categories" color-by-field="kind" color-categories="g['colors']"></ods-map-layer></ods-map>
    </div>`,
    { 'sites.csv': SITES },
  );
  await settled(map);
  expect(map.layers[0].state).to.equal('hidden');
  await click(box.querySelector('input')!);
  await eventually(() => map.layers[0].state === 'drawn');
  expect(map.layers[0].layer.colorCategories).to.deep.include({ farm: '#000000', water: '#ffffff' });
});

it('shows a gallery’s own template for the image that is opened', async () => {
  const portal = testPortal({ 'posters.csv': `name,image\nTides,${location.origin}/tides.png` });
  const { box } = await inContext(
    `<ods-media-gallery image-fields="image" ods-widget-tooltip><h3>{{ record.fields.name | uppercase }} of {{ context.name }}</h3></ods-media-gallery>`,
    { dataset: 'posters', portal },
  );
  await click(await find(box, '.tile'));
  expect(textOf(await find(box, 'dialog', 'TIDES of ctx'))).not.to.include('{{');
  await sendKeys({ press: 'Escape' });
  await eventually(() => findAll(box, 'h3').length === 0);
});
