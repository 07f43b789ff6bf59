import type { Attachment, Field, Metas } from './dataset.js';
import type { Facet } from './responses.js';

// The wire types of Explore API v2.1.

export const EXPLORE_PATH = 'api/explore/v2.1/';

/** The largest `limit` for records, and for groups. */
export const MAX_PAGE_ROWS = 100;
export const MAX_GROUPS = 20_000;

/** A record or a group: flat, and with `null` for a missing value. */
export type ExploreRow = Readonly<Record<string, unknown>>;

export interface ExploreResult<Row = ExploreRow> {
  readonly total_count: number;
  readonly results: readonly Row[];
}

export interface ExploreDataset {
  readonly dataset_id: string;
  readonly dataset_uid: string;
  readonly has_records: boolean;
  readonly data_visible: boolean;
  readonly features: readonly string[];
  readonly attachments: readonly Attachment[];
  readonly alternative_exports: readonly Attachment[];
  readonly fields: readonly (Omit<Field, 'annotations'> & {
    readonly annotations: Readonly<Record<string, unknown>>;
  })[];
  /** By template. */
  readonly metas: { readonly default: Metas; readonly [template: string]: unknown };
  readonly _links?: readonly { readonly rel: string; readonly href: string }[];
}

export interface ExploreFacet extends Omit<Facet, 'path' | 'facets'> {
  /** What `refine` and `exclude` take. */
  readonly value: string;
  readonly facets?: readonly ExploreFacet[];
}

export interface ExploreFacetGroup {
  readonly name: string;
  readonly facets: readonly ExploreFacet[];
}
