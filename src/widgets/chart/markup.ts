import { separateBraces } from '../share/braces.js';
import { tag } from '../share/markup.js';
import type { ChartConfig } from './config/config.js';
import { CHART_SETTINGS, QUERY_SETTINGS, SERIE_SETTINGS, toAttributes, type Settings } from './config/settings.js';

/** A label from a link must not become a template in someone's page. */
function attributesOf<Config>(settings: Settings<Config>, config: NoInfer<Config>): Record<string, string> {
  return Object.fromEntries(toAttributes(settings, config).map(([name, value]) => [name, separateBraces(value)]));
}

/** The widget code that draws a chart from the context of that name, escaped so that it survives a page editor. */
export function chartMarkup(config: ChartConfig, contextName: string): string {
  const queries = config.queries.map((query) =>
    tag(
      'ods-chart-query',
      { context: contextName, ...attributesOf(QUERY_SETTINGS, query) },
      query.charts.map((serie) => tag('ods-chart-serie', attributesOf(SERIE_SETTINGS, serie))),
    ),
  );
  return tag('ods-chart', attributesOf(CHART_SETTINGS, config), queries);
}
