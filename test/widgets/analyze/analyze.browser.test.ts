import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/analyze.js';
import { chartMarkup, decodeDataChart, encodeDataChart } from '../../../src/entries/chart.js';
import { chartFor } from '../../../src/widgets/analyze/chart-for.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';
import { expectFigures, inRain, marksOf } from '../chart/support.js';

const control = async (root, label) => (await find(root, 'label', new RegExp(`^${label}`))).querySelector('select')!;

async function choose(root, label, value) {
  const select = await control(root, label);
  select.value = value;
  select.dispatchEvent(new Event('change'));
  await root.updateComplete;
}

function editorOf(attributes = '') {
  const mounted = inRain(`<ods-analyze ${attributes}></ods-analyze>`);
  const editor = mounted.box.querySelector('ods-analyze')!;
  const changes: string[] = [];
  editor.addEventListener('ods-chart-change', ({ detail }) => changes.push(detail.dataChart));
  return { ...mounted, editor, changes };
}

function editorOn(dataset, files = undefined) {
  const box =
    mount(`<ods-dataset-context domain="${testPortal(files).domain}" dataset="${dataset}" parameters="{timezone: 'UTC'}">
    <ods-analyze></ods-analyze></ods-dataset-context>`);
  return { box, context: box.querySelector('ods-dataset-context')!.getContext()! };
}

const byTown = encodeDataChart({ queries: [{ xAxis: 'town', charts: [{ func: 'COUNT' }] }] });

describe('ods-analyze', () => {
  it('opens on a week of events by day, and is accessible', async () => {
    const { box } = editorOn('quakes');
    await marksOf(box, 8);
    expect([(await control(box, 'X axis')).value, (await control(box, 'Time unit')).value]).to.eql(['time', 'day']);
    await expectAccessible(box);
  });

  it('averages where counting would be flat, and passes over scattered dates', async () => {
    const first = async (...source) => (await chartFor(editorOn(...source).context))!.queries[0];
    const readings = Array.from({ length: 30 }, (_, index) => `${1990 + index}-06-01,${index + 0.5}`);
    const yearly = await first('level', { 'level.csv': ['day,level', ...readings].join('\n') });
    expect([yearly.timescale, yearly.charts[0]]).to.eql([
      'year',
      { type: 'line', func: 'AVG', yAxis: 'level', scientificDisplay: true },
    ]);
    expect(await first('films')).to.include({ xAxis: 'city', sort: 'serie1-1' });
  });

  it('adds up money but not rates, and prefers names to codes', async () => {
    const first = async (header: string) => {
      const rows = Array.from(
        { length: 60 },
        (_, index) => `W${(index % 7) % 4},${['Ayr', 'Bath', 'Cork', 'Deal'][(index % 7) % 4]},${index}.5`,
      );
      return (await chartFor(editorOn('a', { 'a.csv': [header, ...rows].join('\n') }).context))!.queries[0];
    };
    const ledger = await first('Ward code,Ward,Amount (GBP)');
    expect([ledger.xAxis, ledger.charts[0].func, ledger.charts[0].yAxis]).to.eql(['ward', 'SUM', 'amount_gbp']);
    expect((await first('Ward code,Ward,Spend per head')).charts[0].func).to.equal('COUNT');
  });

  it('says how many of the selected records have nothing to be grouped by', async () => {
    const rows = Array.from({ length: 40 }, (_, index) => `${index},${['oak', 'ash', 'elm', ''][index % 4]}`);
    const { box, context } = editorOn('a', { 'a.csv': ['id,Kind', ...rows].join('\n') });
    await find(box, '.left-out', '“Kind”: 10');
    context.query = context.query.with('q', 'id < 8');
    await find(box, '.left-out', '“Kind”: 2');
    context.query = context.query.with('q', 'oak');
    await eventually(() => findAll(box, '.left-out').length === 0);
  });

  it('says when the number of points leaves values out', async () => {
    const limited = (maxpoints: number) =>
      encodeDataChart({ queries: [{ xAxis: 'town', maxpoints, charts: [{ func: 'COUNT' }] }] });
    const { editor } = editorOf(`chart-config="${limited(2)}"`);
    await find(editor, '.left-out', 'first 2 values');
    editor.dataChart = limited(3);
    await eventually(() => findAll(editor, '.left-out').length === 0);
  });

  it('says when there is nothing to group by', async () => {
    await find(editorOn('n', { 'n.csv': 'n\n1.5\n2.5' }).box, '[part=empty]', 'cannot be charted');
  });

  it('applies each control, and gives a value and widget code that draw the same', async () => {
    const { editor, changes, rain } = editorOf(`chart-config="${byTown}"`);
    await expectFigures(editor, ['Ayr 2', 'Bath 2', 'Cork 3']);
    expect(changes).to.eql([]);
    await choose(editor, 'Function', 'SUM');
    await choose(editor, 'Sort', '-serie1-1');
    await expectFigures(editor, ['Bath 5 mm', 'Ayr 40 mm', 'Cork 120 mm']);
    await choose(editor, 'X axis', 'day');
    await eventually(() => changes.length === 3);
    await choose(editor, 'Time unit', 'year');
    await choose(editor, 'Break down by', 'town');
    const figures = ['2020 120 mm 40 mm 5 mm'];
    await expectFigures(editor, figures);

    expect(changes.at(-1)).to.equal(editor.dataChart);
    expect(decodeDataChart(editor.dataChart).queries[0]).to.deep.include({
      stacked: 'normal',
      config: { dataset: 'rain', options: {} },
    });
    await expectFigures(editorOf(`no-controls chart-config="${editor.dataChart}"`).editor, figures);
    await expectFigures(inRain(chartMarkup((await chartFor(rain, editor.dataChart))!, 'rain')).chart, figures);
  });

  it('adds and removes series without losing the focus, and follows the context’s filters', async () => {
    const { editor, rain } = editorOf(`chart-config="${byTown}"`);
    const add = await find(editor, 'button', 'Add a series');
    await click(add);
    await eventually(() => focused() === findAll(editor, '[aria-label="Series 2"] select')[0]);
    await sendKeys({ press: 'ArrowDown' });
    expect(decodeDataChart(editor.dataChart).queries[0].charts[1].type).to.equal('spline');
    rain.toggleRefine('town', 'Ayr');
    await expectFigures(editor, ['Ayr 2 20 mm']);
    await click(await find(editor, '[aria-label="Remove series 1"]'));
    await expectFigures(editor, ['Ayr 20 mm']);
    expect(focused() === add).to.be.true;
  });

  it('draws another chart for a damaged value or a vanished field, and says so', async () => {
    const { editor } = editorOf('chart-config="eyJxdWVy"');
    await find(editor, '.notice', 'could not be read');
    await find(editor, '.mark');
    editor.dataChart = encodeDataChart({ queries: [{ xAxis: 'town', charts: [{ func: 'SUM', yAxis: 'snow' }] }] });
    await find(editor, '.notice', 'was left out');
    await expectFigures(editor, ['Ayr 2', 'Bath 2', 'Cork 3']);
  });
});
