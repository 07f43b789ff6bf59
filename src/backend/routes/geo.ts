import type { Geometry } from '../../protocol/geometry.js';
import type { BoundingBoxResult, Cluster, ClustersResult, PreviewShape, Range } from '../../protocol/responses.js';
import { aggregate, rangeOf, type Series } from '../analyze/aggregate.js';
import { anchorsOf } from '../geo/anchors.js';
import { digestAt } from '../geo/digest.js';
import { extentOf } from '../geo/extent.js';
import { MAX_ZOOM } from '../geo/mercator.js';
import { columnPlacing, defaultPlaceFields, geometryAt, placeColumns, type PlaceColumn } from '../geo/places.js';
import { simplifiedReader } from '../geo/simplify.js';
import { countGroups, groupByKey, type Grouping } from '../query/grouping.js';
import { keepRows, type Rows } from '../query/rows.js';
import { top } from '../query/top.js';
import { sequence } from '../table/arrays.js';
import type { Table } from '../table/table.js';
import { readPlaceFields } from './criteria.js';
import { openDataset, selectRecords } from './dataset-call.js';
import type { RequestParameters } from './parameters.js';
import { jsonReply } from './replies.js';
import type { Call } from './route.js';
import { readSeries } from './series.js';

const DEFAULT_PREVIEW_ROWS = 1000;

export async function boundRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const dataset = await openDataset(call);
  const { table } = dataset;
  const fields = parameters.text('geo_field') ? readPlaceFields(table, parameters) : defaultPlaceFields(table);
  const { rows } = selectRecords(dataset, parameters);
  const result: BoundingBoxResult = extentOf(placeColumns(table, fields), rows, parameters.flag('wrap_longitude'));
  return jsonReply(result, parameters);
}

export async function previewShapes(call: Call): Promise<Response> {
  const { parameters } = call;
  const limit = parameters.integer('rows', { min: -1 }) ?? DEFAULT_PREVIEW_ROWS;
  const { columns, rows } = await selectPlaces(call);
  const readShape = shapeReader(columns, parameters);
  return jsonReply(Array.from(limit < 0 ? rows : rows.subarray(0, limit), readShape), parameters);
}

/** One entry for each distinct shape, with the series of the records that share it. */
export async function groupShapes(call: Call): Promise<Response> {
  const { parameters } = call;
  const { table, columns, rows } = await selectPlaces(call);
  const readShape = shapeReader(columns, parameters);
  const { grouping, firstRows } = groupByKey(rows, (row) => digestAt(columnPlacing(columns, row)!, row));
  const { latitudes, longitudes } = anchorsOf(columns);
  const place: Groups['place'] = (group) => {
    const row = firstRows[group]!;
    const { geometry, geo_digest } = readShape(row);
    return { cluster_center: [latitudes[row]!, longitudes[row]!], cluster: geometry, geo_digest };
  };
  const groups = { counts: countGroups(grouping), members: () => grouping, place };
  return jsonReply(describeGroups(groups, readSeries(table, parameters), parameters), parameters);
}

export function readZoom(parameters: RequestParameters): number | undefined {
  return parameters.number('clusterprecision', { min: 0, max: MAX_ZOOM });
}

export interface Groups {
  readonly counts: Uint32Array;
  /** Called only if there are series. */
  readonly members: () => Grouping;
  readonly place: (group: number) => Omit<Cluster, 'count' | 'series'>;
}

/** Lists the groups that have records: with `maxpoints`, only the largest. The ranges cover them all. */
export function describeGroups(
  { counts, members, place }: Groups,
  series: readonly Series[],
  parameters: RequestParameters,
): ClustersResult {
  const filled = sequence(counts.length).filter((group) => counts[group]! > 0);
  const limit = parameters.integer('maxpoints', { min: 0 }) || filled.length;
  const listed = limit < filled.length ? top(filled, limit, (a, b) => counts[b]! - counts[a]! || a - b) : filled;
  let grouping: Grouping | undefined;
  // A marker has one size and one colour, so quantiles give their first.
  const columns = series.map((one) => ({ name: one.name, values: aggregate(one, (grouping ??= members()))[0]! }));
  const rangeAmongFilled = (values: ArrayLike<number>) => rangeOf(Float64Array.from(filled, (group) => values[group]!));
  const bySeries = <Value>(read: (values: Float64Array) => Value) =>
    series.length > 0 ? Object.fromEntries(columns.map(({ name, values }) => [name, read(values)])) : undefined;

  return {
    clusters: Array.from(listed, (group) => ({
      ...place(group),
      count: counts[group]!,
      series: bySeries((values) => values[group]!),
    })),
    count: rangeAmongFilled(counts) ?? { min: 0, max: 0 },
    series: bySeries<Range | undefined>(rangeAmongFilled),
    clusterprecision: readZoom(parameters),
  };
}

async function selectPlaces(call: Call): Promise<{ table: Table; columns: PlaceColumn[]; rows: Rows }> {
  const dataset = await openDataset(call);
  const { table } = dataset;
  const columns = placeColumns(table, readPlaceFields(table, call.parameters));
  const { rows } = selectRecords(dataset, call.parameters);
  return { table, columns, rows: keepRows(rows, (row) => columnPlacing(columns, row) !== undefined) };
}

/** Gives the place of a row that has one, with no more detail than `clusterprecision` can show. */
function shapeReader(columns: readonly PlaceColumn[], parameters: RequestParameters): (row: number) => PreviewShape {
  const zoom = readZoom(parameters);
  const shapes = columns.find((column) => column.kind === 'shape');
  const readSimplified = shapes && zoom !== undefined ? simplifiedReader(shapes, zoom) : undefined;
  return (row) => {
    const column = columnPlacing(columns, row)!;
    const geometry: Geometry = readSimplified?.(row) ?? geometryAt(column, row);
    return { geometry, geo_digest: digestAt(column, row) };
  };
}
