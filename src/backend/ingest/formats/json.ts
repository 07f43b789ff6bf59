import type { ReadingWarning } from '../../../protocol/reading.js';
import { counted, fileError, quote, quoteSome } from '../messages.js';
import { crsOf, isGeometryType, isObject } from '../places/geometry.js';
import { ValueCursor, readGrid, type ValueRow } from '../raw/grid.js';
import type { RawTable, ReadContext } from '../raw/raw-table.js';
import { RecordBuilder, pointText } from '../raw/record-builder.js';
import { areKeyedByRow, esriDates, listedColumns, namedCells, type ListedColumn } from './json-columns.js';
import { JsonText, type Span } from './json-text.js';

type Members = ReadonlyMap<string, Span>;

/** Where APIs put their records, and where they say how many there are in all. */
const RECORD_KEYS = ['features', 'records', 'results', 'data', 'items', 'rows', 'value', 'result', 'hits'];
const TOTAL_KEYS = ['nhits', 'total_count', 'total', 'totalFeatures', 'numberMatched'];

/** Reads JSON Lines, GeoJSON, TopoJSON, a list of records, or an object that holds one. */
export async function readJson(text: Uint8Array, context: ReadContext): Promise<RawTable[]> {
  const json = new JsonText(text);
  const [root, second] = json.values();
  if (second) return [await readItems(json, () => json.values(), 'jsonl', context)];
  if (json.kindOf(root!) === 'list') return [await readList(json, root!, context)];
  if (json.kindOf(root!) === 'scalar') json.parse(root);

  const members = json.members(root!);
  const type = json.parse(members.get('type'));
  if (type === 'Topology' || (members.has('arcs') && members.has('objects')))
    return (await import('./topojson.js')).readTopology(json.parse(root), context);
  if (type === 'FeatureCollection' && !members.has('features')) throw fileError('It is GeoJSON without "features".');
  const isFeature = type === 'Feature' || isGeometryType(type);
  const table = isFeature
    ? await readItems(json, () => [root!], 'json', context)
    : await readObject(json, root!, members, context);
  const source = type === 'FeatureCollection' ? { format: 'geojson' } : table.source;
  return [{ ...table, source, crs: crsOf(json.parse(members.get('crs') ?? members.get('spatialReference'))) }];
}

async function readList(json: JsonText, list: Span, context: ReadContext): Promise<RawTable> {
  const [first, second, third] = json.items(list);
  // Some APIs answer with the page's description, and then its records.
  const isPage = first && second && !third && json.kindOf(first) === 'object' && json.kindOf(second) === 'list';
  const table = await readItems(json, () => json.items(isPage ? second : list), 'json', context);
  return isPage ? withWarnings(table, partialWarnings(json, json.members(first), table)) : table;
}

function withWarnings(table: RawTable, warnings: readonly ReadingWarning[]): RawTable {
  return { ...table, warnings: [...table.warnings, ...warnings] };
}

async function readObject(json: JsonText, root: Span, members: Members, context: ReadContext): Promise<RawTable> {
  const found = findRecords(json, members);
  if (found) {
    const table = await readItems(
      json,
      () => json.items(found.list),
      'json',
      context,
      listedColumns(json, found.beside),
    );
    return withWarnings(table, [...found.warnings, ...partialWarnings(json, found.beside, table)]);
  }
  const error = json.parse(members.get('error') ?? members.get('error_code') ?? members.get('errors'));
  if (error)
    throw fileError(
      `It is an error message, not data: ${quote(typeof error === 'string' ? error : JSON.stringify(error))}.`,
    );

  const kinds = new Set([...members.values()].map((span) => json.kindOf(span)));
  const builder = new RecordBuilder(context.job);
  const areObjects = kinds.size === 1 && kinds.has('object');
  if (areObjects && !areKeyedByRow(json, members)) {
    for (const [key, span] of members) {
      builder.add({ key, ...(json.parse(span) as object) });
      if (context.job.isDueToPause) await builder.pause(span.end / json.length);
    }
  } else if (areObjects || (kinds.size === 1 && kinds.has('list'))) {
    const lists = [...members].map(
      ([key, span]) => [key, Object.values(json.parse(span) as object) as unknown[]] as const,
    );
    const rowCount = lists.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
    for (let row = 0; row < rowCount; row++)
      builder.add(Object.fromEntries(lists.map(([key, list]) => [key, list[row]])));
  } else if (members.size > 0) {
    addItem(builder, json.parse(root));
    return {
      ...(await builder.finish()),
      source: { format: 'json' },
      warnings: [{ message: 'The file is one object, and was read as one record.' }],
    };
  }
  return { ...(await builder.finish()), source: { format: 'json' }, warnings: [] };
}

/** The list of records among an object's members, or among those of an envelope such as "result". */
function findRecords(
  json: JsonText,
  members: Members,
  depth = 0,
): { list: Span; beside: Members; warnings: ReadingWarning[] } | undefined {
  const holdsRecords = (key: string, span: Span) => {
    if (json.kindOf(span) !== 'list') return false;
    const [first] = json.items(span);
    return first ? json.kindOf(first) !== 'scalar' || key === 'features' : RECORD_KEYS.includes(key);
  };
  const lists = [...members].filter(([key, span]) => key !== 'errors' && holdsRecords(key, span));
  const known = RECORD_KEYS.flatMap((wanted) => lists.filter(([key]) => key === wanted));
  const [chosen, ...others] =
    known.length > 0 ? known.slice(0, 1) : lists.sort(([, a], [, b]) => b.end - b.start - (a.end - a.start));
  if (chosen) {
    const message = `Only the longest list, ${quote(chosen[0])}, was read, and not ${quoteSome(others.map(([key]) => key))}.`;
    return { list: chosen[1], beside: members, warnings: others.length > 0 ? [{ message }] : [] };
  }
  const envelopes = [...members].filter(
    ([key, span]) =>
      json.kindOf(span) === 'object' && key !== 'error' && (members.size === 1 || RECORD_KEYS.includes(key)),
  );
  return depth < 3
    ? envelopes.map(([, span]) => findRecords(json, json.members(span), depth + 1)).find(Boolean)
    : undefined;
}

/** One page of an API's answer would otherwise pass for the whole dataset. */
function partialWarnings(json: JsonText, members: Members, { lines }: RawTable): ReadingWarning[] {
  const total = TOTAL_KEYS.map((key) => json.parse(members.get(key))).find((value) => typeof value === 'number');
  const advice = 'it is one page of an answer. Use the full download instead.';
  if (total !== undefined && total > lines.length) {
    return [
      { message: `The file holds ${lines.length.toLocaleString('en')} of ${counted(total, 'record')}: ${advice}` },
    ];
  }
  const properties = json.parse(members.get('properties'));
  const isCut =
    json.parse(members.get('exceededTransferLimit')) ?? (isObject(properties) && properties.exceededTransferLimit);
  return isCut === true
    ? [{ message: `The file holds only the first ${counted(lines.length, 'record')}: ${advice}` }]
    : [];
}

async function readItems(
  json: JsonText,
  items: () => Iterable<Span>,
  format: string,
  context: ReadContext,
  listed: readonly ListedColumn[] = [],
): Promise<RawTable> {
  const [first] = items();
  const hasRows = first && json.kindOf(first) === 'list';
  if (hasRows && [...json.items(first)].length !== listed.length) {
    const { columns, lines, warnings, headerLine } = await readGrid(
      () => new ValueCursor(gridRows(json, items())),
      context,
    );
    return { source: { format, headerLine }, columns, lines, warnings };
  }
  const builder = new RecordBuilder(context.job);
  const [named, withDates] = [namedCells(listed), esriDates(listed)];
  for (const span of items()) {
    addItem(builder, hasRows ? named(json.parse(span)) : withDates(json.parse(span)));
    if (context.job.isDueToPause) await builder.pause(span.end / json.length);
  }
  return { ...(await builder.finish()), source: { format: builder.hasGeometries ? 'geojson' : format }, warnings: [] };
}

function* gridRows(json: JsonText, spans: Iterable<Span>): Generator<ValueRow, void> {
  const cellOf = (value: unknown) =>
    typeof value === 'string' || typeof value === 'number' ? value : value === null ? '' : JSON.stringify(value);
  let line = 0;
  for (const span of spans)
    yield { line: ++line, cells: [json.parse(span)].flat().map(cellOf), share: span.end / json.length };
}

function addItem(builder: RecordBuilder, item: unknown): void {
  if (!isObject(item)) builder.add(item);
  else if (item.type === 'Feature' || (isObject(item.properties) && 'geometry' in item)) builder.addFeature(item);
  else if (isGeometryType(item.type) && ('coordinates' in item || 'geometries' in item)) builder.add({}, item);
  else if (isObject(item.fields) && 'recordid' in item) builder.add(portalFields(item.fields));
  else if (isObject(item.attributes) && 'geometry' in item) builder.add(item.attributes, esriPoint(item.geometry));
  else if (isObject(item.attributes) && Object.keys(item).length === 1) builder.add(item.attributes);
  else builder.add(isObject(item._source) ? item._source : item);
}

/** In a portal's own download, a point is [lat, lon], and a file is described but not included. */
function portalFields(fields: Record<string, unknown>): Record<string, unknown> {
  const plain = (value: unknown) => {
    if (Array.isArray(value) && value.length === 2 && value.every(Number.isFinite)) return pointText(value as number[]);
    return isObject(value) && 'filename' in value ? value.filename : value;
  };
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, plain(value)]));
}

function esriPoint(geometry: unknown): unknown {
  if (!isObject(geometry)) return null;
  if ('x' in geometry) return { type: 'Point', coordinates: [geometry.x, geometry.y] };
  throw fileError('It is Esri JSON with lines or areas, which is not supported. Ask its service for "f=geojson".');
}
