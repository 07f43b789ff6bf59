import { ApiError } from '../../protocol/errors.js';
import { MAX_BODY_BYTES } from '../../protocol/limits.js';

interface NumberLimits {
  readonly min?: number;
  readonly max?: number;
}

/** A request's parameters. Empty ones count as absent, and a malformed one is refused by name. */
export class RequestParameters {
  readonly #values = new Map<string, string[]>();

  constructor(entries: Iterable<readonly [string, string]>) {
    for (const [key, given] of entries) {
      // Portal links write `disjunctive.kind` with no value to mean true.
      const value = given === '' && key.startsWith('disjunctive.') ? 'true' : given;
      if (value === '') continue;
      const values = this.#values.get(key);
      if (values) values.push(value);
      else this.#values.set(key, [value]);
    }
  }

  entries(): (readonly [string, string])[] {
    return [...this.#values].flatMap(([key, values]) => values.map((value) => [key, value] as const));
  }

  without(dropped: string): RequestParameters {
    return new RequestParameters(this.entries().filter(([key]) => key !== dropped));
  }

  /** The last value given. */
  text(key: string): string | undefined {
    return this.#values.get(key)?.at(-1);
  }

  all(key: string): readonly string[] {
    return this.#values.get(key) ?? [];
  }

  /** The items of a parameter that may be repeated, comma-separated or both. */
  list(key: string): string[] {
    const items = this.all(key).flatMap((value) => value.split(','));
    return [...new Set(items.map((item) => item.trim()))].filter(Boolean);
  }

  /** For the prefix `refine`, the values of every `refine.NAME`, by name. */
  family(prefix: string): Map<string, readonly string[]> {
    const members = [...this.#values].filter(([key]) => key.startsWith(`${prefix}.`));
    return new Map(members.map(([key, values]) => [key.slice(prefix.length + 1), values]));
  }

  flag(key: string, fallback = false): boolean {
    const text = this.text(key);
    if (text === undefined) return fallback;
    if (/^(true|1|on|yes)$/i.test(text)) return true;
    if (/^(false|0|off|no)$/i.test(text)) return false;
    throw new ApiError('bad-request', `"${key}" must be true or false, not "${text}".`);
  }

  number(key: string, { min = -Infinity, max = Infinity }: NumberLimits = {}): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const value = text.trim() === '' ? NaN : Number(text);
    if (!Number.isFinite(value)) throw new ApiError('bad-request', `"${key}" must be a number, not "${text}".`);
    if (value < min) throw new ApiError('bad-request', `"${key}" must be at least ${min}, not ${text}.`);
    if (value > max) throw new ApiError('bad-request', `"${key}" must be at most ${max}, not ${text}.`);
    return value;
  }

  integer(key: string, limits?: NumberLimits): number | undefined {
    const value = this.number(key, limits);
    if (value === undefined || Number.isInteger(value)) return value;
    throw new ApiError('bad-request', `"${key}" must be a whole number, not ${value}.`);
  }

  /** One of the given lower-case words, in any case. */
  choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const chosen = choices.find((choice) => choice === text.toLowerCase());
    if (chosen !== undefined) return chosen;
    throw new ApiError('bad-request', `"${key}" must be one of ${choices.join(', ')}, not "${text}".`);
  }
}

export async function readParameters(request: Request, url: URL): Promise<RequestParameters> {
  if (request.method !== 'POST') return new RequestParameters(url.searchParams);
  const body = await readBody(request);
  if (body !== '' && /json|multipart/i.test(request.headers.get('Content-Type') ?? '')) {
    const message = 'Send the parameters of a POST as application/x-www-form-urlencoded.';
    throw new ApiError('bad-request', message, { status: 415 });
  }
  return new RequestParameters([...url.searchParams, ...new URLSearchParams(body)]);
}

/** Reads a request's body as text, giving up as soon as it passes the limit. */
export async function readBody(request: Request): Promise<string> {
  const checkSize = (bytes: number) => {
    if (bytes <= MAX_BODY_BYTES) return;
    const message = `The request's body is over the limit of ${MAX_BODY_BYTES / 1e6} MB.`;
    throw new ApiError('bad-request', message, { status: 413 });
  };
  checkSize(Number(request.headers.get('Content-Length')) || 0);

  // Firefox gives a request no `body` stream.
  const reader = (request.body ?? (await request.blob()).stream()).getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.length;
    checkSize(bytes);
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}
