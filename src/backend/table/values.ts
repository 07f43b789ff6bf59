import type { Field } from '../../protocol/dataset.js';
import { datePrecision } from '../../protocol/fields.js';
import type { FieldValue } from '../../protocol/responses.js';
import { DAY, formatDay } from './calendar.js';
import { dictionaryValue } from './dictionary.js';
import { fileValue } from './file-value.js';
import type { Table } from './table.js';
import type { TimeZone } from './time-zone.js';

/** Gives a row's value as the API sends it, or `undefined` where it is missing. */
export type ValueReader = (row: number) => FieldValue | undefined;

export function valueReader(table: Table, field: Field, zone: TimeZone): ValueReader {
  const column = table.columns.get(field.name)!;
  switch (column.kind) {
    case 'text': {
      const { codes, dictionary } = column;
      const present = textPresenter(field);
      return (row) => (codes[row] === 0 ? undefined : present(dictionaryValue(dictionary, codes[row]!)));
    }
    case 'number': {
      const { values } = column;
      const present = numberPresenter(field, zone);
      return (row) => (Number.isNaN(values[row]) ? undefined : present(values[row]!));
    }
    case 'point': {
      const { latitudes, longitudes } = column;
      return (row) => (Number.isNaN(latitudes[row]) ? undefined : [latitudes[row]!, longitudes[row]!]);
    }
    case 'shape':
      return (row) => column.geometries[row] ?? undefined;
  }
}

function textPresenter({ type }: Field): (text: string) => FieldValue {
  if (type === 'boolean') return (text) => text === 'true';
  return type === 'file' ? fileValue : (text) => text;
}

function numberPresenter(field: Field, zone: TimeZone): (value: number) => FieldValue {
  if (field.type === 'datetime') return (instant) => zone.format(instant);
  if (field.type !== 'date') return (value) => value;
  const precision = datePrecision(field);
  if (precision === 'year') return (day) => formatDay(day).slice(0, -'-01-01'.length);
  if (precision === 'month') return (day) => formatDay(day).slice(0, -'-01'.length);
  // Days repeat, and a download formats a great many.
  const texts = new Map<number, string>();
  return (day) => {
    const key = Math.floor(day / DAY);
    if (!texts.has(key)) texts.set(key, formatDay(day));
    return texts.get(key)!;
  };
}
