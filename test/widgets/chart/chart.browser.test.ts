import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { chartMarkup, encodeDataChart } from '../../../src/entries/chart.js';
import { readMarkup } from '../../../src/widgets/chart/config/read-markup.js';
import { click, eventually, expectAccessible, find, findAll, focused, textOf } from '../../support/elements.js';
import { chartOf, expectFigures, inRain, marksOf } from './support.js';

const COUNTS = chartOf('field-x="town"', 'function-y="COUNT"');
const counts = { xAxis: 'town', charts: [{ func: 'COUNT' }] };

describe('ods-chart', () => {
  it('takes the childless form, in any spelling', async () => {
    const { chart } = inRain(
      '<ods-chart context="rain" data-field_x="town" function-y="sum" sort="y" maxpoints=2></ods-chart>',
    );
    await expectFigures(chart, ['Cork 120 mm', 'Ayr 40 mm']);
    await expectAccessible(chart);
  });

  it('follows children that arrive late, sit in divs and change', async () => {
    const { chart } = inRain('<ods-chart></ods-chart>');
    await marksOf(chart, 3);
    chart.innerHTML = '<div><ods-chart-query field-x="day"><div><ods-chart-serie function-y="COUNT"></div></div>';
    await expectFigures(chart, ['2020 7']);
    chart.querySelector('ods-chart-serie')!.setAttribute('function-y', 'MAX');
    await expectFigures(chart, ['2020 60 mm']);
  });

  it('joins queries on several contexts', async () => {
    const query = (name) => `<ods-chart-query context="${name}" field-x="town" function-y="COUNT"></ods-chart-query>`;
    const { chart, other } = inRain(`<ods-chart>${query('rain')}${query('other')}</ods-chart>`);
    other.parameters = { q: 'rain>=30' };
    await expectFigures(chart, ['Ayr 2 1', 'Bath 2 – No value', 'Cork 3 2']);
  });

  it('draws a chart-config with its own filters and the context’s, or from another dataset', async () => {
    const value = encodeDataChart({
      queries: [{ ...counts, config: { dataset: 'rain', options: { q: 'rain>=30' } } }],
    });
    const { chart, rain } = inRain(`<ods-chart field-x="day" chart-config="'${value}'"></ods-chart>`);
    await expectFigures(chart, ['Ayr 1', 'Cork 2']);
    rain.parameters = { q: 'rain<50' };
    await expectFigures(chart, ['Ayr 1', 'Cork 1']);
    chart.chartConfig = { queries: [{ config: { dataset: 'sun' }, xAxis: 'town', charts: [] }] };
    await expectFigures(chart, ['Ayr 3']);
  });

  it('reads back the markup that it writes', () => {
    const serie = {
      type: 'columnrange',
      yRangeMin: 0,
      thresholds: [{ value: 1, color: 'red' }],
      charts: [{ func: 'MIN' }],
    };
    const query = { xAxis: 'town', stacked: 'percent', categoryColors: { [`l'"a" > b\\`]: '#123' }, charts: [serie] };
    const config = { queries: [query], singleAxis: true, singleAxisLabel: '<b> & [c]', displayLegend: false };
    expect(readMarkup(inRain(chartMarkup(config, 'rain')).chart)).to.eql(config);
  });

  it('is read and filtered by keyboard, and keeps the focus', async () => {
    const serie = 'function-y="COUNT" refine-on-click-context="other" refine-on-click-other-replace-refine="true"';
    const { chart, other } = inRain(chartOf('field-x="town"', serie));
    await marksOf(chart, 3);
    const surface = await find(chart, '.surface');
    surface.focus();
    for (const press of ['End', 'Enter', 'ArrowLeft', 'Enter']) await sendKeys({ press });
    await find(chart, '[role=status]', 'Bath, Records 2, Selected');
    expect(other.query.getAll('refine.town')).to.eql(['Bath']);
    expect(findAll(chart, '.mark').map((mark) => mark.matches('.dimmed'))).to.eql([true, false, true]);
    expect(focused() === surface).to.be.true;
    await sendKeys({ press: 'Escape' });
    await eventually(() => findAll(chart, '.tooltip').length === 0);
  });

  it('shows a tooltip and filters by a clicked period', async () => {
    const serie =
      'chart-type="column" function-y="SUM" refine-on-click-context="other" refine-on-click-context-field="day"';
    const { chart, other } = inRain(chartOf('field-x="day" timescale="month"', serie));
    await click((await marksOf(chart, 4))[1]);
    await find(chart, '.tooltip', 'February 2020 Rain (total) 35 mm');
    expect(other.query.get('refine.day')).to.equal('2020/02');
    expect((await other.search()).nhits).to.equal(2);
  });

  it('hides and shows series from the legend, which can be left out', async () => {
    const { chart } = inRain(chartOf('field-x="day" series-breakdown="town"', 'chart-type="column"'));
    const cork = await find(chart, '.legend button', 'Cork');
    await click(cork);
    await marksOf(chart, 2);
    expect(cork.getAttribute('aria-pressed')).to.equal('false');
    await sendKeys({ press: ' ' });
    await marksOf(chart, 3);
    chart.setAttribute('display-legend', 'false');
    await eventually(() => findAll(chart, '.legend').length === 0);
  });

  it('keeps its size and its old marks while new ones load', async () => {
    const { chart, portal, rain } = inRain(COUNTS);
    expect(chart.offsetHeight).to.equal(400);
    await marksOf(chart, 3);
    const { promise, resolve } = Promise.withResolvers();
    portal.intercept = (_, answer) => promise.then(answer);
    rain.toggleRefine('town', 'Ayr');
    await find(chart, '.busy-bar');
    await marksOf(chart, 3);
    resolve();
    await marksOf(chart, 1);
    expect(chart.offsetHeight).to.equal(400);
  });

  it('starts hidden, and takes its parent’s size', async () => {
    const { chart, box } = inRain(COUNTS, 'hidden style="width: 340px; height: 250px"');
    await find(chart, '.surface');
    box.firstElementChild!.removeAttribute('hidden');
    await marksOf(chart, 3);
    expect([(await find(chart, '.surface svg')).clientWidth, chart.offsetHeight]).to.eql([340, 250]);
  });

  it('says when nothing matches, and recovers from a failure', async () => {
    const { chart, portal, rain } = inRain(COUNTS);
    await marksOf(chart, 3);
    rain.parameters = { q: 'atlantis' };
    await find(chart, '[part=empty]', 'No record matches');
    portal.intercept = () => new Response('{"error": "No"}', { status: 403 });
    rain.parameters = { q: 'Ayr' };
    const retry = await find(chart, '[role=alert] button');
    portal.intercept = undefined;
    await click(retry);
    await marksOf(chart, 1);
  });

  for (const [markup, message] of [
    [chartOf('field-x="gone"', ''), 'no field named “gone”'],
    [chartOf('context="nowhere"', ''), 'context="nowhere"'],
    [chartOf(`category-colors="{'a':"`, ''), 'Cannot read'],
    ['<ods-chart chart-config="eyJxdWVy"></ods-chart>', 'damaged'],
  ]) {
    it(`explains: ${message}`, async () => {
      expect(textOf(await find(inRain(markup).chart, '[role=alert]'))).to.include(message);
    });
  }
});
