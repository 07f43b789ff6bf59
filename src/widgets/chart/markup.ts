import type { ChartConfig } from './config/config.js';
import { CHART_SETTINGS, QUERY_SETTINGS, SERIE_SETTINGS, toAttributes } from './config/settings.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };

/** Page editors take `>` for the end of the tag and `[…]` for a short code, curl quotes and turn lines into paragraphs. */
function escape(value: string): string {
  return value.replace(/[&"<>'[\]\n\r]/g, (letter) => ENTITIES[letter] ?? `&#${letter.charCodeAt(0)};`);
}

function element(tag: string, attributes: readonly [string, string][], children: readonly string[] = []): string[] {
  const opening = `<${tag}${attributes.map(([name, value]) => ` ${name}="${escape(value)}"`).join('')}>`;
  return children.length > 0 ? [opening, ...children.map((line) => `  ${line}`), `</${tag}>`] : [`${opening}</${tag}>`];
}

/** The widget code that draws a chart from the context of that name. */
export function chartMarkup(config: ChartConfig, contextName: string): string {
  const queries = config.queries.flatMap((query) =>
    element(
      'ods-chart-query',
      [['context', contextName], ...toAttributes(QUERY_SETTINGS, query)],
      query.charts.flatMap((serie) => element('ods-chart-serie', toAttributes(SERIE_SETTINGS, serie))),
    ),
  );
  return element('ods-chart', toAttributes(CHART_SETTINGS, config), queries).join('\n');
}
