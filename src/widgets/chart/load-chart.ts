import { Query, type Parameters } from '../../protocol/query.js';
import type { DatasetContext } from '../context/dataset-context.js';
import type { ChartConfig, QueryConfig } from './config/config.js';
import { chartData } from './data/chart-data.js';
import type { ColorSlots } from './data/colors.js';
import type { ChartData } from './data/model.js';
import { analyzeCall, planQuery } from './data/plan.js';
import { loadPainters, type Painters } from './draw/painters.js';
import type { ChartText } from './messages.js';

export interface ChartContent {
  readonly data: ChartData;
  readonly painters: Painters;
  readonly wording: ChartText;
  readonly isFiltered: boolean;
}

interface ChartRequest {
  readonly config: ChartConfig;
  /** One for each query. */
  readonly contexts: readonly DatasetContext[];
  readonly wording: ChartText;
  readonly slots: ColorSlots;
  readonly signal: AbortSignal;
}

export async function loadChart({ config, contexts, wording, slots, signal }: ChartRequest): Promise<ChartContent> {
  const answering = config.queries.map(async (queryConfig, index) => {
    const { api, dataset, query } = await openSource(contexts[index]!, queryConfig, signal);
    const plan = planQuery(config, index, dataset, wording.say);
    const { results } = await api.analyze({ ...analyzeCall(plan), query, signal });
    return { plan, rows: results, query };
  });
  const types = config.queries.flatMap(({ charts }) => charts.map(({ type }) => type));
  const [painters, answers] = await Promise.all([loadPainters(types), Promise.all(answering)]);
  const isFiltered = answers.some(({ query }) => query.filters.length > 0);
  return { data: chartData(config, answers, wording, slots), painters, wording, isFiltered };
}

/** A `dataChart` query may name filters of its own, and another dataset of the context's portal. */
async function openSource(context: DatasetContext, { config = {} }: QueryConfig, signal: AbortSignal) {
  const opened = await context.open(withOptions(context.query.selection(), config.options));
  if (!config.dataset || config.dataset === opened.api.id || config.dataset === opened.dataset.datasetid) return opened;
  const api = opened.client.dataset(config.dataset);
  const dataset = await api.describe({ signal });
  const options = Query.from(config.options);
  const timezone = dataset.metas.timezone ?? options.get('timezone') ?? opened.query.get('timezone');
  return { api, dataset, query: options.with('timezone', timezone) };
}

function withOptions(query: Query, options: Parameters = {}): Query {
  const stated = Query.from(options);
  return stated.keys().reduce((all, key) => all.with(key, [...stated.getAll(key), ...all.getAll(key)]), query);
}
