import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { served } from '../e2e/support.js';

/** Portals to read, each with its datasets. The second has Arabic, markup, gaps, every shape and awkward names. */
export const PORTALS = {
  'test/fixtures/portal': ['quakes', 'zones', 'films'],
  'test/fixtures/awkward': ['2024-odd-places'],
};

export const DATASETS = Object.entries(PORTALS).flatMap(([folder, ids]) => ids.map((id) => ({ folder, id })));

/** Serves a portal, and gives what Search API v1 says of one of its datasets. */
export async function servedDataset(folder: string, id: string) {
  const url = await served(folder);
  const get = async (path: string) => (await fetch(`${url}/api/${path}`)).json();
  const search = async (q = '') =>
    (await get(`records/1.0/search/?${new URLSearchParams({ dataset: id, rows: '-1', q })}`)).records;
  return { url, search, dataset: await get(`datasets/1.0/${id}/`), records: await search() };
}

/** Runs a tool, which must reach loopback directly, and gives its output. */
export async function run(command: string, ...args: string[]): Promise<string> {
  const env = { ...process.env, no_proxy: '127.0.0.1', NO_PROXY: '127.0.0.1' };
  return (await promisify(execFile)(command, args, { env, maxBuffer: 1e8 })).stdout;
}

/** Lists a record's values in the order of the fields, with `null` for a missing one and datetimes as instants. */
export function valuesOf(fields: { name: string; type: string }[], read: (name: string, index: number) => unknown) {
  return fields.map(({ name, type }, index) => {
    const value = read(name, index) ?? null;
    return type === 'datetime' && value !== null ? Date.parse(value as string) : value;
  });
}
