import type { Field } from '../../protocol/dataset.js';
import type { QueryConfig } from '../chart/config/config.js';
import { TIMESCALES, TIMESCALE_NAMES } from '../chart/data/timescales.js';
import type { Probe } from './first-chart.js';

/** The settings that decide which records a chart shows. */
export type Coverage = Pick<QueryConfig, 'xAxis' | 'timescale' | 'seriesBreakdown' | 'maxpoints'>;

/** Why a chart may add up to less than the count of records beside it. */
interface LeftOut {
  /** How many records have no value to be grouped by, for each field that has such records. */
  readonly lacking: readonly { readonly field: Field; readonly count: number }[];
  /** The number of points, if there are more values than that. */
  readonly cutAt: number | undefined;
}

export async function findLeftOut(coverage: Coverage, probe: Probe): Promise<LeftOut> {
  const { api, dataset, query, signal } = probe;
  const counting = dataset.fields
    .filter(({ name }) => name === coverage.xAxis || name === coverage.seriesBreakdown)
    .map(async (field) => {
      const { nhits } = await api.search({ query: query.with('q.missing', `#null(${field.name})`), rows: 0, signal });
      return { field, count: nhits };
    });
  const [isCut, counts] = await Promise.all([hasMoreValues(coverage, probe), Promise.all(counting)]);
  return { lacking: counts.filter(({ count }) => count > 0), cutAt: isCut ? coverage.maxpoints : undefined };
}

/** Where no limit is stated, the chart itself tells of what its default leaves out. */
async function hasMoreValues(
  { xAxis, timescale, maxpoints }: Coverage,
  { api, query, signal }: Probe,
): Promise<boolean> {
  if (!xAxis || !maxpoints || maxpoints < 1) return false;
  const unit = TIMESCALE_NAMES.find((name) => name === timescale);
  const x = unit ? TIMESCALES[unit].map((part) => `${xAxis}.${part}`) : [xAxis];
  const { results } = await api.analyze({
    x,
    series: { count: { func: 'COUNT' } },
    maxpoints: maxpoints + 1,
    query,
    signal,
  });
  return results.length > maxpoints;
}
