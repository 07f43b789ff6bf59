import { encodePath, isWebAddress } from '../../backend/addresses.js';
import { mimetypeOf } from '../../backend/portal/assets.js';
import type { Entry } from '../../backend/portal/settings.js';
import type { Dataset } from '../../protocol/dataset.js';
import {
  BUILDER_PATH,
  CATALOG_PATH,
  MAP_EMBED_PATH,
  datasetPath,
  embedPath,
  isView,
  tabsOf,
} from '../../protocol/pages.js';
import { pageHtml, type Site } from './page-html.js';

/** The pages that concern no one dataset. */
const GENERAL_PATHS = ['', CATALOG_PATH, BUILDER_PATH, MAP_EMBED_PATH];

function pathsOf(dataset: Dataset): string[] {
  const { datasetid: id } = dataset;
  const tabs = tabsOf(dataset);
  return [
    ...[undefined, ...tabs, 'download' as const].map((tab) => datasetPath(id, tab)),
    ...tabs.filter(isView).map((view) => embedPath(id, view)),
  ];
}

/** By file path, the HTML of every page, so that a plain file server has one at each address. */
export function staticPages(
  content: Pick<Site, 'title' | 'settings' | 'datasets'>,
  entries: readonly Entry[],
): [path: string, html: string][] {
  const entryOf = new Map(entries.map((entry) => [entry.datasetid, entry]));
  const filesOf = ({ datasetid }: Dataset) => {
    const { file, data } = entryOf.get(datasetid)!;
    const contentUrl = isWebAddress(file) ? file : encodePath(file);
    return data === undefined ? [{ contentUrl, encodingFormat: mimetypeOf(file) }] : [];
  };
  const site = { ...content, isStatic: true, filesOf };
  const pageAt = (path: string, dataset?: Dataset): [string, string] => [
    `${decodeURIComponent(path)}index.html`,
    pageHtml(site, path, dataset),
  ];
  return [
    ...content.datasets.flatMap((dataset) => pathsOf(dataset).map((path) => pageAt(path, dataset))),
    ...GENERAL_PATHS.map((path) => pageAt(path)),
  ];
}
