import { ApiError } from '../../../protocol/errors.js';
import { asApiError } from '../../routes/replies.js';
import type { RequestParameters } from '../../routes/parameters.js';
import { reply } from '../routes/account-call.js';

export const SCOPE = 'all';

/** A refusal with one of the codes of RFC 6749. */
export class OAuthError extends ApiError {
  readonly code: string;

  constructor(code: string, message: string) {
    super(code === 'invalid_client' ? 'unauthorized' : 'bad-request', message);
    this.code = code;
  }
}

export function oauthErrorReply(thrown: unknown): Promise<Response> {
  const { message, status = 500 } = asApiError(thrown);
  const error = thrown instanceof OAuthError ? thrown.code : status < 500 ? 'invalid_request' : 'server_error';
  return Promise.resolve(reply({ error, error_description: message }, { status }));
}

/** A parameter given twice could be read one way by the application and another way here. */
export function single(parameters: RequestParameters, name: string): string | undefined {
  if (new Set(parameters.all(name)).size > 1)
    throw new OAuthError('invalid_request', `${name} may be given only once.`);
  return parameters.text(name);
}

export function required(parameters: RequestParameters, name: string): string {
  const value = single(parameters, name);
  if (value === undefined) throw new OAuthError('invalid_request', `${name} is missing.`);
  return value;
}

/** The portal user guide says `scopes` where the standard says `scope`. */
export function checkScope(parameters: RequestParameters): void {
  const asked = [...parameters.all('scope'), ...parameters.all('scopes')].flatMap((list) => list.trim().split(/\s+/));
  if (asked.some((scope) => scope !== SCOPE)) throw new OAuthError('invalid_scope', `The only scope is ${SCOPE}.`);
}
