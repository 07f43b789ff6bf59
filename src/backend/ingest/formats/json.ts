import type { ReadingWarning } from '../../../protocol/reading.js';
import { fileError, quote } from '../messages.js';
import { crsOf, isGeometryType } from '../places/geometry.js';
import { ValueCursor, readGrid, type ValueRow } from '../raw/grid.js';
import type { RawTable, ReadContext } from '../raw/raw-table.js';
import { RecordBuilder } from '../raw/record-builder.js';
import { areKeyedByRow, esriDates, listedColumns, namedCells, type ListedColumn } from './json-columns.js';
import { findRecords, partialWarnings } from './json-envelope.js';
import { addItem } from './json-items.js';
import { JsonText, type Members, type Span } from './json-text.js';

/** Reads JSON Lines, GeoJSON, TopoJSON, a list of records, or an object that holds one. */
export async function readJson(text: Uint8Array, context: ReadContext): Promise<RawTable[]> {
  const json = new JsonText(text);
  const [root, second] = json.values();
  if (second) return [await readItems(json, () => json.values(), 'jsonl', context)];
  if (json.kindOf(root!) === 'list') return [await readList(json, root!, context)];
  if (json.kindOf(root!) === 'scalar') json.parse(root);

  const members = json.members(root!);
  const type = json.parse(members.get('type'));
  if (type === 'Topology' || (members.has('arcs') && members.has('objects'))) {
    return (await import('./topojson.js')).readTopology(json.parse(root), context);
  }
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
  if (error) {
    throw fileError(
      `It is an error message, not data: ${quote(typeof error === 'string' ? error : JSON.stringify(error))}.`,
    );
  }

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
    for (let row = 0; row < rowCount; row++) {
      builder.add(Object.fromEntries(lists.map(([key, list]) => [key, list[row]])));
    }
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
  for (const span of spans) {
    yield { line: ++line, cells: [json.parse(span)].flat().map(cellOf), share: span.end / json.length };
  }
}
