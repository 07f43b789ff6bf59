import * as v from 'valibot';
import { LONGEST } from '../../../protocol/account.js';
import { ApiError } from '../../../protocol/errors.js';
import type { Arrival } from '../../backend.js';
import type { PortalView } from '../../portal/portal.js';
import { readBody } from '../../routes/parameters.js';
import { JSON_TYPE } from '../../routes/replies.js';
import type { Call, Route } from '../../routes/route.js';
import type { Caller } from '../identity/identify.js';
import { isFromOtherSite } from '../identity/other-sites.js';
import type { User } from '../identity/users.js';
import type { Services } from '../services.js';

export interface AccountCall extends Arrival, Pick<Call, 'parameters' | 'segments'> {
  readonly services: Services;
  readonly caller: Caller | undefined;
  /** Rejects for an anonymous caller of a private portal. */
  readonly view: () => Promise<PortalView>;
}

export interface AccountRoute extends Omit<Route, 'handle'> {
  /** Its credentials are not a user's, or not yet: it is given no caller. */
  readonly checksCredentials?: boolean;
  readonly serve: (call: AccountCall) => Response | Promise<Response>;
}

export function signedIn(call: AccountCall): User {
  const { caller, request } = call;
  if (!caller) throw new ApiError('unauthorized', 'Sign in first.');
  if (request.method !== 'POST') return caller.user;
  // Keys end up in addresses, pages and logs.
  if (caller.by === 'key') throw new ApiError('forbidden', 'An API key can only read. Sign in with a password.');
  if (caller.by !== 'token') refuseOtherSites(call);
  return caller.user;
}

/** For whatever makes or shows credentials: a leaked key or token must not be able to outlive its revocation. */
export function signedInWithPassword(call: AccountCall): User {
  const user = signedIn(call);
  if (call.caller?.by === 'cookie' || call.caller?.by === 'password') return user;
  throw new ApiError('forbidden', 'This takes a sign-in with a password. A key or a token is not enough.');
}

export function refuseOtherSites(call: AccountCall): void {
  if (isFromOtherSite(call)) throw new ApiError('forbidden', 'This can be done only from the portal’s own pages.');
}

export function reply(value: object = { status: 'OK' }, init: ResponseInit = {}): Response {
  const response = new Response(JSON.stringify(value), init);
  response.headers.set('Content-Type', JSON_TYPE);
  return response;
}

export async function readJson(request: Request): Promise<unknown> {
  const text = await readBody(request);
  try {
    return JSON.parse(text || '{}');
  } catch {
    // The parser's own message would quote the body, which may hold a password.
    throw new ApiError('bad-request', 'The request’s body is not valid JSON.');
  }
}

/** Reads a JSON object. Each schema's messages complete a sentence that starts with the key. */
export async function readInput<Entries extends v.ObjectEntries>(
  { request }: AccountCall,
  entries: Entries,
): Promise<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const result = v.safeParse(v.object(entries, 'is missing.'), await readJson(request));
  if (result.success) return result.output;
  const key = v.getDotPath(result.issues[0]);
  throw new ApiError('bad-request', key ? `"${key}" ${result.issues[0].message}` : 'Send a JSON object.');
}

type TextSchema = v.GenericSchema<string, string>;

export const anyText = (longest: number): TextSchema =>
  v.pipe(v.string('must be a text.'), v.trim(), v.maxLength(longest, `may have at most ${longest} characters.`));

export const filledText = (longest: number = LONGEST.name): TextSchema =>
  v.pipe(anyText(longest), v.nonEmpty('must not be empty.'));

export function checkRoom(count: number, most: number, what: string): void {
  if (count >= most) throw new ApiError('bad-request', `There may be at most ${most} ${what}. Remove one first.`);
}

export const isoTime = (instant: number): string => new Date(instant).toISOString();
