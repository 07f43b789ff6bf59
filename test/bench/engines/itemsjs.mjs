import { readFileSync } from 'node:fs';
import itemsjs from 'itemsjs';
import { FACETS, FACET_LIMIT, PAGE, parseCsv } from '../lib/table.mjs';

let index;

export function load(file) {
  const settings = { size: FACET_LIMIT, hide_zero_doc_count: true };
  index = itemsjs(parseCsv(readFileSync(file, 'utf8')), {
    aggregations: Object.fromEntries(Object.keys(FACETS).map((facet) => [facet, settings])),
    sortings: { score: { field: 'score', order: 'desc' } },
    searchableFields: ['name'],
    isExactSearch: true,
    removeStopWordFilter: true,
  });
}

export function interact({ prefix, kind }) {
  const { pagination, data } = index.search({
    query: prefix,
    filters: { kind: [kind] },
    sort: 'score',
    per_page: PAGE,
  });
  const pairsOf = ({ buckets }) => buckets.filter((one) => one.doc_count > 0).map((one) => [one.key, one.doc_count]);
  return {
    hits: pagination.total,
    scores: data.items.map(({ score }) => score),
    facets: Object.keys(FACETS).map((facet) => pairsOf(data.aggregations[facet])),
  };
}
