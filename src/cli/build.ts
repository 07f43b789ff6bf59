import { readdir } from 'node:fs/promises';
import { normalize } from 'node:path/posix';
import { isWebAddress } from '../backend/addresses.js';
import { createPortal } from '../backend/portal/create-portal.js';
import type { FileStore } from '../backend/portal/file-store.js';
import { memoryFiles } from '../backend/portal/memory-files.js';
import { listedPaths, type Entry } from '../backend/portal/settings.js';
import { surveyPortal, type PortalSurvey } from '../backend/portal/survey-portal.js';
import { folderFiles } from '../hosts/node/folder-files.js';
import { ApiError, messageOf } from '../protocol/errors.js';
import { locate } from './locate.js';
import { publicPart } from './public-part.js';
import { readingPrinter } from './report.js';
import { isInnerPath, writeFolder, type Content } from './site/output-folder.js';
import { STYLESHEET, publishedFiles, stylesheet } from './site/page-html.js';
import { parseSiteSettings } from './site/site-settings.js';
import { staticPages } from './site/static-pages.js';

/** Paths that the portal's pages, scripts and API have. */
const RESERVED_PATH = /^(api|chunks|explore|ods-source)\//;

export interface BuildOptions {
  readonly out: string;
  /** The folder that holds `open-data-widgets.js`. */
  readonly library: string;
}

type Files = Map<string, Content>;

/** Writes the portal at a path as a static site, and gives the number of its datasets. */
export async function build(path: string, { out, library }: BuildOptions): Promise<number> {
  const { folder, source } = await locate(path);
  const sourceFiles = folderFiles(folder);
  const whole = createPortal({ files: sourceFiles, source });
  const { isGuarded, omissions } = publicPart(await whole.settings(), whole.settingsFile);
  const found = await surveyPortal(
    { files: sourceFiles, source, onReading: readingPrinter() },
    ({ restricted }) => !restricted,
  );
  const paths = found.paths.filter((stated) => !isGuarded(stated));
  const survey = { ...found, paths, settings: publicPart(found.settings).settings };
  const failed = survey.readings.filter(({ state }) => state === 'failed').map(({ file }) => file);
  // Going on would take a dataset off a site that has it.
  if (failed.length > 0)
    throw new ApiError('file', `Nothing was written, as ${failed.join(', ')} cannot be read. Mend or remove it.`);

  const entries = survey.settings.datasets.map(withPages);
  const settings = parseSiteSettings(survey.settings.site);
  const portalJson = JSON.stringify({ ...survey.settings, datasets: entries });
  // The pages show the catalog that visitors' browsers will make of that file.
  const portal = createPortal({ files: memoryFiles({ 'portal.json': portalJson }), source: { portal: 'portal.json' } });
  const datasets = await portal.catalog();

  const site: Files = new Map([
    ['portal.json', portalJson],
    [STYLESHEET, stylesheet(settings)],
    // Without it, GitHub Pages leaves out files whose names start with `_`.
    ['.nojekyll', ''],
    ...staticPages({ title: await portal.title(), settings, datasets }, entries),
  ]);
  for (const [published, path] of publishedFiles(settings)) site.set(published, await copyOf(sourceFiles, path));
  const scripts = await libraryFiles(library);
  const data = await dataFiles(survey, sourceFiles, (taken) => site.has(taken) || scripts.has(taken));

  // What a file refers to is written before it. Pages that are open or cached may still ask for older scripts.
  await writeFolder(out, {
    files: new Map([...scripts, ...data, ...site]),
    outlives: (earlier) => earlier.startsWith('chunks/'),
  });
  for (const omission of omissions) console.log(omission);
  return datasets.length;
}

/** Tells widgets on other sites that they can link to the dataset's pages. */
function withPages(entry: Entry): Entry {
  const { extra_metas: extra } = entry;
  return { ...entry, extra_metas: { ...extra, explore: { ...extra?.explore, has_pages: true } } };
}

/** Rejects now, before anything is written, if the file cannot be had. */
async function copyOf(files: FileStore, path: string): Promise<Content> {
  const open = async () => (await files.open(path)).body;
  await (await open()).cancel();
  return open;
}

const LIBRARY_FILES = ['THIRD-PARTY-NOTICES.txt', 'service-worker.js', 'open-data-widgets.js'];

async function libraryFiles(library: string): Promise<Files> {
  const chunks = (await readdir(`${library}/chunks`, { recursive: true })).filter((name) => name.endsWith('.js'));
  const files: Files = new Map();
  for (const path of [...chunks.map((name) => `chunks/${name.replaceAll('\\', '/')}`), ...LIBRARY_FILES]) {
    const code = await new Response((await folderFiles(library).open(path)).body).text();
    files.set(path, code.replace(/\n\/\/# sourceMappingURL=\S+\s*$/, '\n'));
  }
  return files;
}

/** The publisher's files, at the paths by which portal.json and the records name them. */
async function dataFiles(survey: PortalSurvey, source: FileStore, isTaken: (path: string) => boolean): Promise<Files> {
  const listed = new Set(survey.settings.datasets.flatMap(listedPaths));
  const files: Files = new Map();
  for (const stated of survey.paths.filter((path) => !isWebAddress(path))) {
    const path = normalize(stated);
    try {
      if (!isInnerPath(path)) throw new ApiError('file', `Name ${stated} by its path inside the portal's folder.`);
      if (isTaken(path) || RESERVED_PATH.test(path))
        throw new ApiError('file', `${stated} has a path that the portal itself needs. Rename or move it.`);
      files.set(path, await copyOf(source, stated));
    } catch (error) {
      if (listed.has(stated)) throw error;
      // One record's missing picture should not hold back the site.
      console.error(`Warning: left out, as ${messageOf(error).replace(/\p{Cc}/gu, ' ')}`);
    }
  }
  return files;
}
