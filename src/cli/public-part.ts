import { comparablePath, guardedPaths } from '../backend/accounts/access/guarded-files.js';
import { listedPaths, type PortalSettings } from '../backend/portal/settings.js';
import { ApiError } from '../protocol/errors.js';

export interface PublicPart {
  readonly settings: PortalSettings;
  /** Whether a file must stay off the site, whichever record names it. */
  readonly isGuarded: (path: string) => boolean;
  /** A line for each thing that was left out. */
  readonly omissions: readonly string[];
}

/** What a static site, which can keep no secret, may show of a portal. */
export function publicPart(
  { private: isPrivate, quotas, development_users: users, ...rest }: PortalSettings,
  settingsFile?: string,
): PublicPart {
  if (isPrivate) {
    throw new ApiError(
      'file',
      'Nothing was written: the portal is private, and a static site can keep no secret. Use serve.',
    );
  }
  const restricted = rest.datasets.filter((entry) => entry.restricted);
  const open = rest.datasets.filter((entry) => !entry.restricted);
  // Such as a workbook with one public sheet and one restricted.
  const restrictedData = new Set(restricted.map(({ file }) => comparablePath(file)));
  const shared = open.flatMap(listedPaths).find((path) => restrictedData.has(comparablePath(path)));
  if (shared) {
    throw new ApiError(
      'file',
      `Nothing was written: a public dataset needs ${shared}, which holds a restricted one. Split it.`,
    );
  }
  const omissions = [
    ...restricted.map(({ datasetid, file }) => `the restricted dataset ${datasetid ?? file}`),
    ...(users ? ['development_users, with their passwords'] : []),
    ...(open.some(({ publishers }) => publishers) ? ['the names of publishers’ accounts'] : []),
    ...(quotas ? ['the quotas'] : []),
  ];
  const needed = new Set(open.flatMap(listedPaths));
  const isRestricted = guardedPaths(rest.datasets, settingsFile);
  return {
    settings: { ...rest, datasets: open.map((entry) => ({ ...entry, publishers: undefined })) },
    isGuarded: (path) => isRestricted(path) && !needed.has(path),
    omissions: omissions.map((what) => `Left out, as a static site has no accounts and can keep no secret: ${what}.`),
  };
}
