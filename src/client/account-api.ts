import { ACCOUNT_API, REUSES_API } from '../protocol/account.js';
import type * as Wire from '../protocol/account.js';
import type { Client } from './client.js';
import { parseJson } from './failures.js';
import { post } from './post.js';
import type { CallOptions } from './requester.js';

type Call = Pick<CallOptions, 'signal'>;

/** Escapes the values in a path of the account API. */
const path = (parts: TemplateStringsArray, ...values: string[]) =>
  ACCOUNT_API + String.raw(parts, ...values.map(encodeURIComponent));

/** The calls that concern the signed-in user. No answer is reused. A vendor's portal answers only `reuses`. */
export class AccountApi {
  readonly #client: Client;

  constructor(client: Client) {
    this.#client = client;
  }

  /** Rejects with the kind `not-found` where there are no accounts. */
  session(call?: Call): Promise<Wire.Session> {
    return this.#get(path`session`, call);
  }

  /** Sets the login cookie, which only a page on the portal's own origin can use. */
  signIn(username: string, password: string): Promise<Wire.Session> {
    return this.#post(path`session`, { username, password });
  }

  async signOut(): Promise<void> {
    await this.#post(path`session/end`);
  }

  overview(call?: Call): Promise<Wire.AccountOverview> {
    return this.#get(path`overview`, call);
  }

  createKey(label = ''): Promise<Wire.NewKey> {
    return this.#post(path`keys`, { label });
  }

  async revokeKey(id: string): Promise<void> {
    await this.#post(path`keys/${id}/delete`);
  }

  registerApplication(draft: Wire.ApplicationDraft): Promise<Wire.NewApplication> {
    return this.#post(path`applications`, draft);
  }

  async deleteApplication(clientId: string): Promise<void> {
    await this.#post(path`applications/${clientId}/delete`);
  }

  /** Ends the access that the user gave an application. */
  async withdrawConsent(clientId: string): Promise<void> {
    await this.#post(path`authorized/${clientId}/delete`);
  }

  /** `search` is the query string of an application's request, with its `?`. @internal */
  consent(search: string, call?: Call): Promise<Wire.Consent> {
    return this.#get(this.#client.address + path`consent` + search, call);
  }

  /** Gives the address to send the user to. @internal */
  async answerConsent(search: string, allow: boolean): Promise<string> {
    const url = this.#client.address + path`consent` + search;
    const text = await post(url, { allow }, this.#client.requester.options);
    return (parseJson(text) as { redirect: string }).redirect;
  }

  /** The approved reuses, newest first. */
  reuses({
    dataset,
    rows,
    start,
    signal,
  }: Call & { dataset?: string; rows?: number; start?: number } = {}): Promise<Wire.ReusesResult> {
    return this.#get(REUSES_API, { params: { dataset, rows, start }, signal });
  }

  submitReuse(dataset: string, draft: Wire.ReuseDraft): Promise<Wire.Reuse> {
    return this.#post(REUSES_API, { ...draft, dataset });
  }

  async judgeReuse(id: string, status: 'approved' | 'rejected'): Promise<void> {
    await this.#post(REUSES_API + encodeURIComponent(id), { status });
  }

  async deleteReuse(id: string): Promise<void> {
    await this.#post(`${REUSES_API}${encodeURIComponent(id)}/delete`);
  }

  async isFollowing(dataset: string, call?: Call): Promise<boolean> {
    return (await this.#get<{ following: boolean }>(path`datasets/${dataset}/following`, call)).following;
  }

  async setFollowing(dataset: string, following: boolean): Promise<void> {
    await this.#post(path`datasets/${dataset}/following`, { following });
  }

  /** Gives the number of followers. */
  async sendNotice(dataset: string, text: string): Promise<number> {
    return (await this.#post<{ followers: number }>(path`datasets/${dataset}/notices`, { text })).followers;
  }

  createPushKey(dataset: string, label = ''): Promise<Wire.NewKey> {
    return this.#post(path`datasets/${dataset}/push-keys`, { label });
  }

  async revokePushKey(dataset: string, id: string): Promise<void> {
    await this.#post(path`datasets/${dataset}/push-keys/${id}/delete`);
  }

  async #get<Answer>(target: string, call?: CallOptions): Promise<Answer> {
    return parseJson(await (await this.#client.request(target, call)).text()) as Answer;
  }

  async #post<Answer>(target: string, content: object = {}): Promise<Answer> {
    const { requester } = this.#client;
    // What was remembered may have been another user's to see.
    const text = await post(requester.url(target), content, requester.options).finally(() => requester.clearCache());
    return parseJson(text) as Answer;
  }
}

/** Calls the account API through a client. It is not one of its methods, so that other pages do not load it. */
export function account(client: Client): AccountApi {
  return new AccountApi(client);
}
