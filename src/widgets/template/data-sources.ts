import type { AnalyzeCall } from '../../client/calls.js';
import { ApiError } from '../../protocol/errors.js';
import { PAGING_LIMIT } from '../../protocol/limits.js';
import type { AnalyzeResult } from '../../protocol/responses.js';
import { textOf } from '../../template/values.js';
import type { AnyContext } from '../context/declarations.js';
import type { DataSource } from './data-directive.js';
import { aggregateRows, parseSeries, seriesOf } from './series.js';

/** The records, or the datasets, of a context's current page. */
export async function loadResults(context: AnyContext, max: number, signal: AbortSignal): Promise<readonly unknown[]> {
  const wanted = max < 0 ? Infinity : Number.isNaN(max) ? 10 : Math.floor(max);
  const result = await context.search({
    rows: Math.max(Math.min(wanted, PAGING_LIMIT - context.query.start), 0),
    signal,
  });
  return 'records' in result ? result.records : result.datasets;
}

async function analyze(context: AnyContext, call: AnalyzeCall): Promise<AnalyzeResult> {
  if (context.type !== 'dataset') throw new ApiError('settings', `“${context.name}” is a catalog, and not a dataset.`);
  const { api, query } = await context.open();
  return api.analyze({ ...call, query });
}

function required(value: string | undefined, setting: string): string {
  if (!value) throw new ApiError('settings', `Its “-${setting}” attribute is missing.`);
  return value;
}

export const DATA_SOURCES: Readonly<Record<string, DataSource>> = {
  'ods-results': {
    variable: 'results',
    isPaged: true,
    load: (context, { max }, signal) => loadResults(context, max === 'all' ? -1 : Number(max), signal),
  },

  'ods-aggregation': {
    variable: 'aggregation',
    isMultiple: true,
    async load(context, { function: func = 'COUNT', expression }, signal) {
      if (/^count$/i.test(func)) return context.count(signal);
      const value = parseSeries(`${func}(${required(expression, 'expression')})`);
      const { results } = await analyze(context, { series: { value }, signal });
      return results[0]?.value ?? null;
    },
  },

  'ods-facet-results': {
    variable: 'results',
    async load(context, { 'facet-name': stated, sort }, signal) {
      const name = required(stated, 'facet-name');
      const call = { query: context.query.selection(), rows: 0, facets: [name], facetSort: { [name]: sort }, signal };
      const { facet_groups: groups } = await context.search(call);
      return groups?.find((group) => group.name === name)?.facets ?? [];
    },
  },

  'ods-analysis': {
    variable: 'results',
    async load(context, settings, signal) {
      const x = Object.entries(settings).flatMap(([setting, field]) => (/^x(-|$)/.test(setting) && field) || []);
      const maxpoints = Number(settings.max) || undefined;
      const series = seriesOf(settings);
      const { results } = await analyze(context, { x, series, sort: settings.sort, maxpoints, signal });
      const extremesOf = (name: string) => ({
        min: aggregateRows(results, { func: 'MIN', expr: name }),
        max: aggregateRows(results, { func: 'MAX', expr: name }),
      });
      return { results, aggregations: Object.fromEntries(Object.keys(series).map((name) => [name, extremesOf(name)])) };
    },
  },

  'ods-adv-analysis': {
    variable: 'results',
    load: async (...call) => (await import('./advanced-analysis.js')).loadAdvancedAnalysis(...call),
  },

  'ods-color-gradient': {
    variable: 'results',
    async load(context, settings, signal) {
      const call = {
        x: required(settings.x, 'x'),
        series: { y: parseSeries(required(settings.serie, 'serie')) },
        signal,
      };
      const [{ results }, { colorGradient }] = await Promise.all([
        analyze(context, call),
        import('./color-gradient.js'),
      ]);
      const entries = results.flatMap(({ x, y }) => (typeof y === 'number' ? [[textOf(x), y] as const] : []));
      return colorGradient(Object.fromEntries(entries), settings);
    },
  },
};
