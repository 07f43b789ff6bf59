import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isGeographic } from '../../protocol/fields.js';
import type { Geometry } from '../../protocol/geometry.js';
import { columnOf, requireField } from '../table/schema.js';
import type { PointColumn, ShapeColumn, Table } from '../table/table.js';

export type PlaceColumn = PointColumn | ShapeColumn;

/** The fields that place a record, by preference: its shape, or else its point. None if the table has neither. */
export function defaultPlaceFields({ fields }: Pick<Table, 'fields'>): Field[] {
  return ['geo_shape', 'geo_point_2d'].flatMap((type) => fields.find((field) => field.type === type) ?? []);
}

/** The default fields or the named one, refusing a table that has no places. */
export function placeFields(table: Pick<Table, 'fields'>, name?: string): Field[] {
  const fields = name === undefined ? defaultPlaceFields(table) : [requireField(table, name)].filter(isGeographic);
  if (fields.length > 0) return fields;
  const subject = name === undefined ? 'This dataset' : `The field "${name}"`;
  throw new ApiError('bad-request', `${subject} holds no points or shapes.`);
}

export function placeColumns(table: Table, fields: readonly Field[]): PlaceColumn[] {
  return fields.map((field) => columnOf(table, field, 'point', 'shape'));
}

export function geometryTypeAt(column: PlaceColumn, row: number): Geometry['type'] | undefined {
  if (column.kind === 'shape') return column.geometries[row]?.type;
  return Number.isNaN(column.latitudes[row]) ? undefined : 'Point';
}

/** The first of the columns in which a row has a place. */
export function columnPlacing(columns: readonly PlaceColumn[], row: number): PlaceColumn | undefined {
  return columns.find((column) => geometryTypeAt(column, row) !== undefined);
}

/** The geometry of a row that has one in the column. */
export function geometryAt(column: PlaceColumn, row: number): Geometry {
  if (column.kind === 'shape') return column.geometries[row]!;
  return { type: 'Point', coordinates: [column.longitudes[row]!, column.latitudes[row]!] };
}
