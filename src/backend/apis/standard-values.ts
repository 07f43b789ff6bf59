import type { Field } from '../../protocol/dataset.js';
import { textReader } from '../export/cells.js';
import type { LoadedDataset } from '../portal/portal.js';
import { NO_ROWS } from '../query/rows.js';
import type { Call } from '../routes/route.js';
import { TimeZone } from '../table/time-zone.js';
import { valueReader, type ValueReader } from '../table/values.js';

/** Gives values as XML Schema and OData want them: whole dates, times in UTC, and a file as its address. */
export function standardReader({ baseUrl, parameters }: Call, dataset: LoadedDataset, field: Field): ValueReader {
  const zone = TimeZone.utc;
  if (field.type === 'file') {
    const readAddress = textReader({ dataset, fields: [field], zone, rows: NO_ROWS, parameters, baseUrl }, field);
    return (row) => readAddress(row) || undefined;
  }
  const read = valueReader(dataset.table, { ...field, annotations: [] }, zone);
  return field.type === 'datetime' ? (row) => (read(row) as string | undefined)?.replace('+00:00', 'Z') : read;
}
