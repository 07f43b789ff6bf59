import * as v from 'valibot';
import { LONGEST, type Notice } from '../../../protocol/account.js';
import { randomId } from '../identity/secrets.js';
import type { User } from '../identity/users.js';
import type { Services } from '../services.js';
import { filledText, isoTime, readInput, reply, signedIn, type AccountCall } from './account-call.js';
import { publishedDataset, visibleDataset, type DatasetNames } from './datasets.js';

/** A dataset's older notices are dropped. */
const MOST_NOTICES = 100;

const keyOf = (user: User, dataset: string) => `${user.id} ${dataset}`;

export async function isFollowing(call: AccountCall): Promise<Response> {
  const key = keyOf(signedIn(call), (await visibleDataset(call)).id);
  return reply({ following: call.services.store.items('follows').has(key) });
}

export async function setFollowing(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const user = signedIn(call);
  const { id: dataset } = await visibleDataset(call);
  const { following } = await readInput(call, { following: v.boolean('must be true or false.') });
  const key = keyOf(user, dataset);
  await store.write(() => {
    if (store.items('follows').has(key) === following) return [];
    return [['follows', key, following ? { user: user.id, dataset, created: Date.now() } : null]];
  });
  return reply({ following });
}

export async function sendNotice(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const user = signedIn(call);
  const { id: dataset } = await publishedDataset(call, user);
  const { text } = await readInput(call, { text: filledText(LONGEST.text) });
  await store.write(() => [
    ...store.removals('notices', (notice) => notice.dataset === dataset).slice(0, 1 - MOST_NOTICES),
    ['notices', randomId(), { user: user.id, dataset, text, created: Date.now() }],
  ]);
  return reply({ followers: countFollowers(call.services, dataset) }, { status: 201 });
}

export function countFollowers({ store, users }: Services, dataset: string): number {
  return store.where('follows', (follow) => follow.dataset === dataset && users.withId(follow.user) !== undefined)
    .length;
}

/** Those sent since the user began to follow, newest first. */
export function noticesFor({ store }: Services, user: User, datasets: DatasetNames): Notice[] {
  const followedSince = (dataset: string) => store.items('follows').get(keyOf(user, dataset))?.created ?? Infinity;
  return store
    .where('notices', ({ dataset, created }) => datasets.has(dataset) && created >= followedSince(dataset))
    .map(([id, { dataset, text, created }]) => ({
      id,
      dataset: datasets.get(dataset)!,
      text,
      created_at: isoTime(created),
    }))
    .reverse();
}
