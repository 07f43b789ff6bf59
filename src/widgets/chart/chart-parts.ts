import { OdsElement } from '../../ui/element.js';

/**
 * Groups a context's records for the chart around it. It draws nothing itself.
 * @tag ods-chart-query
 * @attr context - The name of a dataset context. The chart's by default.
 * @attr field-x - The facet or date to group by.
 * @attr maxpoints - How many groups to show: 50 by default, and all for dates or with `0`.
 * @attr timescale - For a date: `year`, `month`, `day`, `hour`, `minute`, or a cycle such as `day weekday`.
 * @attr sort - `x`, `y` or `serie1-1`, each with an optional `-`.
 * @attr series-breakdown - A second field, with a series for each of its values.
 * @attr series-breakdown-timescale - The time unit of that field.
 * @attr stacked - `normal` or `percent`.
 * @attr reverse-stacks - Piles the series in the other order.
 * @attr category-colors - Colours by value, as in `{'park': '#2a7f62'}`.
 */
export class OdsChartQuery extends OdsElement {}

/**
 * One figure to draw for each group of the query around it. It draws nothing itself.
 * @tag ods-chart-serie
 * @attr chart-type - `column`, `bar`, `line`, `pie` and others: see docs/charts.md.
 * @attr function-y - `COUNT`, `AVG`, `SUM`, `MIN`, `MAX`, `STDDEV`, `QUANTILES` or `CONSTANT`.
 * @attr expression-y - The numeric field or formula.
 * @attr color - A colour, a ColorBrewer name or a list of colours.
 * @attr label-y - The series' name.
 * @attr refine-on-click-context - The contexts that a click filters.
 */
export class OdsChartSerie extends OdsElement {}
