import type { Field } from '../../protocol/dataset.js';
import type { Geometry, LatLon } from '../../protocol/geometry.js';
import { allocateCodes } from './arrays.js';
import { packDictionary } from './dictionary.js';
import type { Column, Table, TextColumn } from './table.js';

/** A value as its column keeps it: dates are milliseconds since 1970. */
export type Cell = string | number | LatLon | Geometry | undefined;

/** Makes a table from values that are already in memory. */
export function buildTable<Row>(
  fields: readonly Field[],
  rows: readonly Row[],
  cellOf: (row: Row, field: Field) => Cell,
): Table {
  const columnOf = (field: Field) =>
    buildColumn(
      field,
      rows.map((row) => cellOf(row, field)),
    );
  return { rowCount: rows.length, fields, columns: new Map(fields.map((field) => [field.name, columnOf(field)])) };
}

function buildColumn({ type }: Field, cells: readonly Cell[]): Column {
  switch (type) {
    case 'text':
    case 'boolean':
    case 'file':
      return buildTextColumn(cells as (string | undefined)[]);
    case 'geo_shape':
      return { kind: 'shape', geometries: cells.map((cell) => (cell as Geometry | undefined) ?? null) };
    case 'geo_point_2d': {
      const axis = (index: 0 | 1) => Float64Array.from(cells, (cell) => (cell as LatLon | undefined)?.[index] ?? NaN);
      return { kind: 'point', latitudes: axis(0), longitudes: axis(1) };
    }
    default:
      return { kind: 'number', values: Float64Array.from(cells, (cell) => (cell as number | undefined) ?? NaN) };
  }
}

function buildTextColumn(cells: readonly (string | undefined)[]): TextColumn {
  const values = [...new Set(cells)].filter((cell): cell is string => Boolean(cell));
  const codeOf = new Map<string | undefined, number>(values.map((value, index) => [value, index + 1]));
  const codes = allocateCodes(cells.length, values.length);
  cells.forEach((cell, row) => (codes[row] = codeOf.get(cell) ?? 0));
  return { kind: 'text', codes, dictionary: packDictionary(values) };
}
