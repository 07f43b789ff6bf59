import type { Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import { isObject } from '../../is-object.js';
import { featuresOf } from '../../portal/describe.js';
import type { FileStore } from '../../portal/file-store.js';
import type { LoadedDataset } from '../../portal/portal.js';
import { buildTable, type Cell } from '../../table/build-table.js';
import { memo } from '../../table/memo.js';
import { pickRows } from '../../table/pick-rows.js';
import type { Table } from '../../table/table.js';
import { TimeZone } from '../../table/time-zone.js';
import type { PushedRecord } from '../state/collections.js';
import type { Store } from '../state/store.js';
import { valueIn } from './batch.js';
import { cellAt, cellOf, keyFields, keyText } from './cells.js';

const DROPPED = -1;

export interface PushedFiles extends FileStore {
  holds(path: string): boolean;
}

export const collectionOf = (datasetId: string): `pushed/${string}` => `pushed/${datasetId}`;

export const zoneOf = ({ description }: LoadedDataset): TimeZone => TimeZone.named(description.metas.timezone ?? 'UTC');

export function keyOfRow(table: Table, row: number, keys = keyFields(table.fields)): string {
  return keyText(keys.map((field) => cellAt(table, field, row)));
}

/** The rows of a file's table, by key. */
export const rowsByKey = memo((table: Table): ReadonlyMap<string, number | readonly number[]> => {
  const keys = keyFields(table.fields);
  const rows = new Map<string, number | number[]>();
  for (let row = 0; row < table.rowCount; row++) {
    const key = keyOfRow(table, row, keys);
    const twins = rows.get(key);
    if (Array.isArray(twins)) twins.push(row);
    else rows.set(key, twins === undefined ? row : [twins, row]);
  }
  return rows;
});

interface ReadRecord {
  readonly key: string;
  readonly cells: ReadonlyMap<Field, Cell>;
}

export function readRecord(inFile: LoadedDataset, values: PushedRecord['values']): ReadRecord {
  const { fields } = inFile.table;
  const zone = zoneOf(inFile);
  const cells = new Map(fields.map((field) => [field, cellOf(valueIn(values, field.name), field, zone)]));
  return { cells, key: keyText(keyFields(fields).map((field) => cells.get(field))) };
}

/** Values are stored as they were sent, and read anew when the file's fields change. */
export const readerFor = memo((inFile: LoadedDataset) =>
  memo(({ values, deletes }: PushedRecord): ReadRecord => {
    if (!deletes) return readRecord(inFile, values);
    const key = keyText(keyFields(inFile.table.fields).map(({ name }) => valueIn(deletes, name) as Cell));
    return { key, cells: new Map() };
  }),
);

/** Lays pushed records over the datasets of files, which are never written to. */
export class PushedRecords {
  readonly #store: Store;
  readonly #merged = new WeakMap<LoadedDataset, { readonly revision: number; readonly dataset: LoadedDataset }>();

  constructor(store: Store) {
    this.#store = store;
  }

  has(datasetId: string): boolean {
    return this.#store.items(collectionOf(datasetId)).size > 0;
  }

  /** Merged when first asked for after a push, so that a burst of pushes costs one merge. */
  over(inFile: LoadedDataset): LoadedDataset {
    if (!this.has(inFile.description.datasetid)) return inFile;
    const revision = this.#store.revision(collectionOf(inFile.description.datasetid));
    const known = this.#merged.get(inFile);
    const dataset = known?.revision === revision ? known.dataset : merge(inFile, this.#recordsOf(inFile));
    this.#merged.set(inFile, { revision, dataset });
    return dataset;
  }

  /** The files that pushed records brought or named. */
  filesOf(inFile: LoadedDataset): PushedFiles {
    const read = readerFor(inFile);
    const fields = inFile.table.fields.filter(({ type }) => type === 'file');
    const valueAt = (path: string) => {
      for (const record of this.#recordsOf(inFile)) {
        const field = fields.find((candidate) => read(record).cells.get(candidate) === path);
        if (field) return record.values[field.name];
      }
      return undefined;
    };
    return {
      holds: (path) => valueAt(path) !== undefined,
      open(path) {
        const value = valueAt(path);
        if (!isObject(value)) return Promise.reject(new ApiError('not-found', 'This file has been replaced.'));
        const bytes = Uint8Array.from(atob(value.content as string), (byte) => byte.charCodeAt(0));
        return Promise.resolve({ body: new Blob([bytes]).stream(), size: bytes.length, version: path });
      },
    };
  }

  #recordsOf({ description }: LoadedDataset): PushedRecord[] {
    return [...this.#store.items(collectionOf(description.datasetid)).values()];
  }
}

/** A record takes the place of those with its key. One with a new key goes at the end. */
function merge(inFile: LoadedDataset, records: readonly PushedRecord[]): LoadedDataset {
  const { table: original, description } = inFile;
  const read = readerFor(inFile);
  const latest = new Map<string, PushedRecord>();
  for (const record of records) {
    const { key } = read(record);
    if (record.at >= (latest.get(key)?.at ?? 0)) latest.set(key, record);
  }

  const order = Array.from({ length: original.rowCount }, (_, row) => row);
  const added: PushedRecord[] = [];
  for (const [key, record] of latest) {
    const replaced = [rowsByKey(original).get(key) ?? []].flat();
    for (const row of replaced) order[row] = DROPPED;
    if (!record.deletes) order[replaced[0] ?? order.length] = original.rowCount + added.push(record) - 1;
  }
  const more = buildTable(original.fields, added, (record, field) => read(record).cells.get(field));
  const table = pickRows(original, Uint32Array.from(order.filter((row) => row !== DROPPED)), more);

  const { metas, features } = description;
  const lastChange = records.reduce((last, { at }) => Math.max(last, at), Date.parse(metas.modified ?? '') || 0);
  const modified = TimeZone.utc.format(lastChange);
  return {
    table,
    description: {
      ...description,
      has_records: table.rowCount > 0,
      // A file that is only a header offers no views.
      features: original.rowCount === 0 && !features?.length ? featuresOf(table, description) : features,
      metas: { ...metas, records_count: table.rowCount, modified, data_processed: modified },
    },
  };
}
