import type { Dataset } from '../../protocol/dataset.js';
import { showsSpread, type ChartConfig, type QueryConfig, type SerieConfig } from '../chart/config/config.js';
import { planQuery, type QueryPlan } from '../chart/data/plan.js';
import { decodeDataChart } from '../chart/data-chart.js';

interface FittedChart {
  /** Absent if nothing of the value can be drawn. */
  readonly config: ChartConfig | undefined;
  readonly fault: 'damaged' | 'replaced' | 'adapted' | undefined;
}

/**
 * Reads a `dataChart` value for one dataset. It keeps what can be drawn, spells out the defaults so that controls can
 * show them, and drops the value's own filters, since the context has them.
 */
export function fitChart(dataChart: unknown, dataset: Dataset): FittedChart {
  const chart = attempt(() => decodeDataChart(dataChart));
  if (!chart) return { config: undefined, fault: 'damaged' };
  const fitted = chart.queries.map((query) => fitQuery(query, chart, dataset));
  const queries = fitted.flatMap((one) => one?.query ?? []);
  if (queries.length === 0) return { config: undefined, fault: 'replaced' };
  return {
    config: { ...chart, timescale: undefined, queries },
    fault: fitted.every((one) => one?.isWhole) ? undefined : 'adapted',
  };
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function fitQuery(stated: QueryConfig, chart: ChartConfig, dataset: Dataset) {
  const planOf = (query: QueryConfig): QueryPlan | undefined =>
    attempt(() => planQuery({ ...chart, queries: [query] }, 0, dataset, () => ''));
  const bare = { ...stated, config: undefined, seriesBreakdown: undefined, charts: [{ func: 'COUNT' }] };
  if (!planOf(bare)) return undefined;
  const charts = stated.charts.filter((serie) => planOf({ ...bare, charts: [serie] }));
  const seriesBreakdown = planOf({ ...bare, seriesBreakdown: stated.seriesBreakdown }) && stated.seriesBreakdown;
  const kept = { ...bare, seriesBreakdown, ...(charts.length > 0 && { charts }) };

  const { x, breakdown, series } = planOf(kept)!;
  const spelled = series.map(({ config, type, measures: [first] }): SerieConfig => ({
    ...config,
    type,
    func: showsSpread(type) ? config.func : first!.func,
    yAxis: first!.expr,
  }));
  return {
    query: {
      ...kept,
      xAxis: x.field.name,
      timescale: x.timescale,
      seriesBreakdownTimescale: breakdown?.timescale,
      charts: spelled,
    },
    isWhole: charts.length === stated.charts.length && seriesBreakdown === stated.seriesBreakdown,
  };
}
