import type { Wording } from '../../ui/localize.js';
import { defineMessages } from '../../ui/translations.js';

const english = {
  COUNT: 'Records',
  AVG: '{field} (average)',
  SUM: '{field} (total)',
  MIN: '{field} (lowest)',
  MAX: '{field} (highest)',
  STDDEV: '{field} (standard deviation)',
  QUANTILES: '{field} (percentile {percentile})',
  CONSTANT: '{field}',
  cumulative: '{name}, running total',
  brokenDown: '{value}: {name}',
  share: '{name}, share of the total',
  range: '{low} to {high}',
  box: 'median {median}, half from {lower} to {upper}, all from {low} to {high}',
  total: 'Total',
  more: 'and {count} more',
  label: 'Chart of {series} by {x}',
  keys: 'Use the arrow keys to read the values.',
  keysToFilter: 'Use the arrow keys to read the values, and Enter to filter by one.',
  selected: 'Selected',
  legend: 'Legend',
  showTable: 'Show table',
  showChart: 'Show chart',
  noValue: 'No value',
  noMatch: 'No record matches',
  noMatchAdvice: 'Remove a filter, or search for something else.',
  noFigures: 'There are no figures to chart',
  firstPoints: 'Only the first {count} values are shown.',
  largestSeries: 'Only the {shown} largest of {count} series are shown.',
  firstRows: 'The first {shown} of {count} rows.',
  notPositive: 'Values of zero or less cannot be drawn here. The table has them.',
  unknownField: 'This dataset has no field named “{name}”. Its fields are: {fields}.',
  unknownChoice: '{attribute} cannot be “{value}”. Choose from: {choices}.',
  noAxis: 'This dataset has no facet or date to group by. Name a field with field-x.',
  noExpression: '{func} needs a numeric field. Name one with expression-y.',
  badConstant: 'CONSTANT needs a number as its expression-y.',
  subseriesCount: 'A chart of type {type} needs {count} subseries.',
};

export const messages = defineMessages('chart', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});

export type ChartKey = keyof typeof english;
export type ChartText = Wording<ChartKey>;
