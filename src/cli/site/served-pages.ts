import type { FileStore } from '../../backend/portal/file-store.js';
import type { Portal, PortalOptions } from '../../backend/portal/portal.js';
import type { Handler } from '../../hosts/live-backend.js';
import { mediaTypeOf } from '../../hosts/node/static-files.js';
import type { Dataset } from '../../protocol/dataset.js';
import { datasetPath, matchPage } from '../../protocol/pages.js';
import { pageHtml, publishedFiles, stylesheet, STYLESHEET } from './page-html.js';
import { readSiteSettings } from './site-settings.js';

const filesOf = ({ datasetid }: Dataset) =>
  Object.entries({ csv: 'text/csv', json: 'application/json' }).map(([format, encodingFormat]) => ({
    contentUrl: `${datasetPath(datasetid, 'download')}?format=${format}`,
    encodingFormat,
  }));

/** Gives a portal's pages as `build` would write them, but for a backend on the same server. */
export async function servedPages(portal: Portal, files: FileStore, source: PortalOptions['source']): Promise<Handler> {
  // Faulty settings stop the command. Once it runs, a file in mid-edit leaves the last good ones in place.
  let title = await portal.title();
  let settings = await readSiteSettings(files, source);

  return async (request) => {
    const { pathname, search } = new URL(request.url);
    const path = pathname.slice(1);
    const reply = (body: BodyInit, name: string, status = 200) =>
      new Response(body, { status, headers: { 'Content-Type': mediaTypeOf(name), 'Cache-Control': 'no-cache' } });
    if (path === STYLESHEET) return reply(stylesheet(settings), path);
    const stated = publishedFiles(settings).get(path);
    const file = stated && (await files.open(stated).catch(() => undefined));
    if (file) return reply(file.body, path);

    const page = matchPage(path);
    if (page && !/(\/|\/index\.html)$/.test(pathname)) {
      return new Response(null, { status: 301, headers: { Location: `./${path.split('/').at(-1)!}/${search}` } });
    }
    title = await portal.title().catch(() => title);
    settings = await readSiteSettings(files, source).catch(() => settings);
    const datasets = page ? await portal.catalog().catch(() => []) : [];
    const dataset = datasets.find(({ datasetid }) => datasetid === page?.id);
    const html = pageHtml({ title, settings, datasets, isStatic: false, filesOf }, path, dataset);
    return reply(html, 'index.html', page && (!page.id || dataset) ? 200 : 404);
  };
}
