import type { AccountOverview } from '../../../protocol/account.js';
import { isPublisher } from '../access/grants.js';
import { authorizedBy, describeApplication } from '../oauth/applications.js';
import { reply, signedInWithPassword, type AccountCall } from './account-call.js';
import { visibleDatasets } from './datasets.js';
import { countFollowers, noticesFor } from './following.js';
import { describeKey } from './keys.js';
import { findReuses } from './reuses.js';

export async function showOverview(call: AccountCall): Promise<Response> {
  const { services } = call;
  const { store, files } = services;
  const user = signedInWithPassword(call);
  const datasets = await visibleDatasets(call);
  const isOwn = (item: { readonly user: string }) => item.user === user.id;
  const published = [...datasets.values()].filter(({ id }) => isPublisher(files.entryOf(id), user));
  return reply({
    keys: store.where('keys', isOwn).map(([, key]) => describeKey(key)),
    applications: store.where('applications', isOwn).map(([id, stored]) => describeApplication(id, stored)),
    authorized: authorizedBy(store, user),
    following: store.where('follows', isOwn).flatMap(([, { dataset }]) => datasets.get(dataset) ?? []),
    notices: noticesFor(services, user, datasets),
    reuses: findReuses(services, datasets, (reuse) => user.admin === true || isOwn(reuse)),
    published: published.map((dataset) => ({
      ...dataset,
      followers: countFollowers(services, dataset.id),
      push_keys: store.where('pushKeys', (key) => key.dataset === dataset.id).map(([, key]) => describeKey(key)),
    })),
  } satisfies AccountOverview);
}
