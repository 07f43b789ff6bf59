import type { Dataset } from '../../protocol/dataset.js';
import { encodePath, isWebAddress } from '../addresses.js';
import type { ReadSettings } from '../ingest/settings.js';

/** The newest format of `portal.json`. A file that states none is of version 1. */
export const SETTINGS_VERSION = 1;

export interface ListedAttachment {
  readonly file: string;
  readonly id?: string;
  readonly title?: string;
  readonly mimetype?: string;
  readonly description?: string;
}

/** One user, or the members of one group. */
export interface Audience {
  readonly user?: string;
  readonly group?: string;
}

export interface Grant extends Audience {
  /** Limits the records, in the language of `q`. */
  readonly query?: string;
}

/** Calls a day. */
export interface Quotas {
  readonly anonymous?: number;
  readonly signed_in?: number;
}

/** An account that exists only where the backend runs in a browser. */
export interface DevelopmentUser {
  readonly username: string;
  readonly password: string;
  readonly name?: string;
  readonly admin?: boolean;
  readonly groups?: readonly string[];
  readonly attributes?: Readonly<Record<string, string | readonly string[]>>;
}

/** One item of `datasets` in `portal.json`. */
export interface Entry
  extends
    Omit<ReadSettings, 'timezone'>,
    Partial<Pick<Dataset, 'datasetid' | 'metas' | 'extra_metas' | 'interop_metas' | 'features'>> {
  readonly file: string;
  readonly attachments?: readonly ListedAttachment[];
  readonly alternative_exports?: readonly ListedAttachment[];
  /** Rows written in the settings, as a data package may have them. `file` then only names them. */
  readonly data?: unknown;
  readonly restricted?: boolean;
  readonly grants?: readonly Grant[];
  readonly publishers?: readonly Audience[];
}

export interface PortalSettings {
  readonly version?: number;
  readonly title?: string;
  readonly max_file_bytes?: number;
  /** How the portal's pages look. The backend passes it on unread. */
  readonly site?: Readonly<Record<string, unknown>>;
  readonly private?: boolean;
  readonly quotas?: Quotas;
  readonly development_users?: readonly DevelopmentUser[];
  readonly datasets: readonly Entry[];
}

/** Whether answers depend on who asks. */
export function needsAccounts(settings: PortalSettings): boolean {
  const { quotas, development_users: users, datasets } = settings;
  return settings.private === true || Boolean(quotas ?? users) || datasets.some(({ restricted }) => restricted);
}

/** The files that an entry names: its data, attachments and alternative exports. */
export function listedPaths({ file, data, attachments = [], alternative_exports = [] }: Entry): string[] {
  return [...(data === undefined ? [file] : []), ...[...attachments, ...alternative_exports].map((item) => item.file)];
}

/** Paths in the settings are relative to the settings' own folder. */
export function besideSettings(settingsPath: string, path: string): string {
  if (isWebAddress(path)) return path;
  if (isWebAddress(settingsPath)) return new URL(encodePath(path), settingsPath).href;
  return settingsPath.slice(0, settingsPath.lastIndexOf('/') + 1) + path.replace(/^(\.\/)+/, '');
}
