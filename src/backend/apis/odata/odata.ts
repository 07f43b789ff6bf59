import { ApiError } from '../../../protocol/errors.js';
import type { RequestParameters } from '../../routes/parameters.js';
import { JSON_TYPE, asApiError } from '../../routes/replies.js';
import type { Call } from '../../routes/route.js';
import { EntitySet } from './entities.js';
import { ODATA_PATH, entitySets, writeMetadata } from './model.js';
import { allowOnly, checkVersion, notImplemented, readFormat, readOptions } from './options.js';

/** `trees`, `trees('…')`, `trees(recordid='…')`, and `trees(…)` as portals write it. */
const RESOURCE = /^([^(]*)(?:\((?:recordid=)?'?([^']*?)'?\))?$/;

export async function answer(call: Call, path: string): Promise<Response> {
  const { method } = call.request;
  if (method !== 'GET' && method !== 'HEAD') {
    const reply = refuse(new ApiError('bad-request', 'This service is read-only.', { status: 405 }));
    reply.headers.set('Allow', 'GET');
    return reply;
  }
  checkVersion(call);
  const options = readOptions(call);
  return versioned(await (path === '/$metadata' ? metadata : answerResource)(call, options));
}

export function refuse(thrown: unknown): Response {
  const { kind, message, position, status = 500 } = asApiError(thrown);
  const place = position === undefined ? '' : ` (At character ${position + 1}.)`;
  const body = { error: { code: status === 501 ? 'not-implemented' : kind, message: message + place } };
  const headers = { 'Content-Type': JSON_TYPE, 'Content-Language': 'en' };
  return versioned(new Response(JSON.stringify(body), { status, headers }));
}

function versioned(reply: Response): Response {
  reply.headers.set('OData-Version', '4.0');
  return reply;
}

async function answerResource(call: Call, options: RequestParameters): Promise<Response> {
  const { dataset: resource, part } = call.segments;
  if (resource === undefined) return serviceDocument(call, options);
  if (resource === '$metadata' && part === undefined) return metadata(call, options);

  const [, name = resource, key] = RESOURCE.exec(resource) ?? [];
  if (name.startsWith('$')) throw notImplemented(`${name} is not supported.`);
  const sets = [...(await entitySets(call))];
  const [setName = name, listed] = sets.find(([other, { datasetid }]) => other === name || datasetid === name) ?? [];
  const set = new EntitySet(call, options, setName, await call.portal.dataset(listed?.datasetid ?? name));

  if (part === '$count' && !key) {
    allowOnly(options, '$filter', '$search', '$orderby', '$select');
    return set.count();
  }
  if (part !== undefined) throw notImplemented(`"${part}" cannot be addressed. Use $select for a property.`);
  if (!key) return set.page();
  allowOnly(options, '$select');
  return set.entity(key);
}

async function serviceDocument(call: Call, options: RequestParameters): Promise<Response> {
  allowOnly(options);
  const headers = { 'Content-Type': readFormat(call, options).mediaType };
  const value = [...(await entitySets(call))].map(([name, { metas }]) => ({
    ...{ name, kind: 'EntitySet', url: encodeURIComponent(name) },
    title: metas.title,
  }));
  const body = { '@odata.context': `${call.baseUrl}${ODATA_PATH}$metadata`, value };
  return new Response(JSON.stringify(body), { headers });
}

async function metadata(call: Call, options: RequestParameters): Promise<Response> {
  allowOnly(options);
  options.choice('$format', ['xml', 'application/xml']);
  const sets = await entitySets(call);
  return new Response(writeMetadata(sets), { headers: { 'Content-Type': 'application/xml; charset=utf-8' } });
}
