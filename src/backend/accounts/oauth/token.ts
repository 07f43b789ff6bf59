import { sha256 } from '@noble/hashes/sha2';
import type { TokenReply } from '../../../protocol/account.js';
import { HOUR, SECOND } from '../../table/calendar.js';
import { decodeBasic, readAuthorization } from '../identity/identify.js';
import { hashOf, randomText } from '../identity/secrets.js';
import { reply, type AccountCall } from '../routes/account-call.js';
import type { StoredApplication } from '../state/collections.js';
import type { Change } from '../state/store.js';
import { findApplication } from './applications.js';
import { OAuthError, SCOPE, checkScope, required, single } from './errors.js';

const TOKEN_LIFETIME = HOUR;
const MOST_TOKENS_PER_AUTHORIZATION = 10;
const MOST_AUTHORIZATIONS_PER_APPLICATION = 50;

/** A refresh token starts with the secret name of its authorization, so a spent one is known without being kept. */
const FAMILY_LENGTH = 24;

type Client = StoredApplication & { readonly id: string };

/** What presenting a code or a refresh token leads to. Without `granted` it is refused, after the changes are made. */
interface Outcome {
  readonly changes: readonly Change[];
  readonly granted?: {
    readonly family: string;
    readonly user: string;
    readonly created: number;
    readonly state?: string;
  };
}

const REFUSED: Outcome = { changes: [] };

const GRANT_TYPES = new Map([
  [
    'authorization_code',
    { redeem: redeemCode, refusal: 'The code is unknown, expired or used, or does not match its request.' },
  ],
  ['refresh_token', { redeem: redeemRefreshToken, refusal: 'The refresh token is unknown, used or revoked.' }],
]);

export async function issueToken(call: AccountCall): Promise<Response> {
  const { parameters, services } = call;
  const { store, users } = services;
  const client = authenticate(call);
  const grantType = GRANT_TYPES.get(required(parameters, 'grant_type'));
  if (!grantType)
    throw new OAuthError('unsupported_grant_type', 'grant_type must be authorization_code or refresh_token.');
  checkScope(parameters);

  let answer: TokenReply | undefined;
  await store.write(() => {
    const { changes, granted } = grantType.redeem(call, client);
    if (!granted || !users.withId(granted.user)) return changes;
    const { family, user, created } = granted;
    const [accessToken, refreshToken, authorization] = [randomText(), family + randomText(), hashOf(family)];
    answer = {
      access_token: accessToken,
      token_type: 'Bearer',
      expires_in: TOKEN_LIFETIME / SECOND,
      refresh_token: refreshToken,
      scope: SCOPE,
      state: parameters.text('state') ?? granted.state,
    };
    return [
      ...changes,
      ...store
        .removals('tokens', (token) => token.authorization === authorization)
        .slice(0, 1 - MOST_TOKENS_PER_AUTHORIZATION),
      ['authorizations', authorization, { user, created, client: client.id, refreshHash: hashOf(refreshToken) }],
      ['tokens', hashOf(accessToken), { authorization, expires: Date.now() + TOKEN_LIFETIME }],
    ];
  });
  if (answer) return reply(answer);
  throw new OAuthError('invalid_grant', grantType.refusal);
}

function authenticate({ request, parameters, services }: AccountCall): Client {
  const { scheme, credentials } = readAuthorization(request);
  const inHeader = scheme === 'basic' ? decodeBasic(credentials) : undefined;
  const [id = '', secret = ''] = inHeader ?? [single(parameters, 'client_id'), single(parameters, 'client_secret')];
  const application = findApplication(services, id);
  if (application && (application.type === 'public' || application.secretHash === hashOf(secret)))
    return { ...application, id };
  throw new OAuthError('invalid_client', 'The client_id or the client_secret is wrong.');
}

function redeemCode({ parameters, services: { store } }: AccountCall, client: Client): Outcome {
  const key = hashOf(required(parameters, 'code'));
  const code = store.items('codes').get(key);
  const verifier = single(parameters, 'code_verifier');
  const isSameRedirect = required(parameters, 'redirect_uri') === client.redirect_uri;
  if (code?.client !== client.id || code.expires <= Date.now() || !isSameRedirect) return REFUSED;
  // A verifier for a code that has no challenge means that someone took the challenge out of the request.
  if ((verifier && challengeOf(verifier)) !== code.challenge) return REFUSED;
  // One of the two who presented it stole it.
  if (code.spentOn) return { changes: [['authorizations', code.spentOn, null]] };

  const family = randomText(FAMILY_LENGTH);
  const earlier = store.removals('authorizations', (other) => other.client === client.id && other.user === code.user);
  return {
    changes: [
      ...earlier.slice(0, 1 - MOST_AUTHORIZATIONS_PER_APPLICATION),
      ['codes', key, { ...code, spentOn: hashOf(family) }],
    ],
    granted: { family, user: code.user, created: Date.now(), state: code.state },
  };
}

function redeemRefreshToken({ parameters, services: { store } }: AccountCall, client: Client): Outcome {
  const token = required(parameters, 'refresh_token');
  const family = token.slice(0, FAMILY_LENGTH);
  const authorization = store.items('authorizations').get(hashOf(family));
  if (authorization?.client !== client.id) return REFUSED;
  if (authorization.refreshHash === hashOf(token)) return { changes: [], granted: { ...authorization, family } };
  // A public application has no secret, so a second use is the only sign of theft (RFC 9700).
  return client.type === 'public' ? { changes: [['authorizations', hashOf(family), null]] } : REFUSED;
}

function challengeOf(verifier: string): string {
  return btoa(String.fromCharCode(...sha256(verifier)))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replace(/=+$/, '');
}
