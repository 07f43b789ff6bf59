import * as v from 'valibot';
import type { Session } from '../../../protocol/account.js';
import { ApiError } from '../../../protocol/errors.js';
import type { User } from '../identity/users.js';
import { filledText, readInput, refuseOtherSites, reply, type AccountCall } from './account-call.js';

function sessionOf(user: User | undefined): Session {
  return {
    user: user ? { username: user.username, name: user.name ?? user.username, admin: user.admin === true } : null,
  };
}

/** Not found where nobody could sign in, as on a portal without accounts. */
export function showSession({ caller, services }: AccountCall): Response {
  if (!services.store.isWritable)
    throw new ApiError('not-found', 'This portal has no accounts: it is served without --state.');
  return reply(sessionOf(caller?.user));
}

export async function signIn(call: AccountCall): Promise<Response> {
  // Another site could otherwise sign a visitor in to an account of its own.
  refuseOtherSites(call);
  const { users, passwords, sessions } = call.services;
  const { username, password } = await readInput(call, {
    username: filledText(),
    password: v.string('must be a text.'),
  });
  const user = await passwords.verify(users, username, password, call.address);
  return reply(sessionOf(user), { headers: await sessions.start(call, user) });
}

export async function signOut(call: AccountCall): Promise<Response> {
  refuseOtherSites(call);
  return reply(sessionOf(undefined), { headers: await call.services.sessions.end(call) });
}
