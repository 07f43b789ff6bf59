import { BUILT_IN_GROUPS } from '../backend/accounts/access/grants.js';
import { comparablePath } from '../backend/accounts/access/guarded-files.js';
import { Users, type User } from '../backend/accounts/identity/users.js';
import { listedPaths, type Audience, type Entry, type PortalSettings } from '../backend/portal/settings.js';

/** Settings that are valid, but probably let in fewer or more than was meant. `users` is absent without a state. */
export function accessWarnings(settings: PortalSettings, users: readonly User[] | undefined): string[] {
  const { datasets } = settings;
  const restricted = datasets.filter((entry) => entry.restricted);
  const open = datasets.filter((entry) => !entry.restricted);
  const audiences = datasets.flatMap(({ grants = [], publishers = [] }) => [...grants, ...publishers]);
  const isLockedOut = !users && (settings.private === true || restricted.length > 0);
  const warnings = [
    ...(isLockedOut ? ['without --state nobody can sign in, so what is restricted stays hidden.'] : []),
    ...(settings.development_users ? ['development_users count only in a browser. Here, use "user add".'] : []),
    ...(users ? unmatchedAudiences(audiences, users) : []),
    ...restricted
      .filter((hidden) => open.some((entry) => givesOut(entry, hidden)))
      .map(({ file }) => `${file} is restricted, but a public dataset gives out the same file.`),
  ];
  return [...new Set(warnings)];
}

function unmatchedAudiences(audiences: readonly Audience[], list: readonly User[]): string[] {
  const users = new Users(list);
  const groups = new Set([...Object.values(BUILT_IN_GROUPS), ...list.flatMap((user) => user.groups ?? [])]);
  return audiences.flatMap(({ user, group = '' }) => {
    if (user !== undefined)
      return users.named(user) ? [] : `the settings name "${user}", who is not a user. See "user list".`;
    return groups.has(group) ? [] : `the settings name the group "${group}", which has no members. See "user list".`;
  });
}

/** A public dataset that reads another sheet or layer of the file keeps the restricted one to itself. */
function givesOut(entry: Entry, hidden: Entry): boolean {
  const partOf = ({ sheet, layer }: Entry) => sheet ?? layer;
  const isOtherPart = partOf(entry) !== undefined && partOf(hidden) !== undefined && partOf(entry) !== partOf(hidden);
  const paths = listedPaths(isOtherPart ? { ...entry, file: '' } : entry);
  return hidden.data === undefined && paths.map(comparablePath).includes(comparablePath(hidden.file));
}
