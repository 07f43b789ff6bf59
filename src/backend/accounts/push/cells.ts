import type { Field } from '../../../protocol/dataset.js';
import { hasAnnotation, valueSeparator } from '../../../protocol/fields.js';
import { isWebAddress } from '../../addresses.js';
import { checkGeometry, positionsOf } from '../../ingest/places/geometry.js';
import { isObject } from '../../is-object.js';
import { parseNumber } from '../../query/numbers.js';
import { parseSpan } from '../../query/periods.js';
import type { Cell } from '../../table/build-table.js';
import { dictionaryValue } from '../../table/dictionary.js';
import type { Table } from '../../table/table.js';
import type { TimeZone } from '../../table/time-zone.js';
import { hashOf } from '../identity/secrets.js';

const BASE_64 = /^[A-Za-z0-9+/]*={0,2}$/;

interface Reader {
  /** Completes the sentence "It must be …". */
  readonly wanted: string;
  /** Gives `undefined` for a value that the field cannot hold. */
  readonly read: (value: unknown, field: Field, zone: TimeZone) => Cell;
}

const READERS: Readonly<Record<Field['type'], Reader>> = {
  text: { wanted: 'a text', read: readText },
  int: { wanted: 'a whole number', read: (value) => [readNumber(value)].find(Number.isSafeInteger) },
  double: { wanted: 'a number', read: readNumber },
  boolean: { wanted: 'true or false', read: (value) => ['true', 'false'].find((word) => word === scalarText(value)) },
  date: { wanted: 'a date such as "2024-03-09"', read: readInstant },
  datetime: { wanted: 'a time such as "2024-03-09T08:15:00Z"', read: readInstant },
  geo_point_2d: { wanted: '[latitude, longitude]', read: readPoint },
  geo_shape: { wanted: 'a GeoJSON geometry in degrees', read: readShape },
  file: { wanted: 'a web address, or { "content": BASE64, "content-type": TYPE }', read: readFile },
};

export const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

export const wantedFor = ({ type }: Field): string => READERS[type].wanted;

/** A pushed value as its column keeps it. `undefined` if it is blank, or not of the field's type. */
export function cellOf(value: unknown, field: Field, zone: TimeZone): Cell {
  return isBlank(value) ? undefined : READERS[field.type].read(value, field, zone);
}

export function cellAt({ columns }: Table, { name }: Field, row: number): Cell {
  const column = columns.get(name)!;
  switch (column.kind) {
    case 'text':
      return dictionaryValue(column.dictionary, column.codes[row]!) || undefined;
    case 'number':
      return Number.isNaN(column.values[row]) ? undefined : column.values[row];
    case 'point':
      return Number.isNaN(column.latitudes[row]) ? undefined : [column.latitudes[row]!, column.longitudes[row]!];
    case 'shape':
      return column.geometries[row] ?? undefined;
  }
}

/** The fields annotated `id`, or else all of them, as for a record's id. */
export function keyFields(fields: readonly Field[]): readonly Field[] {
  const annotated = fields.filter((field) => hasAnnotation(field, 'id'));
  return annotated.length > 0 ? annotated : fields;
}

export const keyText = (cells: readonly Cell[]): string => JSON.stringify(cells);

function scalarText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}

function readText(value: unknown, field: Field): Cell {
  const separator = valueSeparator(field);
  if (!Array.isArray(value) || separator === undefined) return scalarText(value);
  const parts = value.map(scalarText);
  return parts.includes(undefined) ? undefined : parts.join(separator);
}

function readNumber(value: unknown): number | undefined {
  return parseNumber(scalarText(value) ?? '');
}

function readInstant(value: unknown, field: Field, zone: TimeZone): Cell {
  try {
    return parseSpan(scalarText(value) ?? '', field, zone).min;
  } catch {
    return undefined;
  }
}

const isOnEarth = (latitude = NaN, longitude = NaN) => Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;

function readPoint(value: unknown): Cell {
  const parts: unknown =
    typeof value === 'string' ? value.split(',') : isObject(value) ? [value.lat, value.lon] : value;
  const [latitude, longitude] = Array.isArray(parts) && parts.length === 2 ? parts.map(readNumber) : [];
  return isOnEarth(latitude, longitude) ? [latitude!, longitude!] : undefined;
}

function readShape(value: unknown): Cell {
  const geometry = checkGeometry(structuredClone(value));
  return geometry && positionsOf(geometry).every(([x, y]) => isOnEarth(y, x)) ? geometry : undefined;
}

/** A path is never taken: it would let a push key read the server's files. */
function readFile(value: unknown): Cell {
  if (typeof value === 'string') return isWebAddress(value) && URL.canParse(value) ? value : undefined;
  const { content, 'content-type': type } = isObject(value) ? value : {};
  if (typeof content !== 'string' || content.length % 4 !== 0 || !BASE_64.test(content)) return undefined;
  const subtype = /^[\w.+-]+\/([a-z\d]+)/i.exec(scalarText(type) ?? '')?.[1]?.toLowerCase();
  return subtype && `pushed/${hashOf(content).slice(0, 24)}.${subtype === 'plain' ? 'txt' : subtype}`;
}
