import type { Users } from '../identity/users.js';
import type { Change, Store } from './store.js';

const PERSONAL = ['sessions', 'keys', 'pushKeys', 'applications', 'codes', 'authorizations', 'follows'] as const;
const EXPIRING = ['sessions', 'codes', 'tokens'] as const;

/** The removal of what has expired, and of a removed user's credentials. None of it works any longer: this frees room. */
export function sweep(store: Store, users: Users): Change[] {
  // An empty list more likely means a lost file, which may yet be put back.
  const isOrphan = ({ user }: { user: string }) => users.count > 0 && !users.withId(user);
  return [
    ...EXPIRING.flatMap((name) => store.removals(name, ({ expires }) => expires <= Date.now())),
    ...PERSONAL.flatMap((name) => store.removals(name, isOrphan)),
  ];
}
