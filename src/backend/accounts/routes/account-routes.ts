import { ACCOUNT_API, REUSES_API } from '../../../protocol/account.js';
import { deleteApplication, registerApplication, withdrawConsent } from '../oauth/applications.js';
import { answerConsent, describeConsent, startAuthorization } from '../oauth/authorize.js';
import { oauthErrorReply } from '../oauth/errors.js';
import { issueToken } from '../oauth/token.js';
import { deleteById, deleteRecords, pushRecords } from '../push/push-routes.js';
import type { AccountRoute } from './account-call.js';
import { isFollowing, sendNotice, setFollowing } from './following.js';
import { createKey, createPushKey, revokeKey, revokePushKey } from './keys.js';
import { showOverview } from './overview.js';
import { deleteReuse, judgeReuse, listReuses, submitReuse } from './reuses.js';
import { showSession, signIn, signOut } from './session.js';

const ACCOUNT = `/${ACCOUNT_API}`;
const REUSES = `/${REUSES_API.slice(0, -1)}`;
const PUSH = '/api/push/1.0/:dataset/:resource';
const OWN_CREDENTIALS = { checksCredentials: true };

type Serve = AccountRoute['serve'];
const get = (path: string, serve: Serve): AccountRoute => ({ path, serve, methods: ['GET'] });
const post = (path: string, serve: Serve): AccountRoute => ({ path, serve, methods: ['POST'], readsBody: true });

/** The paths that a portal with accounts adds to its host's. */
export const ACCOUNT_ROUTES: readonly AccountRoute[] = [
  get(`${ACCOUNT}session`, showSession),
  { ...post(`${ACCOUNT}session`, signIn), ...OWN_CREDENTIALS },
  { ...post(`${ACCOUNT}session/end`, signOut), ...OWN_CREDENTIALS },
  get(`${ACCOUNT}overview`, showOverview),

  post(`${ACCOUNT}keys`, createKey),
  post(`${ACCOUNT}keys/:id/delete`, revokeKey),

  post(`${ACCOUNT}applications`, registerApplication),
  post(`${ACCOUNT}applications/:id/delete`, deleteApplication),
  post(`${ACCOUNT}authorized/:id/delete`, withdrawConsent),
  get(`${ACCOUNT}consent`, describeConsent),
  post(`${ACCOUNT}consent`, answerConsent),
  { ...get('/oauth2/authorize', startAuthorization), ...OWN_CREDENTIALS },
  { path: '/oauth2/token', methods: ['POST'], serve: issueToken, refuse: oauthErrorReply, ...OWN_CREDENTIALS },

  get(REUSES, listReuses),
  post(REUSES, submitReuse),
  post(`${REUSES}/:id`, judgeReuse),
  post(`${REUSES}/:id/delete`, deleteReuse),

  get(`${ACCOUNT}datasets/:dataset/following`, isFollowing),
  post(`${ACCOUNT}datasets/:dataset/following`, setFollowing),
  post(`${ACCOUNT}datasets/:dataset/notices`, sendNotice),

  post(`${ACCOUNT}datasets/:dataset/push-keys`, createPushKey),
  post(`${ACCOUNT}datasets/:dataset/push-keys/:id/delete`, revokePushKey),
  { ...post(`${PUSH}/push`, pushRecords), ...OWN_CREDENTIALS },
  { ...post(`${PUSH}/delete`, deleteRecords), ...OWN_CREDENTIALS },
  { path: `${PUSH}/:record/delete`, serve: deleteById, ...OWN_CREDENTIALS },
];
