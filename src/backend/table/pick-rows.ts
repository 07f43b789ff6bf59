import { allocateCodes } from './arrays.js';
import { dictionaryValue, packDictionary } from './dictionary.js';
import type { Column, NumberColumn, PointColumn, ShapeColumn, Table, TextColumn } from './table.js';

/**
 * A table of some rows, in the order given. Nothing of the other rows is left in it, not even in a dictionary.
 * Rows past the end of `table` are those of `more`, which has the same fields.
 */
export function pickRows(table: Table, rows: Uint32Array, more: Table = table): Table {
  const pick = <Value>(first: ArrayLike<Value>, second: ArrayLike<Value>) => {
    return (row: number) => (row < table.rowCount ? first[row]! : second[row - table.rowCount]!);
  };
  const pickNumbers = (first: Float64Array, second: Float64Array) => {
    const [numbers, valueAt] = [new Float64Array(rows.length), pick(first, second)];
    for (let at = 0; at < rows.length; at++) numbers[at] = valueAt(rows[at]!);
    return numbers;
  };
  const pickColumn = (column: Column, other: Column): Column => {
    switch (column.kind) {
      case 'text':
        return pickTexts(column, other as TextColumn, rows);
      case 'number':
        return { kind: 'number', values: pickNumbers(column.values, (other as NumberColumn).values) };
      case 'shape':
        return {
          kind: 'shape',
          geometries: Array.from(rows, pick(column.geometries, (other as ShapeColumn).geometries)),
        };
      case 'point':
        return {
          kind: 'point',
          latitudes: pickNumbers(column.latitudes, (other as PointColumn).latitudes),
          longitudes: pickNumbers(column.longitudes, (other as PointColumn).longitudes),
        };
    }
  };
  const columns = [...table.columns].map(
    ([name, column]) => [name, pickColumn(column, more.columns.get(name)!)] as const,
  );
  return { rowCount: rows.length, fields: table.fields, columns: new Map(columns) };
}

function pickTexts(first: TextColumn, second: TextColumn, rows: Uint32Array): TextColumn {
  const codeOf = new Map<string, number>();
  const recoder = ({ codes, dictionary }: TextColumn) => {
    const known = new Uint32Array(dictionary.ends.length);
    return (row: number) => {
      const code = codes[row]!;
      if (code === 0 || known[code] !== 0) return known[code]!;
      const value = dictionaryValue(dictionary, code);
      if (!codeOf.has(value)) codeOf.set(value, codeOf.size + 1);
      return (known[code] = codeOf.get(value)!);
    };
  };
  const [fromFirst, fromSecond, boundary] = [recoder(first), recoder(second), first.codes.length];
  const wideCodes = rows.map((row) => (row < boundary ? fromFirst(row) : fromSecond(row - boundary)));
  const codes = allocateCodes(rows.length, codeOf.size);
  codes.set(wideCodes);
  return { kind: 'text', codes, dictionary: packDictionary([...codeOf.keys()]) };
}
