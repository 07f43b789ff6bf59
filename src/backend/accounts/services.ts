import type { Portal } from '../portal/portal.js';
import type { PasswordCheck } from './identity/password-check.js';
import type { Sessions } from './identity/sessions.js';
import type { Users } from './identity/users.js';
import type { PushedRecords } from './push/pushed-records.js';
import type { Store } from './state/store.js';

/** What the routes of accounts work with. The routes of data get none of it. */
export interface Services {
  readonly store: Store;
  readonly users: Users;
  readonly passwords: PasswordCheck;
  readonly sessions: Sessions;
  readonly pushed: PushedRecords;
  /** The portal's files as they are: unfiltered, and without pushed records. */
  readonly files: Portal;
}
