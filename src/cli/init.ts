import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { titleOfFile } from '../backend/ingest/file-names.js';
import type { Entry } from '../backend/portal/settings.js';
import { surveyPortal } from '../backend/portal/survey-portal.js';
import { folderFiles } from '../hosts/node/folder-files.js';
import { ApiError } from '../protocol/errors.js';
import { locate } from './locate.js';
import { readingPrinter } from './report.js';
import { UsageError } from './usage-error.js';

const LONGEST_LINE = 160;

/** Writes a portal.json of the guesses about the data at a path, and gives its path. */
export async function init(path: string): Promise<string> {
  const { folder, source } = await locate(path);
  const target = join(folder, 'portal.json');
  const refusal = new UsageError(`${target} already exists, and is left as it is. Move it away to make a new one.`);
  if (existsSync(target)) throw refusal;

  const { settings, readings } = await surveyPortal({
    files: folderFiles(folder),
    source,
    onReading: readingPrinter(),
  });
  if (settings.datasets.length === 0) throw new ApiError('file', 'No file could be read, so nothing was written.');
  // A file that failed is listed too: a setting may be all that it needs.
  const failed = readings.filter(({ state }) => state === 'failed').map(({ file }) => ({ file }));
  const datasets = [...settings.datasets.map(editable), ...failed];
  const { version, private: isPrivate, quotas } = settings;
  const title = settings.title ?? titleOfFile(basename(resolve(folder)));

  await writeFile(target, `${layOut({ version, title, private: isPrivate, quotas, datasets })}\n`, {
    flag: 'wx',
  }).catch((error: unknown) => {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    throw code === 'EEXIST' ? refusal : new ApiError('file', `${target} cannot be written (${code}).`);
  });
  return target;
}

/** Leaves out what would go stale when the data changes, and puts the keys in the order in which one reads them. */
function editable({ datasetid, file, metas, fields, ...others }: Entry): Entry {
  const lasting = { ...metas, records_count: undefined, modified: undefined };
  return { datasetid, file, ...others, features: undefined, metas: lasting, fields };
}

/** Indented JSON in which a field keeps to one line. */
function layOut(value: unknown, indent = '', isInField = false): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isFlat = isInField || 'label' in value;
  const items = Array.isArray(value)
    ? value.map((item) => layOut(item, inner, isFlat))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${JSON.stringify(key)}: ${layOut(item, inner, isFlat)}`,
      );
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
  const line = Array.isArray(value) ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  if (items.length === 0 || (isFlat && line.length <= LONGEST_LINE)) return line;
  return `${open}\n${items.map((item) => inner + item).join(',\n')}\n${indent}${close}`;
}
