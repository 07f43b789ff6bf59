import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { Readable } from 'node:stream';
import { isWebAddress } from '../../backend/addresses.js';
import type { FileStore, OpenFile } from '../../backend/portal/file-store.js';
import { ApiError } from '../../protocol/errors.js';
import { openWebFile } from '../web-files.js';

const REASONS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'does not exist. Check its name, capital letters included',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read. Check its permissions',
};

/**
 * The files in a folder, and nothing outside it, whether by `..` or by a link. A web address is fetched. `barred` is a
 * folder that is never read, even if it lies within.
 */
export function folderFiles(folder: string, barred?: string): FileStore {
  return {
    async open(path) {
      if (isWebAddress(path)) return openWebFile(path, (url) => fetch(url));
      try {
        return await openInside(folder, path, barred);
      } catch (error) {
        if (error instanceof ApiError) throw error;
        // The system's own message would tell visitors where the folder is.
        const { code = 'unknown error' } = error as NodeJS.ErrnoException;
        throw new ApiError('file', `${path} ${REASONS[code] ?? `cannot be read (${code})`}.`, { cause: error });
      }
    },
  };
}

export function isWithin(folder: string, path: string): boolean {
  const inner = relative(folder, path);
  return inner.split(sep)[0] !== '..' && !isAbsolute(inner);
}

async function openInside(folder: string, path: string, barred: string | undefined): Promise<OpenFile> {
  const root = await realpath(folder);
  const refuseOutside = (file: string) => {
    if (isWithin(root, file)) return file;
    throw new ApiError('file', `${path} is outside the portal's folder. Move or copy it there.`);
  };
  const file = refuseOutside(await realpath(refuseOutside(resolve(root, path))));
  if (barred && isWithin(await realpath(barred), file))
    throw new ApiError('file', `${path} is in the folder of the server’s state.`);
  const stats = await stat(file);
  if (!stats.isFile()) throw new ApiError('file', `${path} is not a file.`);
  return {
    body: Readable.toWeb(createReadStream(file, { highWaterMark: 1 << 20 })) as ReadableStream<Uint8Array>,
    size: stats.size,
    modified: stats.mtime,
    version: `${stats.mtimeMs}-${stats.size}`,
  };
}
