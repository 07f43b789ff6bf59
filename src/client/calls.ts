import type { DatePrecision } from '../protocol/fields.js';
import type { Bounds } from '../protocol/geometry.js';
import type { Parameters } from '../protocol/query.js';
import type { CallOptions } from './requester.js';

export interface SearchCall extends CallOptions {
  /** 10 by default. 0 gives only the count and the facets. */
  readonly rows?: number;
  readonly start?: number;
  /** The fields whose values are to be counted. */
  readonly facets?: readonly string[];
  /** By field: `count`, `alphanum` or `num`, each with an optional `-` for descending. */
  readonly facetSort?: Readonly<Record<string, string | undefined>>;
  /** The fields that records are to hold. All by default. */
  readonly fields?: readonly string[];
}

export type AggregateFunction = 'COUNT' | 'AVG' | 'SUM' | 'MIN' | 'MAX' | 'STDDEV' | 'SUMSQUARES' | 'QUANTILES';

export interface Series {
  readonly func: AggregateFunction;
  /** A numeric field or a formula. `COUNT` needs none. */
  readonly expr?: string;
  readonly cumulative?: boolean;
  /** The percentiles of `QUANTILES`. */
  readonly subsets?: readonly number[];
}

export type SeriesByName = Readonly<Record<string, Series>>;

export interface Join {
  readonly remotedataset: string;
  readonly remotekey: string;
  readonly localkey: string;
  readonly fields?: readonly string[];
}

export interface AnalyzeCall extends CallOptions {
  /** What to group by: fields, or parts of a date such as `time.year`. None gives one overall row. */
  readonly x?: string | readonly string[];
  readonly series: SeriesByName;
  /** A series' name or `x`, with an optional `-`. The query's own sort plays no part. */
  readonly sort?: string;
  readonly maxpoints?: number;
  readonly precision?: DatePrecision | 'week';
  readonly periodic?: DatePrecision | 'week' | 'weekday';
  /** By name, functions to apply to a series over all rows. */
  readonly aggregations?: Readonly<
    Record<string, { readonly func: readonly AggregateFunction[]; readonly expr: string }>
  >;
  readonly joins?: Readonly<Record<string, Join>>;
}

export interface ViewCall extends CallOptions {
  /** Keeps to what lies in this box. */
  readonly bounds?: Bounds;
}

export interface GeoPreviewCall extends ViewCall {
  /** The map's zoom. */
  readonly zoom: number;
  readonly rows?: number;
}

export interface GeoPolygonCall extends ViewCall {
  readonly zoom: number;
  readonly series?: SeriesByName;
  readonly geoField?: string;
  readonly maxpoints?: number;
}

export interface GeoClusterCall extends ViewCall {
  readonly zoom: number;
  /** The reach of a cluster, in pixels. 50 by default. */
  readonly distance?: number;
  readonly mode?: 'polygon' | 'heatmap';
  readonly series?: SeriesByName;
  /** Whether each cluster comes with its outline. */
  readonly outlines?: boolean;
}

export type RecordsFormat = 'csv' | 'json' | 'geojson' | 'xls' | 'kml' | 'shp';
export type CatalogFormat = 'csv' | 'xls' | 'ttl' | 'rdf' | 'rss';

export interface DownloadCall extends ViewCall {
  /** `csv` by default. */
  readonly format?: RecordsFormat;
  readonly fields?: readonly string[];
  /** All by default. */
  readonly rows?: number;
  /** Simplifies shapes for a map at this zoom. */
  readonly zoom?: number;
}

/** Spells `{ a: { func: 'SUM' } }` as `PREFIX.a.func=SUM`. A list becomes one value, with commas. */
export function namedParameters(prefix: string, named: Readonly<Record<string, object>> = {}): Parameters {
  const entries = Object.entries(named).flatMap(([name, settings]) =>
    Object.entries(settings).map(([key, value]) => [`${prefix}.${name}.${key}`, String(value ?? '')]),
  );
  return Object.fromEntries(entries) as Parameters;
}

export function searchParameters({ rows, start, facets, facetSort = {}, fields }: SearchCall): Parameters {
  const sorts = Object.entries(facetSort).map(([field, sort]) => [`facetsort.${field}`, sort] as const);
  return { rows, start, facet: facets, fields: fields?.join(), ...Object.fromEntries(sorts) };
}

/** For endpoints that take the query's filters, but neither its sort nor its page. */
export function viewParameters({ bounds }: ViewCall): Parameters {
  const latitudeFirst = bounds && [bounds[1], bounds[0], bounds[3], bounds[2]];
  return { sort: null, start: null, 'geofilter.bbox': latitudeFirst?.join() };
}
