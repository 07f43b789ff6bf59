import * as v from 'valibot';
import { LONGEST, type Key, type NewKey } from '../../../protocol/account.js';
import { ApiError } from '../../../protocol/errors.js';
import { hashOf, randomId, randomText } from '../identity/secrets.js';
import type { User } from '../identity/users.js';
import type { StoredKey } from '../state/collections.js';
import type { Change } from '../state/store.js';
import {
  anyText,
  checkRoom,
  isoTime,
  readInput,
  reply,
  signedInWithPassword,
  type AccountCall,
} from './account-call.js';
import { publishedDataset } from './datasets.js';

const MOST_KEYS = 50;
const HINT_LENGTH = 4;

export function describeKey({ id, label, hint, created }: StoredKey): Key {
  return { id, label, hint, created_at: isoTime(created) };
}

export function createKey(call: AccountCall): Promise<Response> {
  const user = signedInWithPassword(call);
  return issueKey(call, user, (hash, stored) => {
    checkRoom(call.services.store.where('keys', (key) => key.user === user.id).length, MOST_KEYS, 'API keys');
    return ['keys', hash, stored];
  });
}

export async function createPushKey(call: AccountCall): Promise<Response> {
  const user = signedInWithPassword(call);
  const { id: dataset } = await publishedDataset(call, user);
  return issueKey(call, user, (hash, stored) => {
    checkRoom(call.services.store.where('pushKeys', (key) => key.dataset === dataset).length, MOST_KEYS, 'push keys');
    return ['pushKeys', hash, { ...stored, dataset }];
  });
}

export function revokeKey(call: AccountCall): Promise<Response> {
  const user = signedInWithPassword(call);
  return revoke(call, () =>
    call.services.store.removals('keys', (key) => key.user === user.id && key.id === call.segments.id),
  );
}

export async function revokePushKey(call: AccountCall): Promise<Response> {
  const { id: dataset } = await publishedDataset(call, signedInWithPassword(call));
  return revoke(call, () =>
    call.services.store.removals('pushKeys', (key) => key.dataset === dataset && key.id === call.segments.id),
  );
}

async function issueKey(
  call: AccountCall,
  user: User,
  keep: (hash: string, key: StoredKey) => Change,
): Promise<Response> {
  const { label } = await readInput(call, { label: v.optional(anyText(LONGEST.name), '') });
  const key = randomText();
  const stored = { id: randomId(), user: user.id, label, hint: key.slice(0, HINT_LENGTH), created: Date.now() };
  await call.services.store.write(() => [keep(hashOf(key), stored)]);
  return reply({ ...describeKey(stored), key } satisfies NewKey, { status: 201 });
}

async function revoke({ services }: AccountCall, find: () => Change[]): Promise<Response> {
  await services.store.write(() => {
    const removals = find();
    if (removals.length === 0) throw new ApiError('not-found', 'There is no such key.');
    return removals;
  });
  return reply();
}
