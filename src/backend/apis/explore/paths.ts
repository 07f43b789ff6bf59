/** Under `/api/explore/v2.1`. They stand apart from their handlers, which load on demand. */
export const EXPLORE_PATHS = [
  '',
  '/catalog',
  '/catalog/facets',
  '/catalog/exports',
  '/catalog/exports/:format',
  '/catalog/datasets',
  '/catalog/datasets/:dataset',
  '/catalog/datasets/:dataset/records',
  '/catalog/datasets/:dataset/records/:record',
  '/catalog/datasets/:dataset/facets',
  '/catalog/datasets/:dataset/exports',
  '/catalog/datasets/:dataset/exports/:format',
  '/catalog/datasets/:dataset/attachments',
  '/catalog/datasets/:dataset/attachments/:asset',
  '/catalog/datasets/:dataset/files/:asset',
] as const;

export type ExplorePath = (typeof EXPLORE_PATHS)[number];
