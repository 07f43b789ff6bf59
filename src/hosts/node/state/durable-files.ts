import { mkdir, open, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { STATE_VERSION } from '../../../backend/accounts/state/collections.js';
import { ApiError } from '../../../protocol/errors.js';

/** Only their owner may read the state's files. */
export const FILE_MODE = 0o600;

export async function makeStateFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw new ApiError('file', `${folder} cannot be used as a folder (${codeOf(error)}).`);
  });
}

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? 'unknown error';

export function readIfPresent(path: string): Promise<Buffer | undefined> {
  return readFile(path).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new ApiError('file', `${path} cannot be read (${codeOf(error)}).`);
  });
}

export function checkVersion(version: unknown, path: string): void {
  if (version === STATE_VERSION) return;
  throw new ApiError(
    'file',
    `${path} is of version ${String(version)}, and this release reads only version ${STATE_VERSION}.`,
  );
}

/** After a crash at any moment, the file has either all of its old content or all of the new. */
export async function replaceFile(path: string, content: Iterable<string>): Promise<void> {
  const draft = await open(`${path}.new`, 'w', FILE_MODE);
  try {
    for (const piece of content) await draft.appendFile(piece);
    await draft.sync();
  } finally {
    await draft.close();
  }
  await rename(`${path}.new`, path);
  if (process.platform === 'win32') return;
  const folder = await open(dirname(path), 'r');
  await folder.sync().finally(() => folder.close());
}
