import type { Field } from '../../protocol/dataset.js';
import type { LatLon } from '../../protocol/geometry.js';
import type { DataRecord, FieldValue } from '../../protocol/responses.js';
import type { LoadedDataset } from '../portal/portal.js';
import { parseMetadataDate } from './metadata.js';
import { recordId } from './record-ids.js';
import type { Table } from './table.js';
import type { TimeZone } from './time-zone.js';
import { valueReader, type ValueReader } from './values.js';

/** Which of a dataset's values to give, and how. */
export interface RecordView {
  readonly dataset: LoadedDataset;
  readonly fields: readonly Field[];
  readonly zone: TimeZone;
  /** Stands in for the plain readers, by field name: for simplified shapes, say. */
  readonly readers?: ReadonlyMap<string, ValueReader>;
}

export function readerOf({ dataset, zone, readers }: RecordView, field: Field): ValueReader {
  return readers?.get(field.name) ?? valueReader(dataset.table, field, zone);
}

/** Gives a row's values by field name. A missing value has no key. */
export function fieldsReader(view: RecordView): (row: number) => Record<string, FieldValue> {
  const readers = view.fields.map((field) => ({ name: field.name, read: readerOf(view, field) }));
  return (row) => {
    const values: Record<string, FieldValue> = {};
    for (const { name, read } of readers) {
      const value = read(row);
      if (value !== undefined) values[name] = value;
    }
    return values;
  };
}

export function recordReader(view: RecordView): (row: number) => DataRecord {
  const { description, table } = view.dataset;
  const readFields = fieldsReader(view);
  const readPoint = pointReader(table, view.zone);
  const timestamp = publicationTime(view);
  return (row) => {
    const point = readPoint?.(row) as LatLon | undefined;
    return {
      datasetid: description.datasetid,
      recordid: recordId(table, row),
      fields: readFields(row),
      geometry: point && { type: 'Point', coordinates: [point[1], point[0]] },
      record_timestamp: timestamp,
    };
  };
}

function pointReader(table: Table, zone: TimeZone): ValueReader | undefined {
  const field = table.fields.find(({ type }) => type === 'geo_point_2d');
  return field && valueReader(table, field, zone);
}

/** All the records of a file are published together. */
function publicationTime({ dataset, zone }: RecordView): string | undefined {
  const { data_processed: processed, modified = '' } = dataset.description.metas;
  const instant = parseMetadataDate(typeof processed === 'string' ? processed : modified);
  return Number.isNaN(instant) ? undefined : zone.format(instant).replace('+00:00', 'Z');
}
