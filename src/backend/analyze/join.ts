import type { Field } from '../../protocol/dataset.js';
import { bucketsOf, oneGroup } from '../query/grouping.js';
import { allRows } from '../query/rows.js';
import { recordId } from '../table/record-ids.js';
import { fieldsReader, type RecordView } from '../table/records.js';
import type { Table } from '../table/table.js';
import { fieldAxis, type Axis } from './axes.js';
import { subdivide } from './dimension.js';

/**
 * Groups by a key, and presents each group as the records of another dataset that have the same key. Keys compare as
 * they are written, so the number 75 matches the text "75". A key with no match gives an empty list.
 */
export function joinAxis(table: Table, localKey: Field, remote: RecordView, remoteKey: Field): Axis {
  const { description, table: remoteTable } = remote.dataset;
  const { dimension } = fieldAxis(remoteTable, remoteKey).levels[0]!;
  const { grouping, values } = subdivide(oneGroup(allRows(remoteTable)), dimension);
  const rowsOf = bucketsOf(grouping);
  const rowsByKey = new Map(values.map((value, group) => [String(dimension.labelOf(value)), rowsOf(group)]));

  const readFields = fieldsReader(remote);
  const readRecord = (row: number) => ({
    datasetid: description.datasetid,
    recordid: recordId(remoteTable, row),
    fields: readFields(row),
  });
  return {
    ...fieldAxis(table, localKey),
    present: ([key]) => Array.from(rowsByKey.get(String(key)) ?? [], readRecord),
  };
}
