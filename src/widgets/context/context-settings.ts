import { ApiError } from '../../protocol/errors.js';
import { Query, type Parameters } from '../../protocol/query.js';
import { evaluate } from '../../template/expression.js';
import { isOn } from '../../ui/attributes.js';
import type { Access, StatedSource } from './sources.js';

const SHORTEST_REFRESH_DELAY = 10_000;

export interface ContextSettings {
  readonly source: StatedSource;
  readonly access?: Access;
  readonly datasetId?: string;
  /** The dataset's description as JSON, which saves looking it up. */
  readonly schema?: string;
  /** The starting query. */
  readonly query?: Query;
  /** The same as the markup wrote it, with its numbers and lists. */
  readonly parameters?: Parameters;
  readonly urlSync?: boolean;
  /** Milliseconds between reloads. */
  readonly refreshDelay?: number;
  /** What is wrong with the markup. Widgets show it in place of data. */
  readonly fault?: unknown;
}

/** Reads one context's settings. `read` takes an attribute's name without the `NAME-` prefix. */
export function readSettings(read: (name: string) => string | undefined, lang: string): ContextSettings {
  try {
    const delay = Number(read('refresh-delay'));
    const parameters = readParameters(read('parameters'));
    const sort = read('sort');
    return {
      source: { domain: read('domain'), portal: read('portal'), src: read('src') },
      access: { apikey: read('apikey'), source: read('source'), lang },
      datasetId: read('dataset')?.trim(),
      schema: read('dataset-schema')?.replace(/\\([{}])/g, '$1'),
      query: Query.from({ ...parameters, ...(sort && { sort }) }),
      parameters,
      urlSync: isOn(read('urlsync')),
      refreshDelay: delay > 0 ? Math.max(delay, SHORTEST_REFRESH_DELAY) : undefined,
    };
  } catch (fault) {
    return { source: {}, fault };
  }
}

function readParameters(literal = ''): Parameters {
  const parameters = evaluate(literal) ?? {};
  if (typeof parameters !== 'object' || Array.isArray(parameters)) {
    throw new ApiError('settings', `Parameters are written like {'q': 'text'}, but these are ${literal}.`);
  }
  return parameters as Parameters;
}
