import type { ErrorKind } from '../../../protocol/errors.js';
import { serveAsset } from '../../routes/assets.js';
import { JSON_TYPE, asApiError, errorReply } from '../../routes/replies.js';
import type { Call, Handler } from '../../routes/route.js';
import * as catalog from './catalog.js';
import { exportRecords, listRecordExports } from './exports.js';
import type { ExplorePath } from './paths.js';
import { listRecordFacets, listRecords, lookUpRecord } from './records.js';

const HANDLERS: Readonly<Record<ExplorePath, Handler>> = {
  '': catalog.listRootLinks,
  '/catalog': catalog.listCatalogLinks,
  '/catalog/facets': catalog.listCatalogFacets,
  '/catalog/exports': catalog.listCatalogExports,
  '/catalog/exports/:format': catalog.exportCatalog,
  '/catalog/datasets': catalog.listDatasets,
  '/catalog/datasets/:dataset': catalog.lookUpDataset,
  '/catalog/datasets/:dataset/records': listRecords,
  '/catalog/datasets/:dataset/records/:record': lookUpRecord,
  '/catalog/datasets/:dataset/facets': listRecordFacets,
  '/catalog/datasets/:dataset/exports': listRecordExports,
  '/catalog/datasets/:dataset/exports/:format': exportRecords,
  '/catalog/datasets/:dataset/attachments': catalog.listAttachments,
  '/catalog/datasets/:dataset/attachments/:asset': serveAsset('attachment'),
  '/catalog/datasets/:dataset/files/:asset': serveAsset('file'),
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
