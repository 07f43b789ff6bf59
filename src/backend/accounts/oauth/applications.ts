import * as v from 'valibot';
import { LONGEST, type AccountOverview, type Application, type NewApplication } from '../../../protocol/account.js';
import { ApiError } from '../../../protocol/errors.js';
import { hashOf, randomText } from '../identity/secrets.js';
import type { User } from '../identity/users.js';
import {
  checkRoom,
  filledText,
  isoTime,
  readInput,
  reply,
  signedInWithPassword,
  type AccountCall,
} from '../routes/account-call.js';
import type { Services } from '../services.js';
import type { StoredApplication } from '../state/collections.js';
import type { Change, Store } from '../state/store.js';

const MOST_APPLICATIONS = 20;
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

const DRAFT = {
  name: filledText(),
  type: v.picklist(['confidential', 'public'], 'must be "confidential" or "public".'),
  redirect_uri: v.pipe(
    filledText(LONGEST.url),
    v.check(
      isFitRedirect,
      'must be an https:// address, an http:// one on localhost, or an app’s own such as org.example.app:/done, with no #.',
    ),
  ),
};

/** An app's own scheme has a dot (RFC 8252), which `javascript:` and `data:` have not. */
function isFitRedirect(address: string): boolean {
  if (!URL.canParse(address) || /[#\s]/.test(address)) return false;
  const { protocol, hostname, username } = new URL(address);
  return (
    !username &&
    (protocol === 'https:' || protocol.includes('.') || (protocol === 'http:' && LOOPBACK.includes(hostname)))
  );
}

export function describeApplication(id: string, { name, type, redirect_uri, created }: StoredApplication): Application {
  return { client_id: id, name, type, redirect_uri, created_at: isoTime(created) };
}

/** An application ends with its owner's account. */
export function findApplication({ store, users }: Services, id: string): StoredApplication | undefined {
  const application = store.items('applications').get(id);
  return users.withId(application?.user) && application;
}

export function authorizedBy(store: Store, { id }: User): AccountOverview['authorized'] {
  const latest = new Map(
    store.where('authorizations', ({ user }) => user === id).map(([, { client, created }]) => [client, created]),
  );
  return [...latest].flatMap(([client, created]) => {
    const name = store.items('applications').get(client)?.name;
    return name === undefined ? [] : { client_id: client, name, created_at: isoTime(created) };
  });
}

export async function registerApplication(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const user = signedInWithPassword(call);
  const draft = await readInput(call, DRAFT);
  const id = randomText(24);
  const secret = draft.type === 'confidential' ? randomText() : undefined;
  const stored = { ...draft, user: user.id, created: Date.now(), secretHash: secret && hashOf(secret) };
  await store.write(() => {
    checkRoom(store.where('applications', (other) => other.user === user.id).length, MOST_APPLICATIONS, 'applications');
    return [['applications', id, stored]];
  });
  return reply({ ...describeApplication(id, stored), client_secret: secret } satisfies NewApplication, { status: 201 });
}

export async function deleteApplication(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const { id = '' } = call.segments;
  const user = signedInWithPassword(call);
  await store.write(() => {
    if (store.items('applications').get(id)?.user !== user.id)
      throw new ApiError('not-found', 'You have no such application.');
    return [['applications', id, null], ...revocations(store, ({ client }) => client === id)];
  });
  return reply();
}

export async function withdrawConsent(call: AccountCall): Promise<Response> {
  const { store } = call.services;
  const { id } = signedInWithPassword(call);
  await store.write(() => revocations(store, ({ client, user }) => client === call.segments.id && user === id));
  return reply();
}

/** An access token works only while its authorization stands. */
function revocations(
  store: Store,
  test: (grant: { readonly client: string; readonly user: string }) => boolean,
): Change[] {
  return [...store.removals('codes', test), ...store.removals('authorizations', test)];
}
