import Papa from 'papaparse';
import type { Field, FieldType } from '../../protocol/dataset.js';
import { fold } from '../../protocol/fold.js';
import type { Geometry } from '../../protocol/geometry.js';
import { buildTable, type Cell } from '../table/build-table.js';
import type { Table } from '../table/table.js';

type Row = Partial<Record<string, string>>;

interface FeatureCollection {
  readonly features: readonly { properties: Record<string, unknown> | null; geometry: Geometry | null }[];
}

const PATTERNS: readonly (readonly [FieldType, RegExp])[] = [
  ['int', /^-?(0|[1-9]\d{0,14})$/],
  ['double', /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i],
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['datetime', /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[-+]\d\d:\d\d)$/],
  ['geo_point_2d', /^-?\d+\.\d+, ?-?\d+\.\d+$/],
  ['geo_shape', /^\{.*"(coordinates|geometries)"/],
];

/** Reads a CSV or GeoJSON text. Listed fields overrule guesses. */
export function readTable(text: string, listed: readonly Partial<Field>[]): { format: string; table: Table } {
  const isGeoJson = text.trimStart().startsWith('{');
  const rows = isGeoJson
    ? featureRows(text, listed.find(({ type }) => type === 'geo_shape')?.name ?? 'geo_shape')
    : Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;

  const headers = new Set<string>();
  for (const row of rows) for (const header of Object.keys(row)) headers.add(header);
  const headerOf = new Map<Field, string>();
  for (const header of headers) {
    const name = fold(header).replace(/[^\p{L}\p{N}]+/gu, '_');
    const stated = listed.find((field) => field.name === name);
    headerOf.set({ name, label: header, type: stated?.type ?? guessType(rows, header), ...stated }, header);
  }

  const table = buildTable([...headerOf.keys()], rows, (row, field) => readCell(row[headerOf.get(field)!], field.type));
  return { format: isGeoJson ? 'geojson' : 'csv', table };
}

function featureRows(text: string, shapeName: string): Row[] {
  const asText = (value: unknown) => (typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value));
  return (JSON.parse(text) as FeatureCollection).features.map(({ properties, geometry }) =>
    Object.fromEntries(
      Object.entries({ ...properties, [shapeName]: geometry }).map(([key, value]) => [key, asText(value)]),
    ),
  );
}

function guessType(rows: readonly Row[], header: string): FieldType {
  const cells = rows.flatMap((row) => row[header] || []);
  return PATTERNS.find(([, pattern]) => cells.length > 0 && cells.every((cell) => pattern.test(cell)))?.[0] ?? 'text';
}

function readCell(text: string | undefined, type: FieldType): Cell {
  if (!text) return undefined;
  if (type === 'int' || type === 'double') return Number(text);
  if (type === 'date' || type === 'datetime') return Date.parse(text);
  if (type === 'geo_point_2d') return text.split(',').map(Number) as [number, number];
  return type === 'geo_shape' ? (JSON.parse(text) as Geometry) : text;
}
