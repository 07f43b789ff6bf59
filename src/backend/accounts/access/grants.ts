import type { Audience, Entry } from '../../portal/settings.js';
import { plainUsername, type User } from '../identity/users.js';

/** Groups that nobody has to be put in. */
export const BUILT_IN_GROUPS = { all: 'everyone', users: 'signed-in' } as const;

/** All of a dataset, the records that match any of some queries, or nothing: not even that it exists. */
export type Reach = 'all' | readonly string[] | undefined;

function includes({ user: username, group }: Audience, user: User | undefined): boolean {
  if (group === BUILT_IN_GROUPS.all) return true;
  if (!user) return false;
  if (username !== undefined) return plainUsername(username) === plainUsername(user.username);
  return group === BUILT_IN_GROUPS.users || (user.groups ?? []).some((own) => own === group);
}

export function isPublisher(entry: Entry | undefined, user: User | undefined): boolean {
  if (!entry || !user) return false;
  return user.admin === true || (entry.publishers ?? []).some((audience) => includes(audience, user));
}

export function reachOf(entry: Entry | undefined, user: User | undefined): Reach {
  if (!entry) return undefined;
  if (!entry.restricted || isPublisher(entry, user)) return 'all';
  const grants = (entry.grants ?? []).filter((grant) => includes(grant, user));
  if (grants.length === 0) return undefined;
  const queries = grants.flatMap(({ query }) => query ?? []);
  return queries.length < grants.length ? 'all' : queries;
}
