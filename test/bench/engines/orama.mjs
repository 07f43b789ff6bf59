import { readFileSync } from 'node:fs';
import { create, insertMultiple, search } from '@orama/orama';
import { FACETS, FACET_LIMIT, PAGE, parseCsv } from '../lib/table.mjs';

const index = create({
  schema: { name: 'string', kind: 'enum', group: 'enum', code: 'enum', score: 'number' },
  sort: { unsortableProperties: ['name'] },
});

export async function load(file) {
  await insertMultiple(index, parseCsv(readFileSync(file, 'utf8')));
}

export async function interact({ prefix, kind }) {
  const { count, hits, facets } = await search(index, {
    term: prefix,
    properties: ['name'],
    where: { kind: { eq: kind } },
    facets: Object.fromEntries(Object.keys(FACETS).map((facet) => [facet, {}])),
    sortBy: { property: 'score', order: 'DESC' },
    limit: PAGE,
  });
  const pairsOf = (facet) => Object.entries(facets?.[facet]?.values ?? {}).sort((a, b) => b[1] - a[1]);
  return {
    hits: count,
    scores: hits.map(({ document }) => document.score),
    facets: Object.keys(FACETS).map((facet) => pairsOf(facet).slice(0, FACET_LIMIT)),
  };
}
