import { expect } from 'chai';
import '../../../src/entries/chart.js';
import { eventually, expectAccessible, find, findAll, textOf } from '../../support/elements.js';
import { chartOf, expectFigures, fillOf, inRain, marksOf } from './support.js';

const SUM = 'function-y="SUM" expression-y="rain"';
const byTown = (type, more = '') => inRain(chartOf('field-x="town"', `chart-type="${type}" ${SUM} ${more}`)).chart;
const byMonth = (type, more = '') =>
  inRain(chartOf('field-x="day" timescale="month"', `chart-type="${type}" ${SUM} ${more}`)).chart;

/** Without the stroke, which Firefox counts in a bounding rectangle. */
function boxOf(element: Element): DOMRect {
  if (!(element instanceof SVGGeometryElement)) return element.getBoundingClientRect();
  const { x, y, width, height } = element.getBBox();
  const corner = new DOMPoint(x, y).matrixTransform(element.getScreenCTM()!);
  return new DOMRect(corner.x, corner.y, width, height);
}

const middleOf = (element: Element) => boxOf(element).top + boxOf(element).height / 2;

/** The value at a height in the page, as a reader would take it from the axis's labels. */
function readAxis(chart: Element, y: number): number {
  const ticks = findAll(chart, 'text[text-anchor=end]').filter((text) => /^\d+$/.test(textOf(text)));
  const [low, high] = [ticks[0], ticks.at(-1)!].map((tick) => ({
    value: Number(textOf(tick)),
    y: boxOf(tick.closest('svg')!).top + (tick.parentNode as SVGGElement).transform.baseVal[0].matrix.f,
  }));
  return Math.round(low.value + ((y - low.y) / (high.y - low.y)) * (high.value - low.value)) + 0;
}

const expectShares = (sizes: number[], values: number[]) =>
  sizes.forEach((size, index) => expect(size / sizes.at(-1)!).to.be.closeTo(values[index] / values.at(-1)!, 0.01));

describe('what a chart draws', () => {
  it('columns that reach their values, in their colours, with their figures', async () => {
    const chart = byTown(
      'column',
      `color="#24608F" color-thresholds="[{'value':100,'color':'red'}]" display-values display-units`,
    );
    const marks = await marksOf(chart, 3);
    expect(marks.map((mark) => readAxis(chart, boxOf(mark).top))).to.eql([40, 5, 120]);
    expect(marks.map(fillOf)).to.eql(['rgb(36, 96, 143)', 'rgb(36, 96, 143)', 'rgb(255, 0, 0)']);
    expect(findAll(chart, '.figure').map(textOf)).to.eql(['40 mm', '5 mm', '120 mm']);
    await expectAccessible(chart);
  });

  for (const type of ['line', 'spline', 'scatter']) {
    it(`a ${type} with no point for a missing value`, async () => {
      const chart = byMonth(type);
      expect((await marksOf(chart, 4)).map((dot) => readAxis(chart, middleOf(dot)))).to.eql([10, 35, 40, 80]);
      const stretches = findAll(chart, '.line').map((line) => line.getAttribute('d')!.match(/M/g)!.length);
      expect(stretches).to.eql(type === 'scatter' ? [] : [2]);
    });
  }

  for (const type of ['area', 'areaspline']) {
    it(`an ${type} from zero, open where a value is missing`, async () => {
      const chart = byMonth(type);
      const area = await find<SVGPathElement>(chart, '.area');
      expect([boxOf(area).bottom, boxOf(area).top].map((y) => readAxis(chart, y))).to.eql([0, 80]);
      const { x, y, width, height } = area.getBBox();
      expect([0.1, 0.5, 0.9].map((along) => area.isPointInFill({ x: x + width * along, y: y + height - 2 }))).to.eql([
        true,
        false,
        true,
      ]);
    });
  }

  for (const type of ['bar', 'funnel']) {
    it(`${type} widths in proportion`, async () => {
      expectShares(
        (await marksOf(byTown(type), 3)).map((mark) => boxOf(mark).width),
        [40, 5, 120],
      );
    });
  }

  it('treemap areas in proportion', async () => {
    const tiles = (await marksOf(byTown('treemap'), 3)).map(boxOf).reverse();
    expectShares(
      tiles.map(({ width, height }) => width * height),
      [5, 40, 120],
    );
  });

  it('a pie whose slices have their angles, colours and hole', async () => {
    const chart = byTown('pie', 'color="range-Dark2" innersize="60"');
    const slices = await marksOf(chart, 3);
    expect(slices.map(fillOf)).to.eql(['rgb(27, 158, 119)', 'rgb(217, 95, 2)', 'rgb(117, 112, 179)']);
    const ring = (radius) =>
      Array.from({ length: 165 }, (_, step) => ((step + 0.5) / 165) * 2 * Math.PI).map((angle) => ({
        x: radius * Math.sin(angle),
        y: -radius * Math.cos(angle),
      }));
    const hits = (radius) => slices.map((slice) => ring(radius).filter((point) => slice.isPointInFill(point)).length);
    expect([hits(60), hits(25)]).to.eql([
      [40, 5, 120],
      [0, 0, 0],
    ]);
    await find(chart, 'text', '72.7%');
    await expectAccessible(chart);
  });

  it('ranges between their subseries, and boxes between quartiles', async () => {
    const subseries = `subseries='[{"func":"MIN","yAxis":"rain"},{"func":"AVG","yAxis":"rain"}]'`;
    const ends = (chart, mark) => [boxOf(mark).bottom, boxOf(mark).top].map((y) => readAxis(chart, y));
    const columns = byTown('columnrange', subseries);
    expect(ends(columns, (await marksOf(columns, 3))[2])).to.eql([20, 40]);
    for (const band of [byTown('arearange', subseries), byTown('areasplinerange', subseries)]) {
      expect(ends(band, await find(band, '.area'))).to.eql([5, 40]);
    }
    const boxes = byTown('boxplot');
    const [box, median] = (await marksOf(boxes, 6)).slice(4);
    expect([ends(boxes, box), ends(boxes, median)]).to.eql([
      [20, 60],
      [40, 40],
    ]);
  });

  it('radial marks at distances in proportion', async () => {
    const dots = (await marksOf(byTown('spiderweb'), 3)).map((dot) => dot.getBBox());
    expectShares(
      dots.map(({ x, y, width }) => Math.hypot(x + width / 2, y + width / 2)),
      [40, 5, 120],
    );
    const wedges = await marksOf(byTown('polar'), 3);
    expectShares(
      wedges.map((wedge) => Number(/A([\d.]+)/.exec(wedge.getAttribute('d')!)![1])),
      [40, 5, 120],
    );
  });

  it('stacks in the colours named for their values, with totals', async () => {
    const query = `field-x="day" series-breakdown="town" stacked="normal" category-colors="{'Bath':'#f2b134'}"`;
    const { chart } = inRain(chartOf(query, `chart-type="column" ${SUM} color="range-custom" display-stack-values`));
    const marks = await marksOf(chart, 3);
    expect(marks.map((mark) => readAxis(chart, boxOf(mark).top))).to.eql([120, 160, 165]);
    expect(marks.map(fillOf)).to.eql(['rgb(102, 194, 165)', 'rgb(252, 141, 98)', 'rgb(242, 177, 52)']);
    expect(findAll(chart, '.figure').map(textOf)).to.eql(['165']);
  });

  it('the page’s own palette, and nothing for a colour that is none', async () => {
    const markup = chartOf('field-x="town"', 'color="url(#elsewhere)"');
    const { chart } = inRain(markup, 'style="--ods-chart-1: rgb(1, 2, 3)"');
    expect(fillOf((await marksOf(chart, 3))[0])).to.equal('rgb(1, 2, 3)');
  });

  for (const [serie, figures] of [
    ['function-y="QUANTILES" expression-y="rain" subsets="100"', ['Ayr 30 mm', 'Bath 5 mm', 'Cork 60 mm']],
    ['function-y="COUNT" cumulative="true" multiplier="10"', ['Ayr 20', 'Bath 40', 'Cork 70']],
    ['function-y="COUNT" cumulative="false"', ['Ayr 2', 'Bath 2', 'Cork 3']],
    ['function-y="CONSTANT" expression-y="2.5"', ['Ayr 2.5', 'Bath 2.5', 'Cork 2.5']],
    ['function-y="MAX" expression-y="rain * 2"', ['Ayr 60', 'Bath 10', 'Cork 120']],
  ]) {
    it(`the figures of ${serie}`, () => expectFigures(inRain(chartOf('field-x="town"', serie)).chart, figures));
  }

  it('a cycle by its names, and one year against another', async () => {
    const weekdays = inRain(chartOf('field-x="day" timescale="day weekday"', 'function-y="COUNT"')).chart;
    await expectFigures(weekdays, ['Wednesday 2', 'Thursday 1', 'Friday 1', 'Saturday 2', 'Sunday 1']);
    const query =
      'field-x="day" timescale="month month" maxpoints="3" series-breakdown="day" series-breakdown-timescale="year"';
    const { chart } = inRain(chartOf(query, SUM));
    await expectFigures(chart, ['January 10 mm', 'February 35 mm', 'March – No value']);
    await find(chart, 'thead', 'Day 2020');
  });

  it('labels inside its box and apart, at 320 px and mirrored', async () => {
    const markup = chartOf('field-x="day" timescale="day"', `chart-type="column" ${SUM}`);
    const { chart } = inRain(markup, 'dir="rtl" lang="ar" style="width: 320px"');
    const marks = await marksOf(chart, 6);
    expect(boxOf(marks[0]).left).to.be.greaterThan(boxOf(marks[5]).left);
    const labels = findAll(chart, 'text').map(boxOf);
    for (const label of labels) {
      expect(label.left).to.be.at.least(boxOf(chart).left - 1);
      expect(label.right).to.be.at.most(boxOf(chart).right + 1);
      const neighbours = labels.filter((other) => other !== label && Math.abs(other.top - label.top) < 8);
      expect(neighbours.some((other) => other.left < label.right && label.left < other.right)).to.be.false;
    }
  });

  it('labels cut to labels-x-length, and a month off its tick without align-month', async () => {
    await find(inRain(chartOf('field-x="town"', SUM, 'labels-x-length="2"')).chart, 'text', 'Ba…');
    const { chart } = inRain(chartOf('field-x="day" timescale="month"', SUM, 'align-month="false"'));
    const distance = () =>
      boxOf(findAll(chart, '.mark')[1]).x - boxOf(findAll(chart, 'text').find((text) => textOf(text) === 'Feb')!).x;
    await eventually(() => expect(distance()).to.be.greaterThan(50));
    chart.setAttribute('align-month', 'true');
    await eventually(() => expect(distance()).to.be.within(0, 15));
  });
});
