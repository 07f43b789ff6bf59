import type { Dataset } from '../../protocol/dataset.js';
import { isNumeric } from '../../protocol/fields.js';
import {
  showsShares,
  showsSpread,
  type ChartConfig,
  type QueryConfig,
  type SerieConfig,
} from '../chart/config/config.js';
import { likelyQuantity } from './fields.js';

// The controls edit a chart's first query. Any others, which a link may hold, stay as they are.

export const hasManyColors = (query: QueryConfig, { type }: SerieConfig): boolean =>
  query.seriesBreakdown !== undefined || (showsShares(type) && type !== 'funnel');

/** Whether a pile of it means something, which one of averages or of lines does not. */
export const addsUp = ({ type = '', func = '' }: SerieConfig): boolean =>
  /^(column|bar|area|areaspline)$/.test(type) && /COUNT|SUM/.test(func);

export function editQuery(chart: ChartConfig, change: Partial<QueryConfig>): ChartConfig {
  const [before, ...others] = chart.queries as [QueryConfig];
  const after = { ...before, ...change };
  // One colour does not suit many slices or lines, nor a palette a single one.
  const charts = after.charts.map((serie, index) => {
    const earlier = after.charts.length === before.charts.length ? before.charts[index]! : serie;
    return hasManyColors(before, earlier) === hasManyColors(after, serie) ? serie : { ...serie, color: undefined };
  });
  return { ...chart, queries: [{ ...after, charts }, ...others] };
}

/** `timescale` is for a date, and absent for any other field. */
export function setXAxis(chart: ChartConfig, xAxis: string, timescale: string | undefined): ChartConfig {
  const [query] = chart.queries as [QueryConfig];
  const staysAlike = (timescale === undefined) === (query.timescale === undefined);
  const forCategories = {
    maxpoints: 20,
    sort: 'serie1-1',
    // A line suggests that one category leads to the next.
    charts: query.charts.map((serie) =>
      query.charts.length === 1 && /^(sp)?line$/.test(serie.type ?? '') ? { ...serie, type: 'column' } : serie,
    ),
  };
  return editQuery(
    { ...chart, xLabel: undefined },
    {
      xAxis,
      timescale,
      categoryColors: undefined,
      ...(query.seriesBreakdown === xAxis && { seriesBreakdown: undefined, seriesBreakdownTimescale: undefined }),
      ...(!staysAlike && (timescale ? { maxpoints: undefined, sort: undefined } : forCategories)),
    },
  );
}

export function editSerie(
  chart: ChartConfig,
  index: number,
  change: Partial<SerieConfig>,
  dataset: Dataset,
): ChartConfig {
  const { charts } = chart.queries[0]!;
  const before = charts[index]!;
  const after = { ...before, ...change };
  const wasField = before.func !== 'CONSTANT' || showsSpread(before.type);
  const field =
    (wasField ? after.yAxis : undefined) ?? (likelyQuantity(dataset) ?? dataset.fields.find(isNumeric))?.name;
  const func = after.func ?? 'AVG';
  const constant = wasField ? '0' : after.yAxis;
  const yAxis =
    showsSpread(after.type) || !/COUNT|CONSTANT/.test(func) ? field : func === 'COUNT' ? undefined : constant;
  // A name, limits and thresholds that came with a link were meant for the figure that it had.
  const stale = {
    yLabelOverride: undefined,
    yRangeMin: undefined,
    yRangeMax: undefined,
    yStep: undefined,
    thresholds: undefined,
  };
  const isOtherFigure = func !== before.func || yAxis !== before.yAxis;
  const serie = {
    ...after,
    func,
    yAxis,
    ...(isOtherFigure && stale),
    ...((change.type ?? change.yAxis) && { charts: undefined }),
  };
  const stopsAddingUp = charts.length === 1 && addsUp(before) && !addsUp(serie);
  return editQuery(chart, { charts: charts.with(index, serie), ...(stopsAddingUp && { stacked: undefined }) });
}

/** Adds the average of a field that is not drawn yet, as a line so that it hides nothing. */
export function addSerie(chart: ChartConfig, dataset: Dataset): ChartConfig {
  const { charts } = chart.queries[0]!;
  const fields = dataset.fields.filter(({ name }) => !charts.some(({ yAxis }) => yAxis === name));
  const field = likelyQuantity({ ...dataset, fields }) ?? dataset.fields.find(isNumeric);
  const last = charts.at(-1)?.type ?? '';
  const type = /^(bar|pie|treemap|funnel|polar|spiderweb)$/.test(last) ? last : 'line';
  return editQuery(chart, {
    charts: [...charts, { type, func: field ? 'AVG' : 'COUNT', yAxis: field?.name, scientificDisplay: true }],
  });
}

/** The sort keeps to its series, or passes to the first if that is the one removed. */
export function removeSerie(chart: ChartConfig, index: number): ChartConfig {
  const { charts, sort } = chart.queries[0]!;
  const renumber = (digits: string) =>
    String(Number(digits) === index + 1 ? 1 : Number(digits) - Number(Number(digits) > index));
  return editQuery(chart, { charts: charts.toSpliced(index, 1), sort: sort?.replace(/\d+$/, renumber) });
}
