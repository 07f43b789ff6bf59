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
 * @attr refine-on-click-NAME-context-field - The field of that context to match.
 * @attr refine-on-click-NAME-replace-refine - Replaces the last choice rather than adding to it.
 * @attr subsets - The percentile that `QUANTILES` gives.
 * @attr subseries - The bounds of a range or a box, as a list of `{func, yAxis, subsets}`.
 * @attr min - The bottom of the axis.
 * @attr max - The top of the axis.
 * @attr step - The distance between its ticks.
 * @attr logarithmic - Makes it logarithmic.
 * @attr scientific-display - Writes 12,000 as 12K.
 * @attr index - A higher one is drawn on top.
 * @attr display-values - Writes each value on the chart.
 * @attr display-stack-values - Writes each stack's total.
 * @attr display-units - Adds the unit to those values.
 * @attr cumulative - Adds each value to those before it.
 * @attr multiplier - A factor for every value.
 * @attr color-thresholds - Colours from a value upwards, as in `[{'value': 5, 'color': 'red'}]`.
 * @attr innersize - The hole of a pie, such as `50%`.
 * @attr labelsposition - `inside` puts a pie's labels on its slices.
 */
export class OdsChartSerie extends OdsElement {}
