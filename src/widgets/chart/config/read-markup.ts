import { readAttribute } from '../../../ui/attributes.js';
import type { ChartConfig } from './config.js';
import { CHART_SETTINGS, QUERY_SETTINGS, SERIE_SETTINGS, fromAttributes, type Settings } from './settings.js';

/** The elements that describe one query and its series. In the childless form, the chart itself is all of them. */
interface QueryElements {
  readonly query: Element;
  readonly series: readonly Element[];
}

export function queryElements(chart: Element): QueryElements[] {
  const queries = [...chart.querySelectorAll('ods-chart-query')];
  return (queries.length > 0 ? queries : [chart]).map((query) => {
    const series = [...query.querySelectorAll('ods-chart-serie')];
    return { query, series: series.length > 0 ? series : [query] };
  });
}

/** The description that a chart's attributes and children give. */
export function readMarkup(chart: Element): ChartConfig {
  const read = <Config>(settings: Settings<Config>, element: Element) =>
    fromAttributes(settings, (name) => readAttribute(element, name));
  const queries = queryElements(chart).map(({ query, series }) => ({
    ...read(QUERY_SETTINGS, query),
    charts: series.map((serie) => read(SERIE_SETTINGS, serie)),
  }));
  return { queries, ...read(CHART_SETTINGS, chart) };
}
