import { ApiError, messageOf, type ErrorBody } from '../../protocol/errors.js';
import type { RequestParameters } from './parameters.js';

export const JSON_FORMATS = ['json', 'jsonp'] as const;
export const JSON_TYPE = 'application/json; charset=utf-8';
export const SCRIPT_TYPE = 'application/javascript; charset=utf-8';

const CALLBACK_NAME = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*|\[\d+\])*$/;
const MAX_CALLBACK_LENGTH = 128;

const ALLOWED_HEADERS = [
  'Accept',
  'Authorization',
  'Content-Type',
  'Origin',
  'X-Requested-With',
  'ODS-API-Analytics-App',
  'ODS-API-Analytics-Embed-Type',
  'ODS-API-Analytics-Embed-Referrer',
  'ODS-Widgets-Version',
  'OData-Version',
  'OData-MaxVersion',
  'Prefer',
];

/** The name of the function that a JSONP request wants called, checked so that it cannot carry script. */
export function callbackName(parameters: RequestParameters): string | undefined {
  const name = parameters.text('callback');
  if (name === undefined) {
    if (!/jsonp$/i.test(parameters.text('format') ?? '')) return undefined;
    throw new ApiError('bad-request', 'JSONP needs a "callback" parameter.');
  }
  if (name.length <= MAX_CALLBACK_LENGTH && CALLBACK_NAME.test(name)) return name;
  throw new ApiError('bad-request', '"callback" must be the name of a function, such as show or app.show.');
}

/** Answers with a value, honouring `callback` and `pretty_print`. */
export function jsonReply(value: unknown, parameters: RequestParameters): Response {
  const callback = callbackName(parameters);
  const json = JSON.stringify(value, undefined, parameters.flag('pretty_print') ? 2 : undefined);
  return new Response(callback ? `${callback}(${json})` : json, {
    headers: { 'Content-Type': callback ? SCRIPT_TYPE : JSON_TYPE },
  });
}

export function asApiError(thrown: unknown): ApiError {
  return thrown instanceof ApiError ? thrown : new ApiError('server', `The backend failed: ${messageOf(thrown)}`);
}

export function errorReply(thrown: unknown): Response {
  const { message, errorcode, query, position, resetsAt, status = 500 } = asApiError(thrown);
  const body: ErrorBody = { error: message, errorcode, query, position, reset_time: resetsAt?.toISOString() };
  return new Response(JSON.stringify(body), { status, headers: { 'Content-Type': JSON_TYPE } });
}

/** A name that is not plain ASCII is given twice, as RFC 6266 advises. */
export function contentDisposition(filename: string, use: 'attachment' | 'inline' = 'attachment'): string {
  const plain = filename.replace(/[^\w.@-]/g, '_');
  if (plain === filename) return `${use}; filename="${plain}"`;
  const bytes = Array.from(new TextEncoder().encode(filename), (byte) => `%${byte.toString(16).padStart(2, '0')}`);
  return `${use}; filename="${plain}"; filename*=UTF-8''${bytes.join('')}`;
}

export function preflightReply(): Response {
  return new Response(null, {
    status: 204,
    headers: {
      'Access-Control-Allow-Methods': 'POST, GET, OPTIONS',
      'Access-Control-Allow-Headers': ALLOWED_HEADERS.join(', '),
      'Access-Control-Max-Age': '1000',
    },
  });
}

/** Adds the headers that every reply carries. */
export function withCors(response: Response): Response {
  const { headers } = response;
  headers.set('Access-Control-Allow-Origin', '*');
  headers.append('Access-Control-Expose-Headers', 'Content-Disposition, ODS-Analyze-Truncated, OData-Version');
  headers.set('X-Content-Type-Options', 'nosniff');
  if (!headers.has('Cache-Control')) headers.set('Cache-Control', 'no-cache, no-store, max-age=0, must-revalidate');
  return response;
}
