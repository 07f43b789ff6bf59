import { readdir, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { PortalOptions } from '../backend/portal/portal.js';
import { UsageError } from './usage-error.js';

const SETTINGS_FILES = ['portal.json', 'datapackage.json'];
const DATA_FILE = /\.(csv|tsv|json|geojson)$/i;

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
    return { folder: dirname(path), source: SETTINGS_FILES.includes(name) ? { portal: name } : { files: [name] } };
  }
  const names = (await readdir(path)).sort();
  const portal = SETTINGS_FILES.find((name) => names.includes(name));
  if (portal) return { folder: path, source: { portal } };
  const files = names.filter((name) => DATA_FILE.test(name) && !name.startsWith('.'));
  if (files.length === 0) throw new UsageError(`${path} holds no data file and no portal.json.`);
  return { folder: path, source: { files } };
}
