import { describe, expect, it } from 'vitest';
import { addSerie, editSerie, removeSerie, setXAxis } from '../../../src/widgets/analyze/edits.js';
import { fitChart } from '../../../src/widgets/analyze/fit-chart.js';

const dataset = {
  datasetid: 'rain',
  metas: {},
  fields: [
    { name: 'town', type: 'text', annotations: [{ name: 'facet' }] },
    { name: 'day', type: 'date' },
    { name: 'station_id', type: 'int' },
    { name: 'rain', type: 'double' },
  ],
};
const count = { type: 'column', func: 'COUNT' };
const chartWith = (query) => ({ queries: [{ xAxis: 'town', charts: [count], ...query }] });
const firstSerie = (chart) => chart.queries[0].charts[0];

describe('fitChart', () => {
  it('spells out defaults and drops the value’s own filters', () => {
    const value = {
      timescale: 'month',
      ...chartWith({ xAxis: 'day', config: { options: { q: 'a' } }, charts: [{ yAxis: 'rain' }] }),
    };
    expect(fitChart(value, dataset)).toEqual({
      config: {
        queries: [{ xAxis: 'day', timescale: 'month', charts: [{ type: 'line', func: 'AVG', yAxis: 'rain' }] }],
      },
    });
  });

  it('keeps what is left when fields have vanished', () => {
    const value = chartWith({ seriesBreakdown: 'gone', charts: [{ func: 'SUM', yAxis: 'gone' }, count] });
    expect(fitChart(value, dataset)).toEqual({ config: chartWith({}), fault: 'adapted' });
  });

  it('gives up without its x axis, or on a damaged value', () => {
    expect(fitChart(chartWith({ xAxis: 'gone' }), dataset)).toEqual({ fault: 'replaced' });
    expect(fitChart('???', dataset)).toEqual({ fault: 'damaged' });
  });
});

describe('edits', () => {
  it('give a function a field worth measuring, and a constant a number', () => {
    const summed = editSerie(chartWith({}), 0, { func: 'SUM' }, dataset);
    expect(firstSerie(summed).yAxis).toBe('rain');
    const constant = editSerie(summed, 0, { func: 'CONSTANT' }, dataset);
    expect(firstSerie(editSerie(constant, 0, { yAxis: '12' }, dataset)).yAxis).toBe('12');
    expect(firstSerie(editSerie(constant, 0, { func: 'MAX' }, dataset)).yAxis).toBe('rain');
  });

  it('keep a stated constant’s field out of a range, and the other way round', () => {
    const range = editSerie(chartWith({ charts: [{ func: 'CONSTANT', yAxis: '3' }] }), 0, { type: 'boxplot' }, dataset);
    expect(firstSerie(range).yAxis).toBe('rain');
    expect(firstSerie(editSerie(range, 0, { type: 'line' }, dataset)).yAxis).toBe('0');
  });

  it('drop a name that no longer fits, a lone colour for a pie, and a stack of averages', () => {
    const chart = chartWith({ stacked: 'normal', charts: [{ ...count, yLabelOverride: 'Storms', color: '#123456' }] });
    const averaged = editSerie(chart, 0, { func: 'AVG' }, dataset);
    expect([firstSerie(averaged).yLabelOverride, averaged.queries[0].stacked]).toEqual([undefined, undefined]);
    expect(firstSerie(editSerie(chart, 0, { type: 'pie' }, dataset))).toEqual({
      type: 'pie',
      func: 'COUNT',
      yLabelOverride: 'Storms',
    });
  });

  it('show every period of a date, and the largest of the categories', () => {
    const dated = setXAxis(chartWith({ maxpoints: 5, sort: 'y', seriesBreakdown: 'day' }), 'day', 'month');
    expect(dated.queries[0]).toEqual({ xAxis: 'day', timescale: 'month', charts: [count] });
    expect(setXAxis(dated, 'town', undefined).queries[0]).toMatchObject({ maxpoints: 20, sort: 'serie1-1' });
  });

  it('keep the sort on its series when another is removed', () => {
    const three = addSerie(addSerie(chartWith({ sort: '-serie1-2' }), dataset), dataset);
    expect([0, 1, 2].map((index) => removeSerie(three, index).queries[0].sort)).toEqual([
      '-serie1-1',
      '-serie1-1',
      '-serie1-2',
    ]);
  });
});
