import { ApiError, kindOfStatus, type ErrorBody } from '../protocol/errors.js';

/** Reads the time at which a quota is renewed. Portals document an epoch, and send `2024-03-10 00:00:00+00:00`. */
function parseResetTime(text: string | null | undefined): Date | undefined {
  if (!text) return undefined;
  const time = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text.replace(/^(\S+) (?=\d\d:)/, '$1T'));
  return Number.isNaN(time) ? undefined : new Date(time);
}

export async function errorOfResponse(response: Response): Promise<ApiError> {
  const { status, headers } = response;
  const body = ((await response.json().catch(() => null)) ?? {}) as Partial<ErrorBody & { message: string }>;
  const kind = kindOfStatus(status);
  // Explore API v2.1 calls it `message`.
  const stated = body.error ?? body.message;
  const message = typeof stated === 'string' ? stated : `The server answered with status ${status}.`;
  const reset = headers.get('X-RateLimit-Reset') ?? headers.get('X-RateLimit-dataset-Reset');
  return new ApiError(kind, message, {
    status,
    errorcode: body.errorcode,
    query: body.query,
    position: body.position,
    resetsAt: kind === 'quota' ? (parseResetTime(body.reset_time) ?? parseResetTime(reset)) : undefined,
  });
}

/** Names the failure of a request that got no reply, or only part of one. */
export function errorOfSilence(address: string, cause: unknown): ApiError {
  // Node has no `navigator` before version 21, and no `onLine` after.
  const { navigator } = globalThis as { navigator?: { onLine?: boolean } };
  if (navigator?.onLine === false) return new ApiError('offline', 'The device is offline.', { cause });
  return new ApiError('network', `No reply from ${address}: it is down, or refuses other origins (CORS).`, { cause });
}

/** Whether the same request may well succeed a moment later. */
export function isPassing({ kind, status }: ApiError): boolean {
  return kind === 'network' || [500, 502, 503, 504].includes(status ?? 0);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const found = text.trimStart().startsWith('<') ? 'a web page' : 'something else';
    throw new ApiError('bad-reply', `Expected JSON from the API, but got ${found}.`, { cause });
  }
}
