import { Query } from '../../protocol/query.js';
import type { ChartConfig } from '../chart/config/config.js';
import { encodeDataChart } from '../chart/data-chart.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { firstChart, type Probe } from './first-chart.js';
import { fitChart } from './fit-chart.js';

export async function probeOf(context: DatasetContext, signal?: AbortSignal): Promise<Probe> {
  const unfiltered = Query.from({ timezone: context.query.get('timezone') });
  return { ...(await context.open(unfiltered)), signal };
}

/**
 * The chart that `ods-analyze` shows for a `dataChart` value. Where there is none or it cannot be drawn, that is the
 * publisher's chart, or else one chosen from the data. It is absent if the dataset has nothing to group by.
 */
export async function chartFor(
  context: DatasetContext,
  dataChart?: string,
  signal?: AbortSignal,
): Promise<ChartConfig | undefined> {
  const probe = await probeOf(context, signal);
  const published = probe.dataset.extra_metas?.visualization?.analyze_default;
  return fitChart(dataChart, probe.dataset).config ?? fitChart(published, probe.dataset).config ?? firstChart(probe);
}

/** A chart as a link carries it. The filters stand beside it in the link. */
export function dataChartOf(chart: ChartConfig, dataset: string | undefined): string {
  const config = { dataset, options: {} };
  return encodeDataChart({ ...chart, queries: chart.queries.map((query) => ({ ...query, config })) });
}
