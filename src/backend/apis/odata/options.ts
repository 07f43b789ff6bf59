import { ApiError } from '../../../protocol/errors.js';
import { RequestParameters } from '../../routes/parameters.js';
import type { Call } from '../../routes/route.js';
import { negotiate } from '../publishing.js';

const SUPPORTED = ['$filter', '$search', '$select', '$orderby', '$top', '$skip', '$skiptoken', '$count', '$format'];
const UNSUPPORTED = ['$expand', '$apply', '$compute', '$levels', '$index', '$deltatoken', '$inlinecount', '$id'];

export const notImplemented = (message: string): ApiError => new ApiError('bad-request', message, { status: 501 });

/** How the reply is to be written. */
export interface Format {
  readonly mediaType: string;
  readonly hasFullMetadata: boolean;
  /** Whole numbers go as text, for clients that would lose their digits. */
  readonly quotesIntegers: boolean;
}

/** Reads the system query options, whose `$` and case OData 4.01 lets a client leave aside. */
export function readOptions({ parameters }: Call): RequestParameters {
  const entries = parameters.entries().flatMap(([key, value]) => {
    const name = key.toLowerCase().replace(/^\$?/, '$');
    if (UNSUPPORTED.includes(name)) throw notImplemented(`${name} is not supported.`);
    if (SUPPORTED.includes(name)) return [[name, value] as const];
    if (!key.startsWith('$')) return [];
    throw new ApiError('bad-request', `There is no option ${key}. The options are ${SUPPORTED.join(', ')}.`);
  });
  const options = new RequestParameters(entries);
  const repeated = SUPPORTED.find((name) => options.all(name).length > 1);
  if (repeated) throw new ApiError('bad-request', `${repeated} may be given only once.`);
  return options;
}

/** Refuses the options that mean nothing for a resource, rather than ignore them. */
export function allowOnly(options: RequestParameters, ...allowed: string[]): void {
  const [name] = options.entries().find(([key]) => key !== '$format' && !allowed.includes(key)) ?? [];
  if (name) throw new ApiError('bad-request', `${name} does not apply to this resource.`);
}

export function checkVersion({ request: { headers } }: Call): void {
  const versionIn = (name: string) => parseFloat(headers.get(name) ?? '');
  if (versionIn('OData-MaxVersion') < 4 || versionIn('OData-Version') < 4 || versionIn('OData-MinVersion') > 4) {
    throw new ApiError('bad-request', 'This service speaks OData 4.0 only.');
  }
}

export function readFormat({ request }: Call, options: RequestParameters): Format {
  const asked = options.text('$format')?.replace(/^json\b/i, 'application/json') ?? request.headers.get('Accept');
  if (!negotiate(asked, ['application/json'])) {
    throw new ApiError('bad-request', 'This service answers in JSON only. Ask for $format=json.', { status: 406 });
  }
  const preferred = asked?.split(',').find((item) => /application\/json/i.test(item)) ?? '';
  const hasFullMetadata = /metadata=full/i.test(preferred);
  const quotesIntegers = /IEEE754Compatible=true/i.test(preferred);
  const settings = `odata.metadata=${hasFullMetadata ? 'full' : 'minimal'};IEEE754Compatible=${String(quotesIntegers)}`;
  return { mediaType: `application/json;${settings};charset=utf-8`, hasFullMetadata, quotesIntegers };
}
