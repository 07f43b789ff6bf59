import type { Accounts } from '../../backend/accounts/accounts.js';
import { arrivalOf } from '../../backend/backend.js';
import type { FileStore } from '../../backend/portal/file-store.js';
import type { Portal } from '../../backend/portal/portal.js';
import type { Handler } from '../../hosts/live-backend.js';
import { mediaTypeOf } from '../../hosts/node/static-files.js';
import type { Dataset } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { datasetPath, matchPage } from '../../protocol/pages.js';
import { pageHtml, publishedFiles, stylesheet, STYLESHEET } from './page-html.js';
import { parseSiteSettings } from './site-settings.js';

const filesOf = ({ datasetid }: Dataset) =>
  Object.entries({ csv: 'text/csv', json: 'application/json' }).map(([format, encodingFormat]) => ({
    contentUrl: `${datasetPath(datasetid, 'download')}?format=${format}`,
    encodingFormat,
  }));

/** Gives a portal's pages as `build` would write them, but for a backend on the same server. */
export async function servedPages(
  portal: Portal,
  files: FileStore,
  openAccounts: () => Promise<Accounts | undefined>,
): Promise<Handler> {
  const readSiteSettings = async () => parseSiteSettings((await portal.settings()).site);
  // Faulty settings stop the command. Once it runs, a file in mid-edit leaves the last good ones in place.
  let title = await portal.title();
  let settings = await readSiteSettings();

  return async (request, context) => {
    const { pathname, search } = new URL(request.url);
    const path = pathname.slice(1);
    const accounts = await openAccounts();
    // Absent for a visitor whom the API would refuse.
    const view = accounts ? await accounts.viewFor(arrivalOf(request, context)).catch(unlessRefusal) : portal;
    const headers = new Headers({ 'Cache-Control': accounts ? 'private, no-store' : 'no-cache' });
    const reply = (body: BodyInit, name: string, status = 200) => {
      headers.set('Content-Type', mediaTypeOf(name));
      return new Response(body, { status, headers });
    };
    if (path === STYLESHEET) return reply(stylesheet(settings), path);
    const stated = publishedFiles(settings).get(path);
    // The sign-in page needs the logo and the texts. A map may hold names and values.
    const file = stated && (view ?? stated !== settings.map) && (await files.open(stated).catch(() => undefined));
    if (file) return reply(file.body, path);

    const page = matchPage(path);
    if (page && !/(\/|\/index\.html)$/.test(pathname)) {
      return new Response(null, { status: 301, headers: { Location: `./${path.split('/').at(-1)!}/${search}` } });
    }
    title = await portal.title().catch(() => title);
    settings = await readSiteSettings().catch(() => settings);
    const isAccountPage = page?.kind === 'account';
    const canSignIn = accounts?.isWritable === true;
    if (isAccountPage || !view) headers.set('Content-Security-Policy', "frame-ancestors 'none'");
    const datasets = page && view ? await view.catalog().catch(() => []) : [];
    const dataset = datasets.find(({ datasetid }) => datasetid === page?.id);
    const site = { title, settings, datasets, isStatic: false, filesOf };
    const html = pageHtml(
      { ...site, accounts: !view ? 'required' : canSignIn ? 'optional' : undefined },
      path,
      dataset,
    );
    if (isAccountPage) return reply(html, 'index.html', canSignIn ? 200 : 404);
    if (view) return reply(html, 'index.html', page && (!page.id || dataset) ? 200 : 404);
    headers.set('WWW-Authenticate', 'Bearer realm="portal"');
    return reply(html, 'index.html', 401);
  };
}

function unlessRefusal(error: unknown): undefined {
  if (!(error instanceof ApiError)) throw error;
}
