import type { Dataset } from './dataset.js';

// What our backend says about accounts. Of these, a vendor's portal answers only the list of reuses.

export const ACCOUNT_API = 'api/account/1.0/';
export const REUSES_API = 'api/reuses/';
export const ACCOUNT_PATH = 'account/';
/** Where a user lets an application act for them. */
export const CONSENT_PATH = 'account/authorize/';

/** Whether its portal takes followers and reuses. Our server says so; a static site or a vendor's portal does not. */
export const hasAccounts = ({ extra_metas }: Dataset): boolean => extra_metas?.explore?.has_accounts === true;

/** The longest texts that are taken, in characters. */
export const LONGEST = { name: 120, text: 2000, url: 2000 } as const;

export interface Session {
  /** Null for an anonymous caller. */
  readonly user: { readonly username: string; readonly name: string; readonly admin: boolean } | null;
}

export interface DatasetName {
  readonly id: string;
  readonly title: string;
}

/** An API key or a push key. Times are ISO 8601. */
export interface Key {
  readonly id: string;
  readonly label: string;
  /** Its first characters, to know it by. */
  readonly hint: string;
  readonly created_at: string;
}

/** The only time that the key itself is given. */
export interface NewKey extends Key {
  readonly key: string;
}

export interface ApplicationDraft {
  readonly name: string;
  readonly type: 'confidential' | 'public';
  readonly redirect_uri: string;
}

export interface Application extends ApplicationDraft {
  readonly client_id: string;
  readonly created_at: string;
}

export interface NewApplication extends Application {
  /** Only a confidential application has one. */
  readonly client_secret?: string;
}

/** What a user is shown before letting an application act for them. */
export interface Consent {
  readonly name: string;
  /** The username of whoever registered it. */
  readonly owner: string;
  readonly redirect_uri: string;
}

export interface ReuseDraft {
  readonly title: string;
  readonly url: string;
  readonly description?: string;
}

export interface Reuse extends ReuseDraft {
  /** From our backend only, as is `status`. */
  readonly id?: string;
  readonly status?: 'pending' | 'approved' | 'rejected';
  readonly thumbnail?: string | null;
  readonly created_at: string;
  readonly dataset: DatasetName;
  readonly user: { readonly username: string; readonly first_name?: string; readonly last_name?: string };
}

export interface ReusesResult {
  readonly nhits: number;
  readonly reuses: readonly Reuse[];
}

export interface Notice {
  readonly id: string;
  readonly dataset: DatasetName;
  readonly text: string;
  readonly created_at: string;
}

export interface PublishedDataset extends DatasetName {
  readonly followers: number;
  readonly push_keys: readonly Key[];
}

/** All that an account page shows. */
export interface AccountOverview {
  readonly keys: readonly Key[];
  /** Those that the user registered. */
  readonly applications: readonly Application[];
  /** Those that the user let act for them. */
  readonly authorized: readonly Pick<Application, 'client_id' | 'name' | 'created_at'>[];
  readonly following: readonly DatasetName[];
  readonly notices: readonly Notice[];
  /** The user's own. An administrator gets everyone's. */
  readonly reuses: readonly Reuse[];
  readonly published: readonly PublishedDataset[];
}

export interface TokenReply {
  readonly access_token: string;
  readonly token_type: 'Bearer';
  readonly expires_in: number;
  readonly refresh_token: string;
  readonly scope: string;
  readonly state?: string;
}
