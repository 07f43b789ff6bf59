import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { hashPassword } from '../../src/backend/accounts/identity/passwords.js';
import { createClient, passwordAuth } from '../../src/entries/client.js';
import { FILES, PASSWORD, PEOPLE, SETTINGS } from '../fixtures/accounts/portal.js';
import { COMMAND, temporaryFolder } from './support.js';

/** Runs the command to its end. */
export function command(args: string[], input = ''): Promise<{ code: number; output: string }> {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [COMMAND, ...args], (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? 0), output: stdout + stderr }),
    );
    child.stdin!.end(input);
  });
}

/** The clinics of test/fixtures/accounts on disk, and a state that has their users. */
export async function folders(changes: object = {}) {
  const [data, state] = [
    temporaryFolder({ ...FILES, 'portal.json': JSON.stringify({ ...SETTINGS, ...changes }) }),
    temporaryFolder(),
  ];
  const password = await hashPassword(PASSWORD, { iterations: 1 });
  const users = PEOPLE.map((person) => ({ ...person, id: person.username, password }));
  writeFileSync(join(state, 'users.json'), JSON.stringify({ version: 1, users }));
  return { data, state };
}

export async function startServer({ data, state }: { data: string; state?: string }, ...flags: string[]) {
  const child = spawn(process.execPath, [
    COMMAND,
    'serve',
    data,
    '--port',
    '0',
    ...(state ? ['--state', state] : []),
    ...flags,
  ]);
  const exit = once(child, 'exit');
  const kill = async () => void (child.kill('SIGKILL'), await exit);
  onTestFinished(kill);
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const found = /at (http:\/\/[^/\s]+)\//.exec((log += chunk))?.[1];
        if (found) resolve(found);
      });
    }
    void once(child, 'close').then(() => reject(new Error(log)));
  });
  const client = (options: object = {}) => createClient({ domain: url, retries: 0, cacheLifetime: 0, ...options });
  return {
    url,
    kill,
    client,
    log: () => log,
    as: (username: string) => client({ auth: passwordAuth(username, PASSWORD) }),
  };
}
