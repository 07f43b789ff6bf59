import type { Aggregate } from '../../../cartography/aggregate.js';
import type { Layer } from '../../../cartography/document.js';
import { joinKeys } from '../../../cartography/join.js';
import type { Series } from '../../../client/calls.js';
import type { Field } from '../../../protocol/dataset.js';
import { isGeographic } from '../../../protocol/fields.js';
import type { OpenDataset } from '../../context/dataset-context.js';
import { canCategorise, type Category, type Sample } from './rank-fields.js';

/** Up to this many values are read one by one. Beyond, percentiles stand for them. */
const MOST_VALUES = 10_000;
const PERCENTILES = Array.from({ length: 199 }, (_, index) => (index + 1) / 2);
const MOST_SAMPLED_FIELDS = 40;
const MOST_CATEGORIES = 100;

/** A layer's data, and the boundaries that it is joined to. */
export interface OpenLayer {
  readonly table: OpenDataset;
  readonly boundaries?: OpenDataset;
}

/** How many records have a place, and what they are drawn as. */
export interface Geometries {
  readonly count: number;
  readonly hasPoints: boolean;
  readonly hasLines: boolean;
  readonly hasAreas: boolean;
}

export const hasGeometry = ({ fields }: { readonly fields: readonly Field[] }): boolean => fields.some(isGeographic);

export async function geometriesOf({ table, boundaries = table }: OpenLayer): Promise<Geometries> {
  const { api, query } = boundaries;
  const { count, geometries } = await api.boundingBox({ query });
  const kinds = Object.entries(geometries).flatMap(([kind, number]) => (number ? kind : []));
  const has = (pattern: RegExp) => kinds.length === 0 || kinds.some((kind) => pattern.test(kind));
  return {
    count,
    hasPoints: has(/Point|Collection/),
    hasLines: has(/Line|Collection/),
    hasAreas: has(/Polygon|Collection/),
  };
}

export async function sampleOf({ api, dataset, query }: OpenDataset, rows = 200): Promise<Sample> {
  const fields = dataset.fields.filter(canCategorise);
  const names = fields.slice(0, MOST_SAMPLED_FIELDS).map(({ name }) => name);
  const records = names.length > 0 ? await api.downloadRecords({ query, rows, fields: names }) : [];
  return { fields, rows: records.map((record) => record.fields) };
}

export async function countOf({ api, query }: OpenDataset): Promise<number> {
  return (await api.search({ query, rows: 0 })).nhits;
}

/** A field's commonest values, the most frequent first. */
export async function categoriesOf({ api, query }: OpenDataset, field: string): Promise<Category[]> {
  const series = { count: { func: 'COUNT' } } as const;
  const { results } = await api.analyze({ query, x: field, series, sort: 'count', maxpoints: MOST_CATEGORIES });
  return results
    .flatMap(({ x = '', count }) =>
      typeof x === 'object' || x === '' ? [] : { value: String(x), count: Number(count) },
    )
    .sort((a, b) => b.count - a.count);
}

/** The numbers that a choropleth colours: one for each feature, or an even spread of them if there are very many. */
export async function valuesOf(open: OpenLayer, layer: Layer): Promise<number[]> {
  const func = aggregateOf(layer);
  const field = func ? layer.expression : layer.colorByField;
  if (func !== 'COUNT' && !field) return [];
  const series: Series = func === 'COUNT' ? { func } : { func: func ?? 'AVG', expr: field };
  let values: unknown[];
  if (open.boundaries) values = await joinedValues(open.table, open.boundaries, layer, series);
  else if (func) values = await aggregatedValues(open.table, series, layer.geoField);
  else values = await fieldValues(open.table, field!);
  return values.filter((value): value is number => Number.isFinite(value));
}

/** The operation that a choropleth applies, unless it shows a field's own values. */
export function aggregateOf(layer: Layer): Aggregate | undefined {
  const isCounted = layer.display === 'aggregation' || (layer.join && !layer.colorByField);
  return layer.function ?? (isCounted ? 'COUNT' : undefined);
}

async function fieldValues(table: OpenDataset, expr: string): Promise<unknown[]> {
  const { api, query } = table;
  if ((await countOf(table)) <= MOST_VALUES) {
    const lines = (await api.downloadText({ query, fields: [expr] })).split('\n').slice(1);
    return lines.map((line) => Number(line.replaceAll('"', '').trim() || NaN));
  }
  const { results } = await api.analyze({
    query,
    series: {
      low: { func: 'MIN', expr },
      high: { func: 'MAX', expr },
      spread: { func: 'QUANTILES', expr, subsets: PERCENTILES },
    },
  });
  const { low, high, spread } = results[0] ?? {};
  return [low, ...Object.values((spread ?? {}) as Record<string, unknown>), high];
}

async function aggregatedValues({ api, query }: OpenDataset, value: Series, geoField?: string): Promise<unknown[]> {
  const isCount = value.func === 'COUNT';
  const call = { query, geoField, zoom: 1, maxpoints: MOST_VALUES, series: isCount ? undefined : { value } };
  const { clusters, count, series } = await api.geoPolygon(call);
  const range = clusters.length < MOST_VALUES ? undefined : isCount ? count : series?.value;
  return [...clusters.map((cluster) => (isCount ? cluster.count : cluster.series?.value)), range?.min, range?.max];
}

/** Rows without a shape, such as a total, are not on the map and so must not stretch its range. */
async function joinedValues(table: OpenDataset, boundaries: OpenDataset, layer: Layer, value: Series) {
  const { localKey, remoteKey = localKey } = layer;
  if (!localKey || !remoteKey) return [];
  const [rows, shapes] = await Promise.all([
    table.api.analyze({ query: table.query, x: localKey, series: { value } }),
    boundaries.api.analyze({ query: boundaries.query, x: remoteKey, series: { count: { func: 'COUNT' } } }),
  ]);
  const keysOf = ({ results }: typeof rows) => results.map(({ x = '' }) => (typeof x === 'object' ? '' : String(x)));
  return joinKeys(keysOf(shapes), keysOf(rows)).rows.map((row) => rows.results[row]?.value);
}
