/** Under `/api/explore/v2.1/catalog`. They stand apart from their handlers, which load on demand. */
export const EXPLORE_PATHS = [
  '',
  '/facets',
  '/exports',
  '/exports/:format',
  '/datasets',
  '/datasets/:dataset',
  '/datasets/:dataset/records',
  '/datasets/:dataset/records/:record',
  '/datasets/:dataset/facets',
  '/datasets/:dataset/exports',
  '/datasets/:dataset/exports/:format',
  '/datasets/:dataset/attachments',
  '/datasets/:dataset/attachments/:asset',
  '/datasets/:dataset/files/:asset',
] as const;

export type ExplorePath = (typeof EXPLORE_PATHS)[number];
