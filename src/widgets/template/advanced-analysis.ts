import { explore } from '../../client/explore-api.js';
import type { ExploreRow } from '../../protocol/explore.js';
import type { AnyContext } from '../context/declarations.js';
import type { Settings } from './data-directive.js';

const AS_MANY_AS_ALLOWED = -1;

/** The rows of an ODSQL query, within the context's filters. Groups are all listed unless there is a limit. */
export async function loadAdvancedAnalysis(
  context: AnyContext,
  { select, where, 'group-by': groupBy, 'order-by': orderBy, limit }: Settings,
  signal: AbortSignal,
): Promise<readonly ExploreRow[]> {
  // The limit goes as it was written, so that the portal names a faulty one.
  const params = { limit: limit ?? (groupBy && AS_MANY_AS_ALLOWED) };
  const { client, query } = await context.open();
  const api = context.type === 'dataset' ? explore(client, (await context.open()).api.id) : explore(client);
  return (await api.list<ExploreRow>({ select, where, groupBy, orderBy, query, params, signal })).results;
}
