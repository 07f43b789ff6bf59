import { createReadStream, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { FACETS, PAGE } from '../lib/table.mjs';

const { createBackend } = await import(pathToFileURL(process.env.BENCH_BACKEND));
let backend;

export function load(file) {
  const open = async () => ({ body: Readable.toWeb(createReadStream(file)), size: statSync(file).size });
  backend = createBackend({ files: { open }, source: { files: ['table.csv'] } });
}

async function call(operation, query) {
  const reply = await backend(new Request(`http://bench.test/api/records/1.0/${operation}/?dataset=table&${query}`));
  if (!reply.ok) throw new Error(await reply.text());
  return reply;
}

export async function interact({ prefix, kind }) {
  const facets = Object.keys(FACETS).map((name) => `facet=${name}`);
  const reply = await call('search', `q=${prefix}&refine.kind=${kind}&${facets.join('&')}&sort=score&rows=${PAGE}`);
  const { nhits, records, facet_groups: groups = facets.map(() => ({ facets: [] })) } = await reply.json();
  return {
    hits: nhits,
    scores: records.map(({ fields }) => fields.score),
    facets: groups.map((group) => group.facets.map(({ name, count }) => [name, count])),
  };
}

/** How many records the clusters hold. */
export async function cluster(query) {
  const { clusters } = await (await call('geocluster', query)).json();
  return clusters.reduce((sum, { count }) => sum + count, 0);
}

/** How many bytes the reply has. */
export async function read(operation, query) {
  let bytes = 0;
  for await (const chunk of (await call(operation, query)).body) bytes += chunk.length;
  return bytes;
}
