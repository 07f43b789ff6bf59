import { READING_PATH } from '../../protocol/reading.js';
import { adapterRoutes } from '../apis/adapter.js';
import { EXPLORE_PATHS } from '../apis/explore/paths.js';
import { analyzeRecords } from './analyze.js';
import { serveAsset } from './assets.js';
import { lookUpDataset, searchCatalog } from './catalog.js';
import { downloadRecords } from './download.js';
import { clusterRecords } from './geocluster.js';
import { boundRecords, groupShapes, previewShapes } from './geo.js';
import { lookUpRecord, searchRecords } from './records.js';
import { jsonReply } from './replies.js';
import type { Handler, Route } from './route.js';

/** Each takes its dataset either from a parameter or from the path. */
const RECORD_OPERATIONS: Readonly<Record<string, Handler>> = {
  search: searchRecords,
  download: downloadRecords,
  analyze: analyzeRecords,
  boundingbox: boundRecords,
  geocluster: clusterRecords,
  geopolygon: groupShapes,
  geopreview: previewShapes,
};

const FILE_PATHS = [
  '/api/datasets/1.0/:dataset/files/:asset',
  '/api/datasets/1.0/:dataset/images/:asset',
  '/explore/dataset/:dataset/files/:asset',
];

/** The paths that every host answers, to which a server adds its own. The first match wins. */
export const ROUTES: readonly Route[] = [
  ...Object.entries(RECORD_OPERATIONS).flatMap(([operation, handle]) => [
    { path: `/api/records/1.0/${operation}`, handle },
    { path: `/api/datasets/1.0/:dataset/records/${operation}`, handle },
  ]),
  { path: '/api/datasets/1.0/search', handle: searchCatalog },
  { path: '/api/datasets/1.0/:dataset', handle: lookUpDataset },
  { path: '/api/datasets/1.0/:dataset/records', handle: searchRecords },
  { path: '/api/datasets/1.0/:dataset/records/:record', handle: lookUpRecord },
  { path: '/api/datasets/1.0/:dataset/attachments/:asset', handle: serveAsset('attachment') },
  { path: '/api/datasets/1.0/:dataset/alternative_exports/:asset', handle: serveAsset('alternative_export') },
  ...FILE_PATHS.flatMap((path) => [path, `${path}/:variant`]).map((path) => ({ path, handle: serveAsset('file') })),
  { path: '/explore/dataset/:dataset/download', handle: downloadRecords },
  ...adapterRoutes('/api/explore/v2.1', EXPLORE_PATHS, () => import('../apis/explore/explore.js')),
  {
    path: `/${READING_PATH.replace(/\/$/, '')}`,
    handle: ({ portal, parameters }) => jsonReply({ readings: portal.readings() }, parameters),
  },
];
