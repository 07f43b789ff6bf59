import type { Dataset } from './dataset.js';
import type { Bounds, Geometry, LatLon, Point } from './geometry.js';

/** The value of a `file` field. It has no URL: the client builds one from `id`. */
export interface FileValue {
  readonly id: string;
  readonly filename: string;
  readonly mimetype?: string;
  readonly format?: string;
  readonly width?: number;
  readonly height?: number;
  readonly thumbnail?: boolean;
}

export type FieldValue = string | number | boolean | LatLon | Geometry | FileValue;

export interface DataRecord {
  readonly datasetid: string;
  readonly recordid: string;
  /** An empty value has no key. */
  readonly fields: Readonly<Record<string, FieldValue>>;
  readonly geometry?: Point;
  readonly record_timestamp?: string;
}

export interface Facet {
  readonly name: string;
  /** What `refine.` and `exclude.` take. */
  readonly path: string;
  /** A portal may leave it out for an excluded value. */
  readonly count?: number;
  readonly state: 'displayed' | 'refined' | 'excluded';
  readonly facets?: readonly Facet[];
}

export interface FacetGroup {
  readonly name: string;
  readonly facets: readonly Facet[];
}

export interface SearchResult {
  readonly nhits: number;
  /** An echo of the request, whose shape differs between portals. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** Absent when there is no group or no hit. Find groups by name: their order varies. */
  readonly facet_groups?: readonly FacetGroup[];
}

export interface RecordsResult extends SearchResult {
  readonly records: readonly DataRecord[];
}

export interface DatasetsResult extends SearchResult {
  readonly datasets: readonly Dataset[];
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

export type DateParts = Readonly<Partial<Record<string, number>>>;

/** One row of `analyze`: its `x`, and a key per series holding a number or, for quantiles, a number per percentile. */
export interface AnalyzeRow {
  readonly x?: string | number | boolean | DateParts | Readonly<Record<string, unknown>> | readonly unknown[];
  readonly [series: string]: unknown;
}

export interface AnalyzeResult {
  readonly results: readonly AnalyzeRow[];
  readonly aggregations: Readonly<Record<string, Readonly<Partial<Record<string, number | null>>>>>;
}

export interface BoundingBoxResult {
  readonly count: number;
  /** Empty when nothing matches. */
  readonly bbox: Bounds | readonly [];
  /** How many records have each type of geometry. */
  readonly geometries: Readonly<Partial<Record<Geometry['type'], number>>>;
}

export interface Cluster {
  readonly count: number;
  readonly cluster_center: LatLon;
  /** A point for one record and an outline for several. From `geopolygon`, the shape that the records share. */
  readonly cluster?: Geometry;
  readonly series?: Readonly<Record<string, number | null>>;
  readonly geo_digest?: string;
}

export interface ClustersResult {
  readonly clusters: readonly Cluster[];
  readonly count?: Range;
  readonly series?: Readonly<Partial<Record<string, Range>>>;
  readonly clusterprecision?: number;
}

export interface PreviewShape {
  readonly geometry: Geometry;
  readonly geo_digest: string;
}
