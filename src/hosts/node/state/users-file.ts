import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Users, type User } from '../../../backend/accounts/identity/users.js';
import { STATE_VERSION } from '../../../backend/accounts/state/collections.js';
import { ApiError } from '../../../protocol/errors.js';
import { checkVersion, makeStateFolder, readIfPresent, replaceFile } from './durable-files.js';
import { tryLock } from './lock.js';

// The command line writes this file and a server only reads it, so users can be changed while the server runs.

const NAME = 'users.json';
const LOCK_ATTEMPTS = 200;

export async function readUsers(folder: string): Promise<User[]> {
  const bytes = await readIfPresent(join(folder, NAME));
  if (!bytes) return [];
  const damaged = new ApiError('file', `The state’s ${NAME} is damaged. Mend it, or restore a backup.`);
  let content: { version?: unknown; users?: unknown };
  try {
    content = { ...(JSON.parse(bytes.toString()) as object) };
  } catch {
    throw damaged;
  }
  checkVersion(content.version, NAME);
  if (Array.isArray(content.users) && content.users.every(isUser)) return content.users;
  throw damaged;
}

function isUser(value: unknown): value is User {
  const { id, username, password, groups = [] } = (value ?? {}) as Partial<User>;
  return (
    typeof id === 'string' &&
    typeof username === 'string' &&
    typeof password?.hash === 'string' &&
    Array.isArray(groups)
  );
}

/** Gives the users as the file has them now. It is read again only when it has changed. */
export function watchUsers(folder: string): () => Promise<Users> {
  let known: { readonly stamp: string; readonly users: Promise<Users> } | undefined;
  return () => {
    const stats = statSync(join(folder, NAME), { throwIfNoEntry: false });
    const stamp = [stats?.ino, stats?.ctimeMs, stats?.size].join();
    if (known?.stamp === stamp) return known.users;
    const users = readUsers(folder).then((list) => new Users(list));
    known = { stamp, users };
    users.catch(() => (known = undefined));
    return users;
  };
}

/** Commands that run at the same time take turns. */
export async function changeUsers(folder: string, change: (users: readonly User[]) => readonly User[]): Promise<void> {
  await makeStateFolder(folder);
  for (let attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
    const unlock = await tryLock(folder, 'users');
    if (!unlock) {
      await pause(Math.random() * 100);
      continue;
    }
    try {
      const users = change(await readUsers(folder));
      await replaceFile(join(folder, NAME), [`${JSON.stringify({ version: STATE_VERSION, users }, undefined, 2)}\n`]);
      return;
    } finally {
      await unlock();
    }
  }
  throw new ApiError('file', `Another command is changing the users in ${folder}. Try again.`);
}
