import type { OpenAccounts } from './source-backends.js';

/** For the hosts that can fetch code when a portal turns out to need it. */
export const loadAccounts: OpenAccounts = async (portal) =>
  (await import('./development-accounts.js')).developmentAccounts(portal);
