import * as v from 'valibot';
import { CONSENT_PATH, type Consent } from '../../../protocol/account.js';
import { ApiError } from '../../../protocol/errors.js';
import { HOUR } from '../../table/calendar.js';
import { hashOf, randomText } from '../identity/secrets.js';
import { readInput, reply, signedInWithPassword, type AccountCall } from '../routes/account-call.js';
import type { StoredApplication } from '../state/collections.js';
import { findApplication } from './applications.js';
import { OAuthError, checkScope, required, single } from './errors.js';

const CODE_LENGTH = 30;
const CODE_LIFETIME = HOUR;
const MOST_CODES_PER_USER = 50;
const LONGEST_STATE = 2000;

/** Sends the user to the consent page. Faults go back to the application, unless it is its address that is in doubt. */
export function startAuthorization(call: AccountCall): Response {
  const redirect = (address: string) => new Response(null, { status: 302, headers: { Location: address } });
  const consentPage = redirect(call.baseUrl + CONSENT_PATH + new URL(call.request.url).search);
  let application: StoredApplication | undefined;
  try {
    application = readApplication(call);
    readRequest(call, application);
    return consentPage;
  } catch (error) {
    if (application && error instanceof OAuthError) {
      return redirect(answerAddress(call, application, { error: error.code, error_description: error.message }));
    }
    // That page says what is wrong, in the portal's own look.
    if (call.request.headers.get('Accept')?.includes('text/html')) return consentPage;
    throw error;
  }
}

export function describeConsent(call: AccountCall): Response {
  const application = readApplication(call);
  readRequest(call, application);
  signedInWithPassword(call);
  const { name, redirect_uri, user } = application;
  return reply({ name, redirect_uri, owner: call.services.users.withId(user)!.username } satisfies Consent);
}

/** Gives the address to send the user to. */
export async function answerConsent(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const { id: user } = signedInWithPassword(call);
  const application = readApplication(call);
  const request = readRequest(call, application);
  const { allow } = await readInput(call, { allow: v.boolean('must be true or false.') });
  if (!allow) return reply({ redirect: answerAddress(call, application, { error: 'access_denied' }) });

  const code = randomText(CODE_LENGTH);
  const created = Date.now();
  await store.write(() => [
    ...store.removals('codes', (other) => other.user === user).slice(0, 1 - MOST_CODES_PER_USER),
    ['codes', hashOf(code), { ...request, user, created, expires: created + CODE_LIFETIME }],
  ]);
  return reply({ redirect: answerAddress(call, application, { code }) });
}

function readApplication({ parameters, services }: AccountCall): StoredApplication {
  const application = findApplication(services, required(parameters, 'client_id'));
  if (!application) throw new ApiError('bad-request', 'No application has this client_id.');
  if (required(parameters, 'redirect_uri') === application.redirect_uri) return application;
  throw new ApiError('bad-request', 'The redirect_uri is not exactly the one that the application registered.');
}

function readRequest({ parameters }: AccountCall, { type }: StoredApplication) {
  if (required(parameters, 'response_type') !== 'code') {
    throw new OAuthError('unsupported_response_type', 'response_type must be code.');
  }
  checkScope(parameters);
  const state = single(parameters, 'state');
  const challenge = single(parameters, 'code_challenge');
  if (state && state.length > LONGEST_STATE) throw new OAuthError('invalid_request', 'state is too long.');
  if (challenge === undefined && type === 'public') {
    throw new OAuthError('invalid_request', 'A public application must send a code_challenge (PKCE).');
  }
  if (
    challenge !== undefined &&
    !(single(parameters, 'code_challenge_method') === 'S256' && /^[\w-]{43}$/.test(challenge))
  ) {
    throw new OAuthError('invalid_request', 'code_challenge must be a SHA-256 hash, with code_challenge_method=S256.');
  }
  return { client: required(parameters, 'client_id'), state, challenge };
}

function answerAddress(
  { parameters }: AccountCall,
  application: StoredApplication,
  answer: Record<string, string>,
): string {
  const address = new URL(application.redirect_uri);
  const state = parameters.text('state');
  for (const [name, value] of Object.entries(state ? { ...answer, state } : answer))
    address.searchParams.set(name, value);
  return address.href;
}
