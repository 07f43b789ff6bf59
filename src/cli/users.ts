import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { BUILT_IN_GROUPS } from '../backend/accounts/access/grants.js';
import { hashPassword, type PasswordHash } from '../backend/accounts/identity/passwords.js';
import { randomId } from '../backend/accounts/identity/secrets.js';
import { Users, plainUsername, type User } from '../backend/accounts/identity/users.js';
import { changeUsers, readUsers } from '../hosts/node/state/users-file.js';
import { UsageError } from './usage-error.js';

const USERNAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.@+-]{0,99}$/u;
const SHORTEST_PASSWORD = 8;

export interface UserFlags {
  readonly name?: string;
  readonly admin?: boolean;
  readonly group?: readonly string[];
  readonly attr?: readonly string[];
}

export async function addUser(state: string, username: string, flags: UserFlags): Promise<string> {
  if (!USERNAME.test(username)) throw new UsageError('A username is made of letters, digits and _ . @ + -');
  const refuseTaken = (users: readonly User[]) => {
    if (new Users(users).named(username)) throw new UsageError(`There is already a user "${username}".`);
  };
  const profile = readProfile(flags);
  refuseTaken(await readUsers(state));
  const user = { id: randomId(), username: plainUsername(username), ...profile, password: await askPassword() };
  await changeUsers(state, (users) => (refuseTaken(users), [...users, user]));
  return `Added ${describe(user)}`;
}

/** The flags replace the user's rights whole, so that one can be taken away, unless they only give a name. */
export async function updateUser(state: string, username: string, flags: UserFlags): Promise<string> {
  const profile = readProfile(flags);
  const isRenaming = flags.name !== undefined && !(flags.admin ?? flags.group ?? flags.attr);
  const before = find(await readUsers(state), username);
  await replaceUser(state, username, (user) => [
    { ...user, ...(isRenaming ? {} : profile), name: flags.name ?? user.name },
  ]);
  return `Was ${describe(before)}\nNow ${describe(find(await readUsers(state), username))}`;
}

export async function changePassword(state: string, username: string): Promise<string> {
  find(await readUsers(state), username);
  const password = await askPassword();
  await replaceUser(state, username, (user) => [{ ...user, password }]);
  return `Changed the password of ${username}, who is signed out everywhere. Their keys and tokens still work.`;
}

export async function removeUser(state: string, username: string): Promise<string> {
  // A mistyped --state is refused before it is made.
  find(await readUsers(state), username);
  await replaceUser(state, username, () => []);
  return `Removed ${username}. Their keys, tokens and applications no longer work.`;
}

export async function listUsers(state: string): Promise<string> {
  return (await readUsers(state)).map(describe).join('\n') || `There are no users in ${state}.`;
}

function replaceUser(state: string, username: string, replace: (user: User) => User[]): Promise<void> {
  return changeUsers(state, (users) => {
    const found = find(users, username);
    return users.flatMap((user) => (user === found ? replace(user) : user));
  });
}

function find(users: readonly User[], username: string): User {
  const user = new Users(users).named(username);
  if (user) return user;
  throw new UsageError(`There is no user "${username}".`);
}

function readProfile({ name, admin = false, group: groups = [], attr = [] }: UserFlags) {
  const builtIn = groups.find((group) => Object.values<string>(BUILT_IN_GROUPS).includes(group));
  if (builtIn) throw new UsageError(`Every user is in the group "${builtIn}" already.`);
  const attributes = new Map<string, string[]>();
  for (const pair of attr) {
    const [, key, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (!key || !value) throw new UsageError(`--attr takes NAME=VALUE, not "${pair}".`);
    attributes.set(key, [...(attributes.get(key) ?? []), value]);
  }
  return { name, admin, groups, attributes: Object.fromEntries(attributes) };
}

function describe({ username, name, admin, groups = [], attributes = {} }: User): string {
  const rights = [
    ...(admin ? ['administrator'] : []),
    ...groups.map((group) => `group ${group}`),
    ...Object.entries(attributes).flatMap(([key, values]) => [values].flat().map((value) => `${key}=${value}`)),
  ];
  return `${username}${name ? ` (${name})` : ''}${rights.length > 0 ? `: ${rights.join(', ')}` : ''}`;
}

/** Never from an argument, which the shell's history and other processes would show. */
async function askPassword(): Promise<PasswordHash> {
  const { stdin, stderr } = process;
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: stdin, output: silence, terminal: stdin.isTTY });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string) => {
    if (stdin.isTTY) stderr.write(prompt);
    const line = await lines.next();
    if (stdin.isTTY) stderr.write('\n');
    // Ctrl+C and Ctrl+D end the lines.
    if (line.done) throw new UsageError('No password was given, and nothing was changed.');
    return line.value;
  };
  try {
    const password = await ask('Password: ');
    if (password.length < SHORTEST_PASSWORD) {
      throw new UsageError(`A password needs at least ${SHORTEST_PASSWORD} characters.`);
    }
    if (stdin.isTTY && (await ask('Again: ')) !== password) throw new UsageError('The two passwords differ.');
    return await hashPassword(password);
  } finally {
    reader.close();
  }
}
