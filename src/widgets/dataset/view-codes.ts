import { embedPath, type View, type ViewState } from '../../protocol/pages.js';
import { titleOf } from '../catalog/metas.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { pagesOf } from '../context/page-links.js';
import { scriptAddress } from '../context/sources.js';
import { withKeys } from '../context/view-state.js';
import { contextName, widgetCode, withoutCredentials, type ShareCodes } from '../share/codes.js';
import { shareableQuery } from '../share/shareable-query.js';
import { VIEW_TYPES } from './views.js';

/** The link, frame and widget code that reproduce a view, for the element that shows it. */
export async function codesOfView(
  element: Element,
  context: DatasetContext,
  view: View,
  stated: ViewState,
): Promise<ShareCodes> {
  const { source } = context;
  const { dataset, query: sendable } = await context.open();
  const { datasetid, fields, metas } = dataset;
  // Where the dataset has no time zone, the reader's own decides which records fall on a day.
  const needsZone = !metas.timezone && fields.some(({ type }) => type === 'datetime');
  const query = shareableQuery(needsZone ? sendable : sendable.without('timezone'));
  const type = VIEW_TYPES[view];
  const state = (await type.settle?.(stated, context)) ?? stated;
  const search = withKeys(query.toString(), Object.fromEntries(type.keys.map((key) => [key, state[key]])));

  const name = contextName(datasetid);
  const shared = { name, source, datasetId: datasetid, query, catalog: context.settings.access?.source };
  const markup = await type.markup(name, state, context);
  const isReachable = source.kind === 'domain' || source.location.startsWith('http');
  const widget = markup && isReachable ? widgetCode(scriptAddress(), [shared], markup) : undefined;

  const linkTo = pagesOf(element, source, dataset);
  if (!linkTo) return { widget };
  const addressOf = (options = {}) => withoutCredentials(linkTo(embedPath(datasetid, view), withKeys(search, options)));
  const framed = { static: 'false', datasetcard: 'false', ...(view === 'map' && { scrollWheelZoom: 'false' }) };
  return { link: addressOf(), frame: { address: addressOf(framed), title: titleOf(dataset) }, widget };
}
