export type ErrorKind =
  /** The request is wrong: a malformed query, an unknown field, a limit passed. */
  | 'bad-request'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  /** The day's calls are spent. */
  | 'quota'
  /** A data file is missing, out of reach or unreadable. */
  | 'file'
  | 'server'
  /** The reply is not what the API sends, such as an HTML page. */
  | 'bad-reply'
  | 'timeout'
  | 'offline'
  /** No reply came, though the browser is online: the host is down or blocks cross-origin requests. */
  | 'network'
  /** The page's own markup is incomplete or malformed. */
  | 'settings';

/** The JSON body of a failed request. A portal may send only `error`, or no JSON at all. */
export interface ErrorBody {
  readonly error: string;
  readonly errorcode?: number;
  readonly reset_time?: string;
  /** From our backend: the `q` that is malformed, and the index of the character at fault. */
  readonly query?: string;
  readonly position?: number;
}

export interface ErrorDetails {
  readonly status?: number;
  readonly errorcode?: number;
  readonly resetsAt?: Date;
  readonly query?: string;
  readonly position?: number;
  readonly cause?: unknown;
}

const STATUS_OF_KIND: Readonly<Partial<Record<ErrorKind, number>>> = {
  'bad-request': 400,
  unauthorized: 401,
  forbidden: 403,
  'not-found': 404,
  timeout: 408,
  file: 424,
  quota: 429,
  server: 500,
};

/** Every failure that the backend answers with, the client rejects with, or a widget shows. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly kind: ErrorKind;
  /** The HTTP status, where there is one. */
  readonly status: number | undefined;
  /** The portal's own code for the error. */
  readonly errorcode: number | undefined;
  /** When a spent quota is renewed. */
  readonly resetsAt: Date | undefined;
  /** The malformed query text, and the index in it of the character at fault. */
  readonly query: string | undefined;
  readonly position: number | undefined;

  constructor(kind: ErrorKind, message: string, details: ErrorDetails = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.kind = kind;
    this.status = details.status ?? STATUS_OF_KIND[kind];
    this.errorcode = details.errorcode;
    this.resetsAt = details.resetsAt;
    this.query = details.query;
    this.position = details.position;
  }
}

export function kindOfStatus(status: number): ErrorKind {
  if (status === 504) return 'timeout';
  const known = Object.entries(STATUS_OF_KIND).find(([, knownStatus]) => knownStatus === status);
  if (known) return known[0] as ErrorKind;
  return status >= 400 && status < 500 ? 'bad-request' : 'server';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
