import { adapterRoutes } from '../apis/adapter.js';
import type { Route } from './route.js';
import { ROUTES } from './routes.js';

/** OData takes these only to refuse them in its own words. */
const ODATA_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/**
 * Every path that a server answers. The browser hosts leave out the standard protocols: their clients are desktop
 * tools, which cannot reach a service worker.
 */
export const SERVER_ROUTES: readonly Route[] = [
  ...ROUTES,
  ...adapterRoutes(
    '/api/odata',
    ['', '/$metadata', '/:dataset', '/:dataset/:part'],
    () => import('../apis/odata/odata.js'),
    { methods: ODATA_METHODS, readsBody: true },
  ),
  ...adapterRoutes('/api/wfs', [''], () => import('../apis/wfs/wfs.js'), { readsBody: true }),
  ...adapterRoutes('/api/csw', [''], () => import('../apis/csw/csw.js'), { readsBody: true }),
  ...adapterRoutes('/api/tpf', ['/:dataset'], () => import('../apis/fragments/fragments.js'), { methods: ['GET'] }),
  ...adapterRoutes(
    '/ld',
    ['/resources/:dataset/:record', '/ontologies/:dataset/:field'],
    () => import('../apis/fragments/look-up.js'),
    { methods: ['GET'] },
  ),
];
