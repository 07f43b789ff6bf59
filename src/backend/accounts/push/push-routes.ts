import { ApiError } from '../../../protocol/errors.js';
import type { LoadedDataset } from '../../portal/portal.js';
import { findRecord } from '../../table/record-ids.js';
import { isPublisher } from '../access/grants.js';
import { hashOf } from '../identity/secrets.js';
import { readJson, reply, type AccountCall } from '../routes/account-call.js';
import type { Change } from '../state/store.js';
import { readBatch } from './batch.js';
import { keyFields } from './cells.js';
import { collectionOf, keyOfRow, readRecord, readerFor, rowsByKey, zoneOf } from './pushed-records.js';

export async function pushRecords(call: AccountCall): Promise<Response> {
  const inFile = await openForPush(call);
  const collection = collectionOf(inFile.description.datasetid);
  const batch = readBatch(await readJson(call.request), inFile.table.fields, zoneOf(inFile));
  await call.services.store.write(() =>
    batch.map((values) => [collection, hashOf(readRecord(inFile, values).key), { values, at: Date.now() }]),
  );
  return reply();
}

export async function deleteRecords(call: AccountCall): Promise<Response> {
  const inFile = await openForPush(call);
  const batch = readBatch(await readJson(call.request), inFile.table.fields, zoneOf(inFile));
  const keys = batch.map((values) => readRecord(inFile, values).key);
  await call.services.store.write(() => deletions(call, inFile, keys));
  return reply();
}

export async function deleteById(call: AccountCall): Promise<Response> {
  const { request, segments, services } = call;
  // Link checkers send these.
  if (request.method === 'HEAD') throw new ApiError('bad-request', 'Delete with GET or POST.', { status: 405 });
  const inFile = await openForPush(call);
  await services.store.write(() => {
    const { table } = services.pushed.over(inFile);
    const row = findRecord(table, segments.record ?? '');
    if (row === undefined) throw new ApiError('not-found', 'There is no record with this id.');
    return deletions(call, inFile, [keyOfRow(table, row)]);
  });
  return reply();
}

/** A key works for one dataset, and for as long as its maker publishes it. A refusal does not show what exists. */
async function openForPush({ parameters, segments, services }: AccountCall): Promise<LoadedDataset> {
  const { store, users, files } = services;
  const key = store.items('pushKeys').get(hashOf(parameters.text('pushkey') ?? ''));
  if (key && key.dataset === segments.dataset) {
    const inFile = await files.dataset(key.dataset);
    if (isPublisher(files.entryOf(key.dataset), users.withId(key.user))) return inFile;
  }
  throw new ApiError('unauthorized', 'The "pushkey" is missing, revoked, or for another dataset.');
}

/** A pushed record is simply dropped. One of the file's is hidden, by a mark that bears its key. */
function deletions({ services }: AccountCall, inFile: LoadedDataset, keys: readonly string[]): Change[] {
  const collection = collectionOf(inFile.description.datasetid);
  const doomed = new Set(keys);
  const read = readerFor(inFile);
  const names = keyFields(inFile.table.fields).map(({ name }) => name);
  const markOf = (key: string): Change => {
    const cells = JSON.parse(key) as unknown[];
    const deletes = Object.fromEntries(names.map((name, index) => [name, cells[index]]));
    return [collection, hashOf(key), { values: {}, deletes, at: Date.now() }];
  };
  return [
    ...services.store.removals(collection, (record) => doomed.has(read(record).key)),
    ...[...doomed].filter((key) => rowsByKey(inFile.table).has(key)).map(markOf),
  ];
}
