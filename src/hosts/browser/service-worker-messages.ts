/** What a page tells the service worker. Pages and workers of different releases meet, so only add to these. */
export type PageMessage =
  /** A page has opened: take control of it, as a first visit and a hard reload need. */
  | { readonly type: 'ods-connect' }
  /** The page loaded these, and needs them to open offline. */
  | { readonly type: 'ods-keep'; readonly urls: readonly string[] };
