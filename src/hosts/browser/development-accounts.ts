import { Accounts } from '../../backend/accounts/accounts.js';
import { hashPassword } from '../../backend/accounts/identity/passwords.js';
import { Users, plainUsername } from '../../backend/accounts/identity/users.js';
import { STATE_VERSION } from '../../backend/accounts/state/collections.js';
import type { Change, Journal } from '../../backend/accounts/state/store.js';
import type { SnapshotStore } from '../../backend/portal/file-store.js';
import type { Portal } from '../../backend/portal/portal.js';
import type { PortalSettings } from '../../backend/portal/settings.js';
import { memo } from '../../backend/table/memo.js';

const KEY = `accounts ${STATE_VERSION}`;

/** The passwords stand in a file that anyone can fetch, so their hashes need not be slow, nor salted anew. */
const QUICK = { iterations: 1, salt: 'development' };

const usersOf = memo(async ({ development_users: listed = [] }: PortalSettings) => {
  const users = listed.map(async (user) => ({
    ...user,
    id: plainUsername(user.username),
    password: await hashPassword(user.password, QUICK),
  }));
  return new Users(await Promise.all(users));
});

/** Accounts to develop against. They protect nothing, and what is written stays in this browser. */
export async function developmentAccounts(portal: Portal, storage?: SnapshotStore): Promise<Accounts> {
  const journal: Journal = {
    earlier: ((await storage?.get(KEY)) ?? []) as Change[],
    record: async (changes, standing) => storage?.set(KEY, [...standing(), ...changes]),
  };
  const hasUsers = (await portal.settings()).development_users !== undefined;
  const users = () => portal.settings().then(usersOf);
  return new Accounts(portal, { journal: hasUsers ? journal : undefined, users, keepsCookie: true });
}
