import { ApiError, messageOf } from '../../../protocol/errors.js';
import type { LoadedDataset } from '../../portal/portal.js';
import type { Attributes } from '../../query/conditions.js';
import { NOTHING, anyOf, type Filter } from '../../query/filter.js';
import { parseQuery } from '../../query/parse-query.js';
import { selectRows } from '../../query/select.js';
import { searchedFields } from '../../routes/criteria.js';
import { MINUTE } from '../../table/calendar.js';
import { memo } from '../../table/memo.js';
import { pickRows } from '../../table/pick-rows.js';
import { TimeZone } from '../../table/time-zone.js';
import { RecentMap } from '../recent-map.js';

/** The subsets kept of a dataset hold together at most twice its rows, and this many more. */
const SPARE_ROWS = 200_000;
/** What a subset costs even when it is empty, in rows. */
const OVERHEAD = 500;

const subsetsOf = memo(
  ({ table }: LoadedDataset) =>
    new RecentMap<LoadedDataset>(2 * table.rowCount + SPARE_ROWS, (subset) => subset.table.rowCount + OVERHEAD),
);

/** A dataset of only the records that match a grant. Being a table of its own, no index or total of it knows the rest. */
export function subsetOf(dataset: LoadedDataset, queries: readonly string[], attributes: Attributes): LoadedDataset {
  const filter = anyOf(queries.map((query) => filterOf(dataset, query, attributes)));
  return subsetsOf(dataset).obtain(JSON.stringify(filter), () => {
    const { description } = dataset;
    const table = pickRows(dataset.table, selectRows(dataset.table, filter));
    const metas = { ...description.metas, records_count: table.rowCount };
    // The publisher's own exports are copies of the whole.
    return { table, description: { ...description, metas, has_records: table.rowCount > 0, alternative_exports: [] } };
  });
}

function filterOf({ table, description }: LoadedDataset, query: string, attributes: Attributes): Filter {
  const asked: string[] = [];
  const scope = {
    fields: table.fields,
    searched: searchedFields(table),
    // The request's own zone would let a caller move the edges of a period.
    zone: TimeZone.named(description.metas.timezone ?? 'UTC'),
    now: Math.floor(Date.now() / MINUTE) * MINUTE,
    attributes: (name: string) => (asked.push(name), attributes(name)),
  };
  try {
    const filter = parseQuery(query, scope);
    // Under NOT, a missing attribute would otherwise grant everything.
    return asked.some((name) => attributes(name).length === 0) ? NOTHING : filter;
  } catch (error) {
    const message = `A grant of "${description.datasetid}" has a faulty query, which its publisher must mend.`;
    throw new ApiError('file', `${message} ${messageOf(error)}`);
  }
}
