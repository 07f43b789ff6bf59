import { ApiError } from '../../protocol/errors.js';
import type { FileStore } from './file-store.js';

/** Files held in memory, by path. */
export function memoryFiles(contents: Readonly<Record<string, string | Uint8Array>>): FileStore {
  return {
    open(path) {
      const content = Object.hasOwn(contents, path) ? contents[path] : undefined;
      if (content === undefined) return Promise.reject(new ApiError('file', `There is no file named "${path}".`));
      const blob = new Blob([content as BlobPart]);
      return Promise.resolve({ body: blob.stream(), size: blob.size });
    },
  };
}
