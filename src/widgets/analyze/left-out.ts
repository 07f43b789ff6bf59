import type { Field } from '../../protocol/dataset.js';
import type { DatasetContext } from '../context/dataset-context.js';

export interface LeftOut {
  readonly field: Field;
  readonly count: number;
}

/** A record with no value to be grouped by is in no column or slice, so a chart may add up to less than the page's count. */
export async function countLeftOut(
  context: DatasetContext,
  names: readonly string[],
  signal: AbortSignal,
): Promise<LeftOut[]> {
  const { api, dataset, query } = await context.open(context.query.selection());
  const counts = dataset.fields
    .filter(({ name }) => names.includes(name))
    .map(async (field) => {
      const lacking = query.with('q.missing', `#null(${field.name})`);
      return { field, count: (await api.search({ query: lacking, rows: 0, signal })).nhits };
    });
  return (await Promise.all(counts)).filter(({ count }) => count > 0);
}
