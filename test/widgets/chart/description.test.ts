import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodeDataChart, encodeDataChart } from '../../../src/widgets/chart/data-chart.js';
import { chartMarkup } from '../../../src/widgets/chart/markup.js';

const fromPortal = {
  queries: [
    {
      config: { dataset: 'quakes', options: { 'refine.kind': 'زلزال', location: '3,1,2', apikey: 'k', format: 'csv' } },
      xAxis: 'net',
      maxpoints: '20',
      timescale: '',
      sort: null,
      stacked: '',
      charts: [{ type: 'column', func: 'avg', yAxis: 'mag', yRangeMin: 0, yRangeMax: '', scientificDisplay: true }],
    },
  ],
  displayLegend: false,
  singleAxis: '',
};
const read = {
  queries: [
    {
      config: { dataset: 'quakes', options: { 'refine.kind': 'زلزال' } },
      xAxis: 'net',
      maxpoints: 20,
      charts: [{ type: 'column', func: 'AVG', yAxis: 'mag', yRangeMin: 0, scientificDisplay: true }],
    },
  ],
  displayLegend: false,
};
const json = JSON.stringify(fromPortal);
const base64 = Buffer.from(json).toString('base64');

describe('decodeDataChart', () => {
  it.each([
    ['an object', fromPortal],
    ['JSON', json],
    ['JSON with escapes', json.replace('ز', '\\u0632')],
    ['an object literal', json.replaceAll('"', "'")],
    ['base64', base64],
    ['quoted base64', `'${base64}'`],
    ['percent-encoded base64', encodeURIComponent(base64)],
    ['base64 for addresses', Buffer.from(json).toString('base64url')],
  ])('reads %s, without unset values or options that are not filters', (_, value) => {
    expect(decodeDataChart(value)).toEqual(read);
  });

  it('reads base64 whose plus signs became spaces', () => {
    const value = encodeDataChart({ queries: [{ charts: [] }], xLabel: '>>>>>>' });
    expect(value).toContain('+');
    expect(decodeDataChart(value.replaceAll('+', ' ')).xLabel).toBe('>>>>>>');
  });

  it.each([base64.slice(0, 60), '%', '{"queries": []}', '{"queries": [3]}', '{"queries', btoa('[]'), 7])(
    'says that %s is damaged',
    (value) => expect(() => decodeDataChart(value)).toThrow(/damaged or cut short/),
  );

  it('refuses a link that would make hundreds of requests', () => {
    expect(() => decodeDataChart({ queries: Array(300).fill({}) })).toThrow(/at most 20 queries/);
  });

  it('reads what encodeDataChart writes', () => {
    expect(decodeDataChart(encodeDataChart(read))).toEqual(read);
  });
});

describe('chartMarkup', () => {
  it('writes a query and its series', () => {
    expect(chartMarkup(read, 'quakes').split('\n')).toEqual([
      '<ods-chart display-legend="false">',
      '  <ods-chart-query context="quakes" field-x="net" maxpoints="20">',
      '    <ods-chart-serie chart-type="column" function-y="AVG" expression-y="mag" min="0" scientific-display="true"></ods-chart-serie>',
      '  </ods-chart-query>',
      '</ods-chart>',
    ]);
  });

  it('leaves nothing in a value for a page editor to mangle, or for a template to run', () => {
    const markup = chartMarkup({ queries: [], xLabel: `a > "b" & <c> {{ d }}` }, 'c');
    expect(/label-x="([^"]*)"><\/ods-chart>$/.exec(markup)![1]).not.toMatch(/[<>]|& |\{\{/);
  });
});

describe('a link in format 1', () => {
  const { dataChart, chart } = JSON.parse(readFileSync('test/fixtures/formats/chart-link-1.json', 'utf8'));

  it('opens whole', () => {
    expect(decodeDataChart(dataChart)).toEqual(chart);
  });

  it('is what is written today, and a later one asks for an update', () => {
    expect(JSON.parse(atob(encodeDataChart(chart))).version).toBe(1);
    expect(() => decodeDataChart({ ...chart, version: 2 })).toThrow(/format 2. Update/);
  });
});
