export { createClient, type Client } from '../client/client.js';
export type { CatalogApi, CatalogDownloadCall } from '../client/catalog-api.js';
export type { DatasetApi } from '../client/dataset-api.js';
export { explore } from '../client/explore-api.js';
export type { ExploreApi, ExploreCall, ExploreExportCall, ExploreFacetsCall } from '../client/explore-api.js';
export type {
  ExploreDataset,
  ExploreFacet,
  ExploreFacetGroup,
  ExploreResult,
  ExploreRow,
} from '../protocol/explore.js';
export type { CallOptions, ClientOptions } from '../client/requester.js';
export type {
  AggregateFunction,
  AnalyzeCall,
  CatalogFormat,
  DownloadCall,
  GeoClusterCall,
  GeoPolygonCall,
  GeoPreviewCall,
  RecordsFormat,
  SearchCall,
  Series,
  ViewCall,
} from '../client/calls.js';
export { ApiError, type ErrorKind } from '../protocol/errors.js';
export { Query, type Filter, type Parameters } from '../protocol/query.js';
export type * from '../protocol/dataset.js';
export type * from '../protocol/geometry.js';
export type * from '../protocol/responses.js';
export type { Reading, ReadingReport } from '../protocol/reading.js';
export { account, type AccountApi } from '../client/account-api.js';
export { keyAuth, passwordAuth, tokenAuth, type Auth } from '../client/auth.js';
export { createOAuth, type OAuth, type OAuthOptions, type PendingConsent, type Tokens } from '../client/oauth.js';
export { push, type PushApi, type PushOptions } from '../client/push-api.js';
export type {
  AccountOverview,
  Application,
  ApplicationDraft,
  Key,
  NewApplication,
  NewKey,
  Notice,
  Reuse,
  ReuseDraft,
  ReusesResult,
  Session,
} from '../protocol/account.js';
