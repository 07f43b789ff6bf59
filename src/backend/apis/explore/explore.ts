import type { ErrorKind } from '../../../protocol/errors.js';
import { serveAsset } from '../../routes/assets.js';
import { JSON_TYPE, asApiError, errorReply } from '../../routes/replies.js';
import type { Call, Handler } from '../../routes/route.js';
import * as catalog from './catalog.js';
import { exportRecords, listRecordExports } from './exports.js';
import type { ExplorePath } from './paths.js';
import { listRecordFacets, listRecords, lookUpRecord } from './records.js';

const HANDLERS: Readonly<Record<ExplorePath, Handler>> = {
  '': catalog.listCatalogLinks,
  '/facets': catalog.listCatalogFacets,
  '/exports': catalog.listCatalogExports,
  '/exports/:format': catalog.exportCatalog,
  '/datasets': catalog.listDatasets,
  '/datasets/:dataset': catalog.lookUpDataset,
  '/datasets/:dataset/records': listRecords,
  '/datasets/:dataset/records/:record': lookUpRecord,
  '/datasets/:dataset/facets': listRecordFacets,
  '/datasets/:dataset/exports': listRecordExports,
  '/datasets/:dataset/exports/:format': exportRecords,
  '/datasets/:dataset/attachments': catalog.listAttachments,
  '/datasets/:dataset/attachments/:asset': serveAsset('attachment'),
  '/datasets/:dataset/files/:asset': serveAsset('file'),
};

const ERROR_CODES: Readonly<Partial<Record<ErrorKind, string>>> = {
  'bad-request': 'InvalidRESTParameterError',
  'not-found': 'NotFoundResource',
  unauthorized: 'Unauthorized',
  forbidden: 'Forbidden',
  file: 'UnreadableFile',
};

export async function answer(call: Call, path: ExplorePath): Promise<Response> {
  return HANDLERS[path](call);
}

export function refuse(thrown: unknown): Response {
  const error = asApiError(thrown);
  if (error.kind === 'quota') return errorReply(error);
  const { message, query, position, status = 500 } = error;
  const code = query === undefined ? (ERROR_CODES[error.kind] ?? 'InternalError') : 'ODSQLError';
  const body = JSON.stringify({ error_code: code, message, query, position });
  return new Response(body, { status, headers: { 'Content-Type': JSON_TYPE } });
}
