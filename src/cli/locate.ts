import { open, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isDataFile } from '../backend/ingest/file-names.js';
import type { PortalOptions } from '../backend/portal/portal.js';
import { UsageError } from './usage-error.js';

const SETTINGS_FILES = ['portal.json', 'datapackage.json'];

/** Shapefiles, and data that is not read. That is listed too, so that its owner is told why rather than left to miss it. */
const OTHER_DATA = /^[^.~].*\.(xls|xlsb|ods|numbers|shp|gpkg|parquet)$/i;

export interface Located {
  readonly folder: string;
  readonly source: PortalOptions['source'];
}

/** Works out what a PATH on the command line holds: a data file, a settings file, or a folder with or without one. */
export async function locate(path: string): Promise<Located> {
  const stats = await stat(path).catch(() => {
    throw new UsageError(`${path} does not exist.`);
  });
  if (!stats.isDirectory()) {
    const name = basename(path);
    return { folder: dirname(path), source: (await isSettingsFile(path)) ? { portal: name } : { files: [name] } };
  }
  const names = await fileNames(path);
  const portal = SETTINGS_FILES.find((name) => names.includes(name));
  if (portal) return { folder: path, source: { portal } };
  const files = names.filter((name) => isDataFile(name) || OTHER_DATA.test(name));
  if (files.length > 0) return { folder: path, source: { files } };
  throw new UsageError(`${path} holds no data file and no portal.json. Folders within it are not searched.`);
}

/** Only the folder's own files: what lies deeper is published only if a portal.json lists it. */
async function fileNames(folder: string): Promise<string[]> {
  const names = (await readdir(folder)).sort(new Intl.Collator('en', { numeric: true }).compare);
  const kinds = await Promise.all(names.map((name) => stat(join(folder, name)).catch(() => undefined)));
  return names.filter((_, index) => kinds[index]?.isFile());
}

/** Settings under another name, such as staging.json, are known by a list of datasets that have files. */
async function isSettingsFile(path: string): Promise<boolean> {
  if (SETTINGS_FILES.includes(basename(path))) return true;
  const file = path.endsWith('.json') ? await open(path).catch(() => undefined) : undefined;
  if (!file) return false;
  const { buffer, bytesRead } = await file.read().finally(() => file.close());
  return /^\s*\{[^]*"datasets"\s*:\s*\[\s*\{[^]*"file"\s*:/.test(
    Buffer.from(buffer.buffer).toString('utf8', 0, bytesRead),
  );
}
