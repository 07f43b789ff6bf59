import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdir, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApiError } from '../../../protocol/errors.js';
import { codeOf } from './durable-files.js';

/** A socket's whole path may have about a hundred bytes. */
const LONGEST_FOLDER = 70;

export type Unlock = () => Promise<void>;

/**
 * Takes a lock on a folder, or gives `undefined` if another process has it. The lock is a socket that its holder
 * listens on, so the system itself lets go of it however the holder ends, and no process id can be mistaken.
 */
export async function tryLock(folder: string, name: string): Promise<Unlock | undefined> {
  const real = await realpath(folder);
  try {
    return await (process.platform === 'win32' ? lockPipe(real, name) : lockSocket(real, name));
  } catch (error) {
    throw new ApiError(
      'file',
      `${folder} cannot be locked (${codeOf(error)}). It must be writable, and on a local disk.`,
    );
  }
}

/** Each contender first shows itself and then looks for others, so two can never both find themselves alone. */
async function lockSocket(folder: string, name: string): Promise<Unlock | undefined> {
  const id = randomBytes(6).toString('hex');
  const own = `${name}-${id}.lock`;
  const near = Buffer.byteLength(folder) > LONGEST_FOLDER ? join(tmpdir(), `ods-${id}`) : folder;
  if (near !== folder) await symlink(folder, near);
  try {
    const server = await listenAt(join(near, own));
    const unlock = async () => {
      server.close();
      await rm(join(folder, own), { force: true });
    };
    const others = (await readdir(folder)).filter(
      (file) => file !== own && new RegExp(`^${name}-\\w+\\.lock$`).test(file),
    );
    for (const other of others) {
      if (await isHeld(join(near, other))) return await unlock().then(() => undefined);
      await rm(join(folder, other), { force: true });
    }
    return unlock;
  } finally {
    if (near !== folder) await rm(near);
  }
}

async function lockPipe(folder: string, name: string): Promise<Unlock | undefined> {
  const id = createHash('sha256').update(folder.toLowerCase()).digest('hex');
  const server = await listenAt(`\\\\.\\pipe\\open-data-widgets-${name}-${id}`).catch((error: unknown) => {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
  });
  return server ? () => once(server.close(), 'close').then(() => undefined) : undefined;
}

async function listenAt(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(path), 'listening');
  return server;
}

async function isHeld(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT', 'ENOTSOCK'].includes(codeOf(error));
  } finally {
    socket.destroy();
  }
}
