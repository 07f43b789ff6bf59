import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { lstat, mkdir, readFile, rename, rm, rmdir, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as v from 'valibot';
import { mapFew } from '../../backend/portal/map-few.js';
import { ApiError } from '../../protocol/errors.js';
import { UsageError } from '../usage-error.js';

export const MANIFEST = '.open-data-widgets.json';
const VERSION = 1;

const WRITES_AT_ONCE = 32;

const Manifest = v.object({
  version: v.literal(VERSION),
  /** By path, the SHA-256 of what was written. It is empty while a file is being written. */
  files: v.record(v.string(), v.string()),
});

type Hashes = ReadonlyMap<string, string>;

/** A text, or the way to open a file's bytes. */
export type Content = string | (() => Promise<ReadableStream<Uint8Array>>);

export interface Output {
  /** By path, with `/` between folders. They are written in this order. */
  readonly files: ReadonlyMap<string, Content>;
  /** Whether a file of an earlier build is to stay, though this one does not write it. */
  readonly outlives: (path: string) => boolean;
}

/** A path that stays inside the folder on every system. */
export const isInnerPath = (path: string): boolean =>
  path.split('/').every((part) => !/^\.{0,2}$|[\\\0]/.test(part)) && !/^[a-z]:/i.test(path);

/**
 * Brings a folder up to date. It replaces and removes only files that an earlier build wrote, and leaves unchanged
 * ones untouched, so that visitors' copies of them stay good.
 */
export async function writeFolder(folder: string, output: Output): Promise<void> {
  await synchronise(folder, output).catch((error: unknown) => {
    const { code, path = folder } = error as NodeJS.ErrnoException;
    throw code ? new ApiError('file', `${path} cannot be written (${code}). Mend that, and build again.`) : error;
  });
}

async function synchronise(folder: string, { files, outlives }: Output): Promise<void> {
  const before = await readManifest(folder);
  const paths = [...files.keys()];
  await refuseToOverwrite(
    folder,
    paths.filter((path) => !before.has(path)),
  );

  // Should the build be cut short, the next one still knows these files for its own.
  const hashes = new Map([...paths.map((path): [string, string] => [path, '']), ...before]);
  await mkdir(folder, { recursive: true });
  await writeManifest(folder, new Map([...hashes].map(([path, hash]) => [path, files.has(path) ? '' : hash])));
  const write = async (path: string) => hashes.set(path, await update(join(folder, path), files.get(path)!));
  await mapFew(paths, write, WRITES_AT_ONCE);

  for (const [path, hash] of before) {
    if (files.has(path) || outlives(path)) continue;
    await removeIfUnedited(folder, path, hash);
    hashes.delete(path);
  }
  await writeManifest(folder, hashes);
}

async function readManifest(folder: string): Promise<Hashes> {
  const file = join(folder, MANIFEST);
  const text = await readFile(file, 'utf8').catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw code === 'ENOTDIR' ? new UsageError(`${folder} is a file. Give --out a folder.`) : error;
  });
  if (text === undefined) return new Map();
  const manifest = v.safeParse(v.pipe(v.string(), v.parseJson(), Manifest), text);
  if (manifest.success && Object.keys(manifest.output.files).every(isInnerPath))
    return new Map(Object.entries(manifest.output.files));
  throw new UsageError(`${file} is damaged, or from a newer version. Upgrade, or build into an empty folder.`);
}

async function writeManifest(folder: string, hashes: Hashes): Promise<void> {
  const file = join(folder, MANIFEST);
  await writeFile(
    `${file}.part`,
    `${JSON.stringify({ version: VERSION, files: Object.fromEntries(hashes) }, null, 1)}\n`,
  );
  await rename(`${file}.part`, file);
}

async function refuseToOverwrite(folder: string, paths: readonly string[]): Promise<void> {
  const taken: string[] = [];
  await mapFew(paths, async (path) => {
    const isFree = await lstat(join(folder, path)).then(
      () => false,
      (error: unknown) => (error as NodeJS.ErrnoException).code === 'ENOENT',
    );
    if (!isFree) taken.push(path);
  });
  if (taken.length === 0) return;
  const named = taken.sort().slice(0, 3).join(', ') + (taken.length > 3 ? ` and ${taken.length - 3} more` : '');
  throw new UsageError(
    `${folder} has files in the way that build did not write: ${named}. Move them, or choose another --out.`,
  );
}

/** Gives the hash of the content. */
async function update(file: string, content: Content): Promise<string> {
  const present = await lstat(file).catch(() => undefined);
  const hash = await hashOf(typeof content === 'string' ? [content] : await content());
  if (present?.isFile() && hash === (await hashOfFile(file))) return hash;

  await mkdir(dirname(file), { recursive: true });
  // Visitors to a live folder get the old file or the new one, never a part.
  const draft = present ? `${file}.${process.pid}.part` : file;
  if (typeof content === 'string') await writeFile(draft, content);
  else await pipeline(await content(), createWriteStream(draft));
  if (!present) return hash;
  // Servers tell changes by the second, and would miss a second one within it.
  const changed = new Date(Math.max(Date.now(), present.mtimeMs + 1000));
  await utimes(draft, changed, changed);
  await rename(draft, file);
  return hash;
}

async function removeIfUnedited(folder: string, path: string, hash: string): Promise<void> {
  const file = join(folder, path);
  const present = await hashOfFile(file).catch(() => undefined);
  if (present === undefined || (hash && present !== hash)) return;
  await rm(file);
  try {
    for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) await rmdir(join(folder, parent));
  } catch {
    // That folder holds other files.
  }
}

const hashOfFile = async (file: string) => hashOf(createReadStream(file));

async function hashOf(pieces: Iterable<string> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}
