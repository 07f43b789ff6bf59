import { ApiError } from '../../../protocol/errors.js';
import type { Arrival } from '../../backend.js';
import type { RequestParameters } from '../../routes/parameters.js';
import type { Services } from '../services.js';
import { isFollowedLink, isFromOtherSite, isScripted } from './other-sites.js';
import { hashOf } from './secrets.js';
import type { User } from './users.js';

export interface Caller {
  readonly user: User;
  readonly by: 'cookie' | 'password' | 'key' | 'token';
}

/** Who is asking: nobody, if there are no credentials. Wrong ones are refused rather than taken for none. */
export async function identify(
  arrival: Arrival,
  parameters: RequestParameters,
  { store, users, passwords, sessions }: Services,
): Promise<Caller | undefined> {
  const { request, address } = arrival;
  const { scheme, credentials } = readAuthorization(request);

  const token = scheme === 'bearer' ? credentials : parameters.text('access_token');
  if (token !== undefined) {
    const { authorization = '', expires = 0 } = store.items('tokens').get(hashOf(token)) ?? {};
    const consent = expires > Date.now() ? store.items('authorizations').get(authorization) : undefined;
    const owner = users.withId(store.items('applications').get(consent?.client ?? '')?.user);
    const user = owner && users.withId(consent?.user);
    return { by: 'token', user: user ?? refuse('The access token is unknown, expired or revoked.') };
  }

  const key = scheme === 'apikey' ? credentials : parameters.text('apikey');
  if (key !== undefined) {
    const user = users.withId(store.items('keys').get(hashOf(key))?.user);
    return { by: 'key', user: user ?? refuse('The API key is unknown or revoked.') };
  }

  // Any site can run a JSONP reply, and not every browser says which site asked.
  if (parameters.text('callback') !== undefined) return undefined;
  const isOwn = !isFromOtherSite(arrival) || isFollowedLink(request);
  if (scheme === 'basic' && (isOwn || isScripted(request))) {
    const [username, password] = decodeBasic(credentials) ?? refuse('The Basic credentials are malformed.');
    return { by: 'password', user: await passwords.verify(users, username, password, address) };
  }
  const user = isOwn ? sessions.userOf(arrival, users) : undefined;
  return user && { by: 'cookie', user };
}

export function readAuthorization({ headers }: Request): { scheme: string; credentials: string } {
  const [scheme = '', credentials = ''] = (headers.get('Authorization') ?? '').trim().split(/\s+/);
  return { scheme: scheme.toLowerCase(), credentials };
}

export function decodeBasic(credentials: string): [name: string, secret: string] | undefined {
  try {
    const text = new TextDecoder().decode(Uint8Array.from(atob(credentials), (byte) => byte.charCodeAt(0)));
    const colon = text.indexOf(':');
    return colon < 0 ? undefined : [text.slice(0, colon), text.slice(colon + 1)];
  } catch {
    return undefined;
  }
}

function refuse(message: string): never {
  throw new ApiError('unauthorized', message);
}
