import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FileStore } from '../backend/portal/file-store.js';
import { memoryFiles } from '../backend/portal/memory-files.js';
import type { PortalOptions } from '../backend/portal/portal.js';

const NAME = 'portal.json';

/**
 * For a folder that has no portal.json yet. One that lists its files stands in until the real one is written, since
 * that may restrict them. It never stands in again: losing the real one must not make them public.
 */
export function awaitingSettings(
  folder: string,
  files: FileStore,
  dataFiles: readonly string[],
): Pick<PortalOptions, 'files' | 'source'> {
  const standIn = memoryFiles({ [NAME]: JSON.stringify({ datasets: dataFiles.map((file) => ({ file })) }) });
  let isWritten = false;
  const storeOf = (path: string) => (path !== NAME || (isWritten ||= existsSync(join(folder, NAME))) ? files : standIn);
  return { files: { open: (path) => storeOf(path).open(path) }, source: { portal: NAME } };
}
