import { ApiError } from '../../protocol/errors.js';
import { findField } from '../../protocol/fields.js';
import type { LoadedDataset } from '../portal/portal.js';
import { collatorFor } from '../query/collation.js';
import { Selection } from '../query/selection.js';
import type { RecordView } from '../table/records.js';
import { requireField } from '../table/schema.js';
import { readCriteria, readZone } from './criteria.js';
import type { RequestParameters } from './parameters.js';
import type { Call } from './route.js';

/** Clients list these among `fields`, though they are no columns. */
const ADDED_KEYS = ['dist', 'recordid', 'record_timestamp', 'geometry'];

/** The dataset that the path names, or else the `dataset` parameter. */
export async function openDataset({ portal, parameters, segments }: Call): Promise<LoadedDataset> {
  const [id, other] = segments.dataset === undefined ? new Set(parameters.all('dataset')) : [segments.dataset];
  if (id === undefined) throw new ApiError('bad-request', 'The "dataset" parameter is missing.');
  if (other !== undefined) throw new ApiError('bad-request', 'Ask for one "dataset" at a time.');
  return portal.dataset(id);
}

export function selectRecords({ table, attributes }: LoadedDataset, parameters: RequestParameters): Selection {
  return new Selection(table, readCriteria(table, parameters, { attributes }));
}

export function readView(dataset: LoadedDataset, parameters: RequestParameters): RecordView {
  const { table } = dataset;
  const names = parameters.list('fields');
  const columns = names.filter((name) => findField(table, name) ?? !ADDED_KEYS.includes(name));
  const fields = names.length > 0 ? columns.map((name) => requireField(table, name)) : table.fields;
  return { dataset, fields, zone: readZone(parameters) };
}

export function readCollator({ description }: LoadedDataset, parameters: RequestParameters): Intl.Collator {
  return collatorFor(parameters.text('lang') ?? description.metas.language);
}
