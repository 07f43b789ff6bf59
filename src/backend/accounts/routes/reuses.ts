import * as v from 'valibot';
import { LONGEST, type Reuse, type ReusesResult } from '../../../protocol/account.js';
import { ApiError } from '../../../protocol/errors.js';
import { isWebAddress } from '../../addresses.js';
import { jsonReply } from '../../routes/replies.js';
import { readPage } from '../../routes/search.js';
import { randomId } from '../identity/secrets.js';
import type { Services } from '../services.js';
import type { StoredReuse } from '../state/collections.js';
import {
  anyText,
  checkRoom,
  filledText,
  isoTime,
  readInput,
  reply,
  signedIn,
  type AccountCall,
} from './account-call.js';
import { visibleDataset, visibleDatasets, type DatasetNames } from './datasets.js';

const MOST_UNAPPROVED = 20;

const DRAFT = {
  dataset: filledText(LONGEST.url),
  title: filledText(),
  url: v.pipe(
    filledText(LONGEST.url),
    v.check(
      (url) => isWebAddress(url) && URL.canParse(url),
      'must be a web address that starts with https:// or http://.',
    ),
  ),
  description: v.optional(anyText(LONGEST.text), ''),
};

/** Newest first. */
export function findReuses(services: Services, datasets: DatasetNames, test: (reuse: StoredReuse) => boolean): Reuse[] {
  const found = services.store.where('reuses', (reuse) => datasets.has(reuse.dataset) && test(reuse));
  return found.reverse().map(([id, { title, description, url, status, created, dataset, user }]) => {
    const { username = '', name = '' } = services.users.withId(user) ?? {};
    return {
      ...{ id, title, description, url, status, thumbnail: null, created_at: isoTime(created) },
      dataset: datasets.get(dataset)!,
      user: { username, first_name: name, last_name: '' },
    };
  });
}

export async function listReuses(call: AccountCall): Promise<Response> {
  const { parameters, services } = call;
  const { start, rows } = readPage(parameters);
  const wanted = parameters.text('dataset');
  const isListed = ({ status, dataset }: StoredReuse) => status === 'approved' && dataset === (wanted ?? dataset);
  const reuses = findReuses(services, await visibleDatasets(call), isListed);
  return jsonReply(
    { nhits: reuses.length, reuses: reuses.slice(start, start + rows) } satisfies ReusesResult,
    parameters,
  );
}

export async function submitReuse(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const user = signedIn(call);
  const draft = await readInput(call, DRAFT);
  const dataset = await visibleDataset(call, draft.dataset);
  const stored: StoredReuse = { ...draft, user: user.id, status: 'pending', created: Date.now() };
  await store.write(() => {
    const unapproved = store.where('reuses', (reuse) => reuse.user === user.id && reuse.status !== 'approved');
    checkRoom(unapproved.length, MOST_UNAPPROVED, 'reuses of yours that are not approved');
    return [['reuses', randomId(), stored]];
  });
  const [described] = findReuses(call.services, new Map([[dataset.id, dataset]]), (reuse) => reuse === stored);
  return reply(described, { status: 201 });
}

export async function judgeReuse(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const { id = '' } = call.segments;
  if (!signedIn(call).admin) throw new ApiError('forbidden', 'Only an administrator may approve or reject a reuse.');
  const { status } = await readInput(call, {
    status: v.picklist(['approved', 'rejected'], 'must be "approved" or "rejected".'),
  });
  await store.write(() => [['reuses', id, { ...(store.items('reuses').get(id) ?? failToFind()), status }]]);
  return reply();
}

export async function deleteReuse(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const { id = '' } = call.segments;
  const user = signedIn(call);
  await store.write(() => {
    const reuse = store.items('reuses').get(id);
    return reuse && (user.admin || reuse.user === user.id) ? [['reuses', id, null]] : failToFind();
  });
  return reply();
}

function failToFind(): never {
  throw new ApiError('not-found', 'There is no such reuse.');
}
