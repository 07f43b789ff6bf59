import type { TokenReply } from '../protocol/account.js';
import { ApiError } from '../protocol/errors.js';
import { toBase64, withAuthorization, type Auth } from './auth.js';
import { portalAddress } from './domain.js';
import { parseJson } from './failures.js';
import { post } from './post.js';
import type { TransportOptions } from './transport.js';

/** A token this close to its end is not worth sending. */
const MARGIN_MILLISECONDS = 10_000;

export interface Tokens {
  readonly accessToken: string;
  readonly refreshToken: string;
  /** Milliseconds since 1970. */
  readonly expiresAt: number;
}

export interface OAuthOptions extends Pick<TransportOptions, 'fetch' | 'timeout'> {
  readonly domain?: string;
  readonly clientId: string;
  /** Only for a confidential application, and never in a page. */
  readonly clientSecret?: string;
  readonly redirectUri: string;
  /** Those kept from an earlier visit. */
  readonly tokens?: Tokens;
  /** Keep what it is given, since the refresh token before it is spent. Given nothing, the user must consent again. */
  readonly onTokens?: (tokens: Tokens | undefined) => void;
}

/** Send the user to `url`, and keep the rest until they come back. */
export interface PendingConsent {
  readonly url: string;
  readonly state: string;
  readonly verifier: string;
}

/** One user's consent to one application: the code flow with PKCE, and the tokens that come of it. */
export class OAuth {
  readonly #options: OAuthOptions;
  readonly #address: string;
  #tokens: Tokens | undefined;
  #refreshing: Promise<Tokens> | undefined;

  constructor(options: OAuthOptions) {
    this.#options = options;
    this.#address = portalAddress(options.domain ?? '');
    this.#tokens = options.tokens;
  }

  async start(): Promise<PendingConsent> {
    const [state, verifier] = [randomText(), randomText()];
    const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
    const search = new URLSearchParams({
      client_id: this.#options.clientId,
      redirect_uri: this.#options.redirectUri,
      response_type: 'code',
      state,
      code_challenge: toBase64Url(new Uint8Array(digest)),
      code_challenge_method: 'S256',
    });
    return { url: `${this.#address}oauth2/authorize/?${search}`, state, verifier };
  }

  /** Takes the address that the user came back to. */
  async finish(address: string, { state, verifier }: Omit<PendingConsent, 'url'>): Promise<Tokens> {
    const answer = new URL(address).searchParams;
    const code = answer.get('code');
    if (answer.get('state') !== state)
      throw new ApiError('forbidden', 'This answer is to another request: its state differs.');
    if (!code)
      throw new ApiError(
        'forbidden',
        `No access was given: ${answer.get('error_description') ?? answer.get('error') ?? 'no code came'}`,
      );
    return this.#obtain({
      grant_type: 'authorization_code',
      code,
      code_verifier: verifier,
      redirect_uri: this.#options.redirectUri,
    });
  }

  /** For a client's `auth`. However many requests find the token expired, it is refreshed once. */
  readonly auth: Auth = (fetch) => async (url, init) => {
    if (!url.startsWith(this.#address)) return fetch(url, init);
    const sendWith = ({ accessToken }: Tokens) => fetch(url, withAuthorization(init, `Bearer ${accessToken}`));
    const held = this.#held();
    if (held.expiresAt - MARGIN_MILLISECONDS < Date.now()) return sendWith(await this.#successorOf(held));
    const response = await sendWith(held);
    if (response.status !== 401) return response;
    await response.body?.cancel();
    return sendWith(await this.#successorOf(held));
  };

  #held(): Tokens {
    if (this.#tokens) return this.#tokens;
    throw new ApiError('unauthorized', 'The user has not given this application access, or has withdrawn it.');
  }

  /** A refusal may come late, when another request has refreshed the token already. */
  async #successorOf(stale: Tokens): Promise<Tokens> {
    if (this.#tokens !== stale) return this.#refreshing ?? this.#held();
    return (this.#refreshing ??= this.#refresh(stale).finally(() => (this.#refreshing = undefined)));
  }

  async #refresh({ refreshToken }: Tokens): Promise<Tokens> {
    try {
      return await this.#obtain({ grant_type: 'refresh_token', refresh_token: refreshToken });
    } catch (error) {
      if (!(error instanceof ApiError && error.message === 'invalid_grant')) throw error;
      this.#keep(undefined);
      return this.#held();
    }
  }

  async #obtain(grant: Record<string, string>): Promise<Tokens> {
    const { clientId, clientSecret } = this.#options;
    const body = new URLSearchParams({
      ...grant,
      client_id: clientId,
      ...(clientSecret && { client_secret: clientSecret }),
    });
    const reply = parseJson(await post(`${this.#address}oauth2/token/`, body, this.#options)) as TokenReply;
    const tokens = {
      accessToken: reply.access_token,
      refreshToken: reply.refresh_token,
      expiresAt: Date.now() + reply.expires_in * 1000,
    };
    this.#keep(tokens);
    return tokens;
  }

  #keep(tokens: Tokens | undefined): void {
    this.#tokens = tokens;
    this.#options.onTokens?.(tokens);
  }
}

export function createOAuth(options: OAuthOptions): OAuth {
  return new OAuth(options);
}

const toBase64Url = (bytes: Uint8Array) =>
  toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

const randomText = () => toBase64Url(crypto.getRandomValues(new Uint8Array(32)));
