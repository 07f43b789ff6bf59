import { ApiError } from '../../protocol/errors.js';
import { findField } from '../../protocol/fields.js';
import { parseSort, type SortKey } from '../../protocol/sort.js';
import { SERIES_FUNCTIONS, aggregate, type Series } from '../analyze/aggregate.js';
import { analyze, type Analysis } from '../analyze/analysis.js';
import { parseAxes, type Axis } from '../analyze/axes.js';
import { PERIODS, PRECISIONS } from '../analyze/date-parts.js';
import { joinAxis } from '../analyze/join.js';
import { analysisCsv, analysisRows } from '../analyze/results.js';
import { CSV_TYPE, readCsvStyle } from '../export/csv-style.js';
import { oneGroup } from '../query/grouping.js';
import type { Selection } from '../query/selection.js';
import { sequence } from '../table/arrays.js';
import { requireField } from '../table/schema.js';
import { TimeZone } from '../table/time-zone.js';
import { openDataset, readCollator, selectRecords } from './dataset-call.js';
import type { RequestParameters } from './parameters.js';
import { jsonReply } from './replies.js';
import type { Call } from './route.js';
import { namesIn, readSeries, requireText } from './series.js';

/** More rows than any chart can draw. Past it the reply is cut, and says so in a header. */
const MAX_ANALYZE_ROWS = 100_000;

export async function analyzeRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const format = parameters.choice('format', ['json', 'jsonp', 'csv']);
  const asked = parameters.integer('maxpoints', { min: 0 }) || Infinity;
  const dataset = await openDataset(call);
  const series = readSeries(dataset.table, parameters);
  const selection = selectRecords(dataset, parameters);
  const collator = readCollator(dataset, parameters);

  const axes = await readAxes(call, selection);
  // Widgets forward the page's sort, which may be by a field that the groups do not have.
  const applies = ({ name }: SortKey) =>
    !findField(dataset.table, name) || name === 'x' || [...axes, ...series].some((part) => part.name === name);

  const analysis = analyze(selection.rows, {
    axes,
    series,
    cumulative: new Set(series.filter(({ name }) => parameters.flag(`y.${name}.cumulative`))),
    sort: parseSort(parameters.list('sort').join()).filter(applies),
    limit: Math.min(asked, MAX_ANALYZE_ROWS),
    collator,
  });

  const reply =
    format === 'csv'
      ? new Response(analysisCsv(analysis, readCsvStyle(parameters)), { headers: { 'Content-Type': CSV_TYPE } })
      : jsonReply(withAggregations(analysis, parameters), parameters);
  if (Math.min(asked, analysis.size) > MAX_ANALYZE_ROWS) reply.headers.set('ODS-Analyze-Truncated', 'true');
  return reply;
}

async function readAxes({ portal, parameters }: Call, { table, criteria }: Selection): Promise<Axis[]> {
  const joins = namesIn(parameters, 'join', ['remotedataset', 'remotekey', 'localkey']).map(async (name) => {
    const setting = (key: string) => requireText(parameters, `join.${name}.${key}`);
    const localKey = requireField(table, setting('localkey'));
    const remote = await portal.dataset(setting('remotedataset'));
    const remoteKey = requireField(remote.table, setting('remotekey'));
    const listed = parameters.list(`join.${name}.fields`).map((field) => requireField(remote.table, field));
    const view = { dataset: remote, fields: listed.length > 0 ? listed : remote.table.fields, zone: criteria.zone };
    return joinAxis(table, localKey, view, remoteKey);
  });
  const joined = await Promise.all(joins);

  const outputZone = parameters.text('output_timezone');
  const axes = parseAxes(table, parameters.list('x'), {
    zone: outputZone === undefined ? criteria.zone : TimeZone.named(outputZone),
    precision: parameters.choice('precision', PRECISIONS),
    periodic: parameters.choice('periodic', PERIODS),
  });
  return [...joined, ...axes.filter(({ name }) => !joined.some((join) => join.name === name))];
}

/** `agg.NAME.func` sums up a series over every group, even those that `maxpoints` leaves out. */
function withAggregations(analysis: Analysis, parameters: RequestParameters): unknown {
  const results = analysisRows(analysis);
  const names = namesIn(parameters, 'agg', ['func', 'expr']);
  if (names.length === 0) return results;

  const summarise = (name: string) => {
    const seriesName = requireText(parameters, `agg.${name}.expr`);
    const values = analysis.series.find((series) => series.name === seriesName)?.columns[0];
    if (!values) throw new ApiError('bad-request', `"agg.${name}.expr" must name a series, not "${seriesName}".`);
    const entries = requireText(parameters, `agg.${name}.func`)
      .split(',')
      .map((text) => {
        const func = SERIES_FUNCTIONS.find((known) => known === text.trim().toLowerCase() && known !== 'quantiles');
        if (!func) throw new ApiError('bad-request', `"agg.${name}.func" cannot be "${text}". Try MIN,MAX.`);
        const series: Series = { name, func, formula: (group) => values[group]!, percentiles: [] };
        return [func, aggregate(series, oneGroup(sequence(values.length)))[0]![0]] as const;
      });
    return Object.fromEntries(entries);
  };
  return { results, aggregations: Object.fromEntries(names.map((name) => [name, summarise(name)])) };
}
