import type { AnalyzeCall, Series as SeriesCall } from '../../../client/calls.js';
import type { Dataset, Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import {
  annotationValue,
  findField,
  isNumeric,
  isTemporal,
  labelOf,
  publishedFacets,
} from '../../../protocol/fields.js';
import type { Say } from '../../../ui/localize.js';
import { CHART_FUNCTIONS, CHART_TYPES, showsShares, showsSpread } from '../config/config.js';
import type {
  ChartConfig,
  ChartFunction,
  ChartType,
  MeasureConfig,
  QueryConfig,
  SerieConfig,
} from '../config/config.js';
import type { ChartKey } from '../messages.js';
import { TIMESCALES, TIMESCALE_NAMES, finestUnit, isFiner, unitOf, type Timescale } from './timescales.js';

export const DEFAULT_POINTS = 50;

/** A field to group by. */
export interface Grouping {
  readonly field: Field;
  readonly timescale: Timescale | undefined;
}

export interface Measure {
  /** Its key in the request and in each row of the answer. */
  readonly key: string;
  readonly func: ChartFunction;
  readonly expr: string | undefined;
  readonly percentile: number;
}

export interface SeriePlan {
  readonly config: SerieConfig;
  readonly type: ChartType;
  readonly measures: readonly Measure[];
  readonly name: string;
  readonly unit: string | undefined;
}

/** A query with every default settled against its dataset. */
export interface QueryPlan {
  readonly config: QueryConfig;
  readonly x: Grouping;
  readonly breakdown: Grouping | undefined;
  readonly series: readonly SeriePlan[];
  /** How many values of x to show. */
  readonly limit: number;
  /** Absent when the points come in the order of x. */
  readonly sort: string | undefined;
}

interface Planning {
  readonly dataset: Dataset;
  readonly say: Say<ChartKey>;
}

/** The fields that a portal can group by: its facets and its dates. */
export function groupableFields(dataset: Dataset): Field[] {
  const facets = publishedFacets(dataset).map(({ field }) => field);
  return dataset.fields.filter((field) => isTemporal(field) || facets.includes(field));
}

/** Throws an `ApiError` of kind `settings` where the description does not fit the dataset. */
export function planQuery(chart: ChartConfig, index: number, dataset: Dataset, say: Say<ChartKey>): QueryPlan {
  const planning = { dataset, say };
  const config = chart.queries[index]!;
  const xName = config.xAxis ?? groupableFields(dataset)[0]?.name;
  if (!xName) throw new ApiError('settings', say('noAxis'));
  const x = planGrouping(xName, config.timescale ?? chart.timescale, planning);
  const { seriesBreakdown = xName, seriesBreakdownTimescale, maxpoints } = config;
  const isOwnCycle = x.timescale !== undefined && seriesBreakdownTimescale !== undefined && config.seriesBreakdown;
  const breakdown =
    seriesBreakdown !== xName || isOwnCycle
      ? planGrouping(seriesBreakdown, seriesBreakdownTimescale, planning)
      : undefined;
  const series = (config.charts.length > 0 ? config.charts : [{}]).map((serie, position) =>
    planSerie(serie, `serie${index + 1}-${position + 1}`, x, planning),
  );
  const limit = maxpoints ?? (x.timescale ? 0 : DEFAULT_POINTS);
  const followsX = breakdown ?? (x.timescale && !series.every(({ type }) => showsShares(type)));
  const sort = followsX ? undefined : planSort(config.sort, series);
  return { config, x, breakdown, series, limit: limit >= 1 ? Math.floor(limit) : Infinity, sort };
}

export function analyzeCall({ config, x, breakdown, series, limit, sort }: QueryPlan): AnalyzeCall {
  const groups = [...new Set([x, breakdown].flatMap((grouping) => (grouping ? groupNames(grouping) : [])))];
  const asked = series.flatMap(({ measures, config: { cumulative } }) =>
    measures.flatMap(({ key, func, expr, percentile }): [string, SeriesCall][] => {
      const subsets = func === 'QUANTILES' ? [percentile] : undefined;
      return func === 'CONSTANT' ? [] : [[key, { func, expr, subsets, cumulative: cumulative === true || undefined }]];
    }),
  );
  // One row more than the default limit tells whether it left any out.
  const rows = config.maxpoints === undefined ? limit + 1 : limit;
  return {
    x: groups,
    series: asked.length > 0 ? Object.fromEntries(asked) : { count: { func: 'COUNT' } },
    sort:
      sort ??
      (x.timescale || breakdown
        ? groupNames(x)
            .map((name) => `x.${name}`)
            .join()
        : undefined),
    // A portal counts rows, so a limit would cut the last stack of a breakdown short.
    maxpoints: breakdown || limit === Infinity ? undefined : rows,
  };
}

function groupNames({ field, timescale }: Grouping): string[] {
  return timescale ? TIMESCALES[timescale].map((part) => `${field.name}.${part}`) : [field.name];
}

function choose<Choice extends string>(
  attribute: string,
  value: string,
  choices: readonly Choice[],
  say: Say<ChartKey>,
): Choice {
  const choice = choices.find((other) => other === value);
  if (choice) return choice;
  throw new ApiError('settings', say('unknownChoice', { attribute, value, choices: choices.join(', ') }));
}

function requireField(name: string, { dataset, say }: Planning): Field {
  const field = findField(dataset, name);
  if (field) return field;
  const fields = dataset.fields.map((other) => other.name).join(', ');
  throw new ApiError('settings', say('unknownField', { name, fields }));
}

function planGrouping(name: string, stated = 'year', planning: Planning): Grouping {
  const field = requireField(name, planning);
  if (!isTemporal(field)) return { field, timescale: undefined };
  const timescale = choose('timescale', stated, TIMESCALE_NAMES, planning.say);
  return { field, timescale: isFiner(unitOf(timescale), finestUnit(field)) ? finestUnit(field) : timescale };
}

function planSort(sort: string | undefined, series: readonly SeriePlan[]): string | undefined {
  const [, sign = '', name, position = '1'] = /^(-?)(x|y|serie\d+-(\d+))$/.exec(sort ?? '') ?? [];
  if (name === 'x') return sort;
  const measure = name ? series[Number(position) - 1]?.measures[0] : undefined;
  return measure && measure.func !== 'CONSTANT' ? sign + measure.key : undefined;
}

function planSerie(config: SerieConfig, key: string, x: Grouping, planning: Planning): SeriePlan {
  const { dataset, say } = planning;
  const type = choose('chart-type', config.type ?? (x.timescale ? 'line' : 'column'), CHART_TYPES, say);
  const measures = showsSpread(type)
    ? spreadOf(config, type, say).map((part, position) =>
        planMeasure({ yAxis: config.yAxis, ...part }, `${key}-${position + 1}`, planning),
      )
    : [planMeasure(config, key, planning)];

  const [{ func, expr = '', percentile }] = measures as [Measure];
  const field = findField(dataset, expr);
  const subject = field ? labelOf(field) : expr;
  const measured = showsSpread(type) && subject ? subject : say(func, { field: subject, percentile });
  const name = config.yLabelOverride ?? (config.cumulative ? say('cumulative', { name: measured }) : measured);
  // A multiplied figure is no longer in its field's unit, unless the author says so.
  const keepsUnit = (config.multiplier ?? 1) === 1 || config.displayUnits;
  return { config, type, measures, name, unit: field && keepsUnit ? annotationValue(field, 'unit') : undefined };
}

function spreadOf({ charts }: SerieConfig, type: ChartType, say: Say<ChartKey>): readonly MeasureConfig[] {
  const quartiles = type === 'boxplot' ? [25, 50, 75].map((subsets) => ({ func: 'QUANTILES', subsets })) : [];
  const usual = [{ func: 'MIN' }, ...quartiles, { func: 'MAX' }];
  if (!charts || charts.length === usual.length) return charts ?? usual;
  throw new ApiError('settings', say('subseriesCount', { type, count: usual.length }));
}

function planMeasure(config: MeasureConfig, key: string, planning: Planning): Measure {
  const { dataset, say } = planning;
  const expr = config.yAxis ?? dataset.fields.find(isNumeric)?.name;
  const func = choose('function-y', config.func ?? (expr ? 'AVG' : 'COUNT'), CHART_FUNCTIONS, say);
  const measure = { key, func, expr, percentile: config.subsets ?? 50 };
  if (func === 'COUNT') return { ...measure, expr: undefined };
  if (func === 'CONSTANT' && !Number.isFinite(Number(expr))) throw new ApiError('settings', say('badConstant'));
  if (!expr) throw new ApiError('settings', say('noExpression', { func }));
  if (/^[a-z_]\w*$/i.test(expr)) requireField(expr, planning);
  return measure;
}
