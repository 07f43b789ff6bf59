import type { DatasetApi } from '../../client/dataset-api.js';
import type { Dataset, Field } from '../../protocol/dataset.js';
import { isTemporal } from '../../protocol/fields.js';
import type { Query } from '../../protocol/query.js';
import type { AnalyzeRow, DateParts } from '../../protocol/responses.js';
import type { ChartConfig, MeasureConfig, QueryConfig } from '../chart/config/config.js';
import { TIMESCALES, UNIT_LENGTHS, isCycle, timeOf, unitOf, type Timescale } from '../chart/data/timescales.js';
import { axisFields, likelyAmount, likelyQuantity, namesFirst, timescalesOf } from './fields.js';

/** So many periods show a trend, and more than so many are better as a line. */
const ENOUGH_PERIODS = 6;
const MOST_COLUMNS = 24;

/** Dates that are further apart than this leave a chart mostly empty. */
const MOST_PERIODS_PER_POINT = 12;

/** Each field that is tried costs a request. */
const MOST_CANDIDATES = 4;
const LONGEST_COLUMN_LABEL = 10;

export interface Probe {
  readonly api: DatasetApi;
  readonly dataset: Dataset;
  /** Without filters, so that the choice does not change as the reader filters. */
  readonly query: Query;
  readonly signal?: AbortSignal;
}

/** A chart that says something about a dataset: how it runs over time, or else how it divides. */
export async function firstChart(probe: Probe): Promise<ChartConfig | undefined> {
  const fields = axisFields(probe.dataset);
  const date = fields.find(isTemporal);
  const categories = fields.filter((field) => !isTemporal(field));
  const query =
    (date && (await overTime(date, probe))) ??
    (await byCategory(categories, probe)) ??
    (date && { xAxis: date.name, timescale: 'year', charts: [{ type: 'column', func: 'COUNT' }] });
  const charts = query?.charts.map((serie) => ({ ...serie, scientificDisplay: true })) ?? [];
  return query && { queries: [{ ...query, charts }], alignMonth: true };
}

/** The coarsest unit that gives a field enough periods, with the first of them. */
export async function suitableTimescale(
  field: Field,
  probe: Probe,
): Promise<{ timescale: Timescale; rows: readonly AnalyzeRow[] }> {
  let best = { timescale: 'year' as Timescale, rows: [] as readonly AnalyzeRow[] };
  for (const timescale of timescalesOf(field).filter((name) => !isCycle(name))) {
    const rows = await countBy(
      TIMESCALES[timescale].map((part) => `${field.name}.${part}`),
      probe,
    );
    if (rows.length > best.rows.length) best = { timescale, rows };
    if (rows.length >= ENOUGH_PERIODS) break;
  }
  return best;
}

async function countBy(x: readonly string[], { api, query, signal }: Probe): Promise<readonly AnalyzeRow[]> {
  return (await api.analyze({ x, series: { count: { func: 'COUNT' } }, maxpoints: MOST_COLUMNS + 1, query, signal }))
    .results;
}

async function overTime(field: Field, probe: Probe): Promise<QueryConfig | undefined> {
  const { timescale, rows } = await suitableTimescale(field, probe);
  const times = rows.map(({ x }) => timeOf(x as DateParts));
  const periods = (Math.max(...times) - Math.min(...times)) / UNIT_LENGTHS[unitOf(timescale)];
  if (rows.length < 2 || periods > rows.length * MOST_PERIODS_PER_POINT) return undefined;
  const measure = measureFor(rows.length > 4 ? rows.slice(1, -1) : rows, probe.dataset);
  const type = rows.length > MOST_COLUMNS || measure.func === 'AVG' ? 'line' : 'column';
  return { xAxis: field.name, timescale, charts: [{ type, ...measure }] };
}

async function byCategory(fields: readonly Field[], probe: Probe): Promise<QueryConfig | undefined> {
  const candidates = await Promise.all(
    namesFirst(fields)
      .slice(0, MOST_CANDIDATES)
      .map(async (field) => ({ field, rows: await countBy([field.name], probe) })),
  );
  const chosen =
    candidates.find(({ rows }) => rows.length >= 3 && rows.length <= MOST_COLUMNS) ??
    candidates.find(({ rows }) => rows.length >= 2) ??
    candidates[0];
  if (!chosen) return undefined;
  const { field, rows } = chosen;
  const isWordy = rows.some(({ x }) => typeof x === 'string' && x.length > LONGEST_COLUMN_LABEL);
  const charts = [{ type: isWordy ? 'bar' : 'column', ...measureFor(rows, probe.dataset) }];
  // Numbers, such as years or ratings, have an order of their own.
  const isOrdered = rows.every(({ x }) => typeof x === 'number');
  return { xAxis: field.name, ...(isOrdered ? { maxpoints: 0 } : { maxpoints: 20, sort: 'serie1-1' }), charts };
}

/** Money is added up. Where every group has about as many records, as with one reading a day, counting them shows nothing. */
function measureFor(rows: readonly AnalyzeRow[], dataset: Dataset): MeasureConfig {
  const amount = likelyAmount(dataset);
  if (amount) return { func: 'SUM', yAxis: amount.name };
  const counts = rows.map(({ count }) => Number(count));
  const quantity = likelyQuantity(dataset);
  const isEven = Math.min(...counts) >= Math.max(...counts) * 0.89;
  return quantity && isEven ? { func: 'AVG', yAxis: quantity.name } : { func: 'COUNT' };
}
