import { READING_PATH } from '../../protocol/reading.js';
import { analyzeRecords } from './analyze.js';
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

/** Every path that the backend answers. The first match wins. */
export const ROUTES: readonly Route[] = [
  ...Object.entries(RECORD_OPERATIONS).flatMap(([operation, handle]) => [
    { path: `/api/records/1.0/${operation}`, handle },
    { path: `/api/datasets/1.0/:dataset/records/${operation}`, handle },
  ]),
  { path: '/api/datasets/1.0/search', handle: searchCatalog },
  { path: '/api/datasets/1.0/:dataset', handle: lookUpDataset },
  { path: '/api/datasets/1.0/:dataset/records', handle: searchRecords },
  { path: '/api/datasets/1.0/:dataset/records/:record', handle: lookUpRecord },
  { path: '/explore/dataset/:dataset/download', handle: downloadRecords },
  {
    path: `/${READING_PATH.replace(/\/$/, '')}`,
    handle: ({ portal, parameters }) => jsonReply({ readings: portal.readings() }, parameters),
  },
];
