import type { DatasetName } from '../../../protocol/account.js';
import { ApiError } from '../../../protocol/errors.js';
import { noSuchDataset } from '../../portal/file-portal.js';
import { isPublisher } from '../access/grants.js';
import type { User } from '../identity/users.js';
import type { AccountCall } from './account-call.js';

export type DatasetNames = ReadonlyMap<string, DatasetName>;

/** By id, the datasets that the caller may see. Whatever concerns another is left out of every answer. */
export async function visibleDatasets(call: AccountCall): Promise<DatasetNames> {
  const catalog = await (await call.view()).catalog();
  return new Map(catalog.map(({ datasetid: id, metas }) => [id, { id, title: metas.title ?? id }]));
}

export async function visibleDataset(call: AccountCall, id = call.segments.dataset ?? ''): Promise<DatasetName> {
  const dataset = (await visibleDatasets(call)).get(id);
  if (dataset) return dataset;
  throw noSuchDataset(id, (await call.view()).readings());
}

export async function publishedDataset(call: AccountCall, user: User): Promise<DatasetName> {
  const dataset = await visibleDataset(call);
  if (isPublisher(call.services.files.entryOf(dataset.id), user)) return dataset;
  throw new ApiError('forbidden', `Only a publisher of "${dataset.id}" may do this.`);
}
