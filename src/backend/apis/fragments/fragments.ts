import { DataFactory, Writer, type Quad } from 'n3';
import { ApiError } from '../../../protocol/errors.js';
import { MAX_QUERY_LENGTH } from '../../../protocol/limits.js';
import { openDataset } from '../../routes/dataset-call.js';
import type { RequestParameters } from '../../routes/parameters.js';
import { asApiError } from '../../routes/replies.js';
import type { Call } from '../../routes/route.js';
import { negotiate } from '../publishing.js';
import { PAGE_SIZE, POSITIONS, PREFIXES, controlsOf } from './controls.js';
import { Triples, iri, type Value } from './triples.js';

const TURTLE = 'text/turtle';
const MEDIA_TYPES = [TURTLE, 'application/trig', 'application/n-quads'];

/** Hydra's explicit representation: the text in quotes with no escapes, then perhaps a language or a datatype. */
const LITERAL = /^"(.*)"(?:@([a-z][a-z\d-]*)|\^\^<?([^"<>]+)>?)?$/is;

export async function answer(call: Call): Promise<Response> {
  const { request, parameters } = call;
  const mediaType = negotiate(request.headers.get('Accept'), MEDIA_TYPES);
  if (!mediaType) throw new ApiError('bad-request', `The formats are ${MEDIA_TYPES.join(', ')}.`, { status: 406 });
  if (readValue(parameters, 'graph')) throw new ApiError('bad-request', 'A dataset has no named graphs.');
  const [subject, predicate, object] = POSITIONS.map((name) => readValue(parameters, name));
  const page = parameters.integer('page', { min: 1 }) ?? 1;

  const dataset = await openDataset(call);
  const start = (page - 1) * PAGE_SIZE;
  const { total, triples } = new Triples(call, dataset).match({ subject, predicate, object }, start, start + PAGE_SIZE);
  const { datasetid } = dataset.description;
  const controls = controlsOf(call, { datasetid, page, total, hasGraphs: mediaType !== TURTLE });
  return new Response(await serialise([...controls, ...triples], mediaType), {
    headers: { 'Content-Type': `${mediaType}; charset=utf-8`, Vary: 'Accept' },
  });
}

/** The protocol leaves errors to HTTP. */
export function refuse(error: unknown): Response {
  const { message, status = 500 } = asApiError(error);
  return new Response(`${message}\n`, { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' } });
}

function readValue(parameters: RequestParameters, name: string): Value | undefined {
  const text = parameters.text(name);
  if (text === undefined || text.startsWith('?')) return undefined;
  if (text.length > MAX_QUERY_LENGTH) {
    throw new ApiError(
      'bad-request',
      `"${name}" may have at most ${MAX_QUERY_LENGTH.toLocaleString('en')} characters.`,
    );
  }
  const [, value, language, datatype] = LITERAL.exec(text) ?? [];
  if (value !== undefined) return DataFactory.literal(value, datatype ? iri(datatype) : language);
  if (/^<?([a-z][a-z\d+.-]*|_):/i.test(text)) return iri(text.replace(/^<(.*)>$/s, '$1'));
  throw new ApiError('bad-request', `"${name}" must be an IRI, or a literal in double quotes.`);
}

function serialise(quads: Quad[], format: string): Promise<string> {
  const writer = new Writer({ format, prefixes: PREFIXES });
  writer.addQuads(quads);
  return new Promise((resolve) => writer.end((_, text: string) => resolve(text)));
}
