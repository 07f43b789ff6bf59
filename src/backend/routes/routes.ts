import { READING_PATH } from '../../protocol/reading.js';
import { jsonReply } from './replies.js';
import type { Route } from './route.js';

/** Every path that the backend answers. The first match wins. */
export const ROUTES: readonly Route[] = [
  {
    path: `/${READING_PATH.replace(/\/$/, '')}`,
    handle: ({ portal, parameters }) => jsonReply({ readings: portal.readings() }, parameters),
  },
];
