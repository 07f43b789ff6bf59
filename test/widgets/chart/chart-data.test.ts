import { describe, expect, it } from 'vitest';
import { translate } from '../../../src/ui/translations.js';
import { chartData } from '../../../src/widgets/chart/data/chart-data.js';
import { ColorSlots } from '../../../src/widgets/chart/data/colors.js';
import { analyzeCall, planQuery } from '../../../src/widgets/chart/data/plan.js';
import { roundTimes } from '../../../src/widgets/chart/data/round-times.js';
import { layersOf } from '../../../src/widgets/chart/data/stacks.js';
import { axisGroups, valueAxes } from '../../../src/widgets/chart/data/value-axes.js';
import { squarify } from '../../../src/widgets/chart/draw/squarify.js';
import { messages } from '../../../src/widgets/chart/messages.js';

const say = (key, values) => translate('en', messages, key, values);
const wording = { locale: 'en', say };
const dataset = {
  datasetid: 'rain',
  metas: {},
  fields: [
    { name: 'note', label: 'Note', type: 'text' },
    { name: 'town', label: 'Town', type: 'text', annotations: [{ name: 'facet' }] },
    { name: 'day', label: 'Day', type: 'date' },
    { name: 'rain', label: 'Rain', type: 'double', annotations: [{ name: 'unit', args: ['mm'] }] },
  ],
};
const configOf = (query, chart = {}) => ({ ...chart, queries: [{ charts: [{}], ...query }] });
const planOf = (query, chart = {}) => planQuery(configOf(query, chart), 0, dataset, say);
const dataOf = (query, rows, chart = {}, slots = undefined) =>
  chartData(configOf(query, chart), [{ plan: planOf(query, chart), rows }], wording, slots);
const yearly = (...pairs) => pairs.map(([year, value]) => ({ x: { year }, 'serie1-1': value }));
const towns = (...values) => values.map((value, index) => ({ x: `t${index}`, 'serie1-1': value }));
const split = (...rows) => rows.map(([year, town, value]) => ({ x: { day: { year }, town }, 'serie1-1': value }));
const axesOf = (data) => valueAxes(axisGroups(data.config, data.series, wording), layersOf(data.series), 4, 'en');

describe('planning', () => {
  it('defaults to the average of the first number by the first facet, as columns', () => {
    expect(planOf({}).series[0]).toMatchObject({ type: 'column', name: 'Rain (average)', unit: 'mm' });
    expect(analyzeCall(planOf({}))).toMatchObject({
      x: ['town'],
      series: { 'serie1-1': { func: 'AVG', expr: 'rain' } },
    });
  });

  it('draws dates as an unlimited line by year, in their own order', () => {
    const plan = planOf({ xAxis: 'day', sort: 'y' });
    expect(plan.series[0].type).toBe('line');
    expect(analyzeCall(plan)).toMatchObject({ x: ['day.year'], sort: 'x.day.year', maxpoints: undefined });
  });

  it.each([
    ['y', 'serie1-1'],
    ['-serie1-2', '-serie1-2'],
    ['-x', '-x'],
    ['serie1-9', undefined],
  ])('sends sort=%s as %s', (sort, sent) => {
    expect(analyzeCall(planOf({ sort, charts: [{}, {}] })).sort).toBe(sent);
  });

  it('asks no finer than a field is known, and takes the chart’s timescale', () => {
    expect(analyzeCall(planOf({ xAxis: 'day' }, { timescale: 'hour' })).x).toEqual([
      'day.year',
      'day.month',
      'day.day',
    ]);
  });

  it('ignores a leftover expression beside COUNT', () => {
    expect(analyzeCall(planOf({ charts: [{ func: 'COUNT', yAxis: 'gone' }] })).series['serie1-1'].expr).toBeUndefined();
  });

  it.each([
    [{ xAxis: 'gone' }, /no field named “gone”.*note, town, day, rain/],
    [{ charts: [{ yAxis: 'gone' }] }, /no field named “gone”/],
    [{ charts: [{ type: 'donut' }] }, /chart-type cannot be “donut”.*column/],
    [{ charts: [{ func: 'MEAN' }] }, /function-y cannot be/],
    [{ xAxis: 'day', timescale: 'decade' }, /timescale cannot be/],
    [{ charts: [{ func: 'CONSTANT', yAxis: 'rain' }] }, /needs a number/],
    [{ charts: [{ type: 'boxplot', charts: [{}, {}] }] }, /needs 5 subseries/],
  ])('explains %j', (query, message) => expect(() => planOf(query)).toThrow(message));
});

describe('gaps', () => {
  const breaks = (rows, serie = {}) =>
    dataOf({ xAxis: 'day', charts: [serie] }, rows).series[0].points.map(({ afterGap }) => afterGap);

  it('break a line at a missing value, but not at a zero', () => {
    expect(breaks(yearly([2000, 1], [2001, 0], [2002, null], [2003, 4]))).toEqual([false, false, true]);
  });

  it('break a line at a period with no row', () => {
    expect(breaks(yearly([2000, 1], [2001, 2], [2003, 4], [2004, 4]))).toEqual([false, false, true, false]);
  });

  it('leave a regular census and a running total whole', () => {
    expect(breaks(yearly([1990, 1], [2000, 2], [2010, 4]))).not.toContain(true);
    expect(breaks(yearly([2000, 1], [2001, 2], [2005, 4]), { cumulative: true })).not.toContain(true);
  });
});

describe('stacks', () => {
  const rows = split([2000, 'a', 6], [2000, 'b', 2], [2001, 'a', 3], [2001, 'b', -1], [2002, 'b', 1]);
  const extents = (query, serie = {}) => {
    const { series } = dataOf(
      { xAxis: 'day', seriesBreakdown: 'town', charts: [{ type: 'area', ...serie }], ...query },
      rows,
    );
    return layersOf(series).map(({ spans }) => spans.map(({ from = 0, to }) => `${from}..${to}`).join(' '));
  };

  it('pile up, with negative figures below zero', () => {
    expect(extents({ stacked: 'normal' })).toEqual(['0..6 0..3 0..0', '6..8 0..-1 0..1']);
  });

  it('reverse', () => {
    expect(extents({ stacked: 'normal', reverseStacks: true })[0]).toBe('2..8 0..3 1..1');
  });

  it('divide the whole for percent', () => {
    expect(extents({ stacked: 'percent' })).toEqual(['0..0.75 0..0.75 0..0', '0.75..1 0..-0.25 0..1']);
  });

  it('keep a running total’s height where it has no row', () => {
    expect(extents({ stacked: 'normal' }, { cumulative: true })[1]).toMatch(/3\.\.4$/);
  });

  it('limit whole categories rather than rows', () => {
    expect(extents({ stacked: 'normal', maxpoints: 1 })).toEqual(['0..6', '6..8']);
  });

  it('leave a line beside columns unstacked', () => {
    const charts = [{ type: 'column' }, { type: 'line' }];
    const { series } = dataOf({ stacked: 'normal', charts }, [{ x: 'a', 'serie1-1': 1, 'serie1-2': 2 }]);
    expect(layersOf(series).map(({ stack }) => stack !== undefined)).toEqual([true, false]);
  });
});

describe('axes', () => {
  const labels = (axis) => axis.ticks.map(axis.format);

  it('start columns at zero, but not a line that stays far from it', () => {
    expect(axesOf(dataOf({}, towns(95, 100)))[0].ticks[0]).toBe(0);
    expect(axesOf(dataOf({ charts: [{ type: 'line' }] }, towns(95, 100)))[0].ticks[0]).toBe(95);
  });

  it('share the grid of the one whose steps are stated', () => {
    const charts = [{ func: 'COUNT' }, { yRangeMin: 0, yRangeMax: 200, yStep: 50 }];
    const axes = axesOf(dataOf({ charts }, [{ x: 'a', 'serie1-1': 386, 'serie1-2': 7 }]));
    expect(axes.map(({ ticks }) => ticks)).toEqual([
      [0, 100, 200, 300, 400],
      [0, 50, 100, 150, 200],
    ]);
  });

  it('put their zeros level', () => {
    const rows = [
      { x: 'a', 'serie1-1': -2, 'serie1-2': 10 },
      { x: 'b', 'serie1-1': 6, 'serie1-2': 290 },
    ];
    const axes = axesOf(dataOf({ charts: [{}, { func: 'COUNT' }] }, rows));
    expect(axes.map(({ ticks }) => ticks)).toEqual([
      [-2, 0, 2, 4, 6],
      [-100, 0, 100, 200, 300],
    ]);
  });

  it('shorten numbers by default only on a single axis', () => {
    expect(labels(axesOf(dataOf({}, towns(40_000)))[0]).at(-1)).toBe('40,000');
    expect(labels(axesOf(dataOf({}, towns(40_000), { singleAxis: true }))[0]).at(-1)).toBe('40K');
  });

  it('say what a logarithmic axis cannot hold', () => {
    const data = dataOf({ charts: [{ logarithmic: true }] }, towns(0, 10, 900));
    expect(axesOf(data)[0].ticks).toEqual([1, 10, 100, 1000]);
    expect(data.notes[0]).toMatch(/zero or less/);
  });

  it.each([[[0]], [[-3]], [[1e-9, 2e-9]], [[-5, 5e15]], [[7, 7]]])('hold %j, whatever the limits', (values) => {
    for (const serie of [{}, { type: 'line' }, { yStep: 1e-12 }, { yRangeMin: 9, yRangeMax: 1 }]) {
      const [axis] = axesOf(dataOf({ charts: [serie] }, towns(...values)));
      expect(axis.ticks.length).toBeGreaterThan(1);
      expect(axis.ticks.length).toBeLessThan(20);
      for (const value of values) expect(Math.abs(axis.fractionOf(value) - 0.5)).toBeLessThan(0.5001);
    }
  });

  it('mark round times evenly, across a month’s end', () => {
    const days = (first, last, count, unit) =>
      roundTimes(Date.parse(first), Date.parse(last), count, unit).map((time) =>
        new Date(time).toISOString().slice(0, 10),
      );
    expect(days('2024-01-20', '2024-02-13', 4, 'day')).toEqual([
      '2024-01-22',
      '2024-01-29',
      '2024-02-05',
      '2024-02-12',
    ]);
    expect(days('1948-03-01', '1971-01-01', 3, 'month')).toEqual(['1950-01-01', '1960-01-01', '1970-01-01']);
  });
});

describe('colours and limits', () => {
  const colors = (serie, query = {}) =>
    dataOf({ charts: [serie], ...query }, towns(1, 5, 9)).series[0].points.map(({ color }) => color);

  it('follow thresholds, named values, schemes and lists', () => {
    const thresholds = [
      { value: 8, color: 'red' },
      { value: 4, color: 'gold' },
    ];
    expect(colors({ color: 'blue', thresholds })).toEqual(['blue', 'gold', 'red']);
    expect(colors({ color: 'blue' }, { categoryColors: { t1: 'pink' } })).toEqual(['blue', 'pink', 'blue']);
    expect(colors({ type: 'pie', color: 'range-Dark2' })).toEqual(['#1b9e77', '#d95f02', '#7570b3']);
    expect(colors({ color: 'single-Set1' })).toEqual(['#e41a1c', '#e41a1c', '#e41a1c']);
    expect(colors({ type: 'pie', color: '["#111","#222"]' })).toEqual(['#111', '#222', '#111']);
  });

  it('stay with their values when others are filtered out', () => {
    const slots = new ColorSlots();
    const query = { xAxis: 'day', seriesBreakdown: 'town' };
    const before = dataOf(query, split([2000, 'a', 2], [2000, 'b', 1]), {}, slots);
    expect(dataOf(query, split([2000, 'b', 1]), {}, slots).series[0].color).toBe(before.series[1].color);
  });

  it('say when the default limit leaves values out', () => {
    const data = dataOf({}, towns(...Array(51).fill(1)));
    expect([data.categories.length, data.notes]).toEqual([50, ['Only the first 50 values are shown.']]);
    expect(dataOf({}, towns(...Array(50).fill(1))).notes).toEqual([]);
  });
});

it('fills a box with tiles in proportion to their values', () => {
  const values = [6, 6, 4, 3, 2, 2, 1];
  for (const [index, { x, y, width, height }] of squarify(values, 6, 4).entries()) {
    expect(width * height).toBeCloseTo(values[index]);
    expect(Math.max(x + width - 6, y + height - 4)).toBeLessThan(1e-9);
    expect(Math.max(width / height, height / width)).toBeLessThan(3);
  }
});
