import type { ApplicationDraft, Reuse, ReuseDraft } from '../../../protocol/account.js';

/** The format of all that a server stores. Raise it, and go on reading the older ones, when a shape below changes. */
export const STATE_VERSION = 1;

/** Times are milliseconds since 1970. `user` is a user's id, which a later user of the same name does not get. */
interface Owned {
  readonly user: string;
  readonly created: number;
}

export interface StoredKey extends Owned {
  readonly id: string;
  readonly label: string;
  readonly hint: string;
}

export interface StoredApplication extends Owned, ApplicationDraft {
  readonly secretHash?: string;
}

export interface StoredCode extends Owned {
  readonly client: string;
  readonly expires: number;
  readonly challenge?: string;
  readonly state?: string;
  /** The key of the authorization that it was exchanged for. */
  readonly spentOn?: string;
}

export interface StoredReuse extends Owned, ReuseDraft {
  readonly dataset: string;
  readonly status: NonNullable<Reuse['status']>;
}

export interface PushedRecord {
  /** By field name, as they were sent. */
  readonly values: Readonly<Record<string, unknown>>;
  /** Set on a mark that hides records of the file: their key by field name, with dates in milliseconds. */
  readonly deletes?: Readonly<Record<string, unknown>>;
  readonly at: number;
}

/** The items of each collection. Whatever a caller proves by a secret has the secret's hash as its key. */
export interface Collections {
  readonly sessions: Owned & { readonly expires: number; readonly passwordStamp: string };
  readonly keys: StoredKey;
  readonly pushKeys: StoredKey & { readonly dataset: string };
  /** By client id. */
  readonly applications: StoredApplication;
  readonly codes: StoredCode;
  /** One consent, with its only refresh token that is still good. */
  readonly authorizations: Owned & { readonly client: string; readonly refreshHash: string };
  readonly tokens: { readonly authorization: string; readonly expires: number };
  readonly reuses: StoredReuse;
  readonly follows: Owned & { readonly dataset: string };
  readonly notices: Owned & { readonly dataset: string; readonly text: string };
  /** Views and downloads. */
  readonly popularity: number;
  /** Calls, by day and caller. */
  readonly calls: number;
  /** Where there are no cookies, the one browser's session. */
  readonly cookies: string;
  readonly [dataset: `pushed/${string}`]: PushedRecord;
}
