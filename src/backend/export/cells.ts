// What the formats write for one record.

import type { Field } from '../../protocol/dataset.js';
import { datePrecision } from '../../protocol/fields.js';
import type { Geometry } from '../../protocol/geometry.js';
import { isWebAddress } from '../addresses.js';
import { defaultPlaceFields, geometryAt, geometryTypeAt } from '../geo/places.js';
import { dictionaryValue } from '../table/dictionary.js';
import { fileId } from '../table/file-value.js';
import { readerOf, type RecordView } from '../table/records.js';
import { columnOf } from '../table/schema.js';
import type { Export } from './export.js';
import { datasetApiUrl } from './links.js';

/** Gives a row's shape, or else its point, whichever fields were asked for. */
export function geometryReader(view: RecordView): (row: number) => Geometry | undefined {
  const { table } = view.dataset;
  const readers = defaultPlaceFields(table).map((field) => {
    const column = columnOf(table, field, 'point', 'shape');
    if (column.kind === 'shape') return readerOf(view, field) as (row: number) => Geometry | undefined;
    return (row: number) => (geometryTypeAt(column, row) ? geometryAt(column, row) : undefined);
  });
  return (row) => readers[0]?.(row) ?? readers[1]?.(row);
}

/** The fields that go beside the geometry: all but the shape that it is. */
export function attributeFields({ dataset, fields }: RecordView): Field[] {
  const shape = dataset.table.fields.find(({ type }) => type === 'geo_shape');
  return fields.filter((field) => field !== shape);
}

/** Gives a value as flat formats write it: `lat,lon`, a shape's GeoJSON, a file's address. A missing one is ''. */
export function textReader(job: Export, field: Field): (row: number) => string {
  if (field.type === 'file') {
    const { codes, dictionary } = columnOf(job.dataset.table, field, 'text');
    return (row) => (codes[row] === 0 ? '' : fileUrl(job, dictionaryValue(dictionary, codes[row]!)));
  }
  const read = readerOf(job, field);
  return (row) => {
    const value = read(row) ?? '';
    if (typeof value !== 'object') return String(value);
    return Array.isArray(value) ? value.join() : JSON.stringify(value);
  };
}

/** Names a record by the field that titles its popup, or else by its first text. */
export function titleReader(job: Export): (row: number) => string {
  const chosen = job.dataset.description.extra_metas?.visualization?.map_tooltip_title;
  const { fields } = job;
  const field =
    fields.find(({ name }) => name === chosen) ??
    fields.find(({ name }) => name === 'name' || name === 'title') ??
    fields.find(({ type }) => type === 'text');
  return field ? textReader(job, field) : () => '';
}

export function headerOf({ parameters }: Export, { name, label }: Field): string {
  return parameters.flag('use_labels_for_header') ? label : name;
}

/** A date that is known only to its year or month must not gain a day. */
export function isWholeDay(field: Field): boolean {
  return field.type === 'date' && datePrecision(field) !== 'year' && datePrecision(field) !== 'month';
}

function fileUrl({ baseUrl, dataset }: Export, path: string): string {
  if (isWebAddress(path)) return path;
  return `${datasetApiUrl(baseUrl, dataset.description.datasetid)}files/${fileId(path)}/`;
}
