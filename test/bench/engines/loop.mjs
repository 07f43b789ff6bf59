// The floor: one loop over typed arrays, written for this table and this question alone.
import { readFileSync } from 'node:fs';
import { FACETS, FACET_LIMIT, PAGE, parseCsv } from '../lib/table.mjs';

let table;

export function load(file) {
  const rows = parseCsv(readFileSync(file, 'utf8'));
  const words = ['', ...new Set(rows.flatMap(({ name }) => name.split(' ')))];
  const numberOfWord = new Map(words.map((word, number) => [word, number]));
  const names = new Uint16Array(3 * rows.length);
  rows.forEach(({ name }, row) =>
    name.split(' ').forEach((word, at) => (names[3 * row + at] = numberOfWord.get(word))),
  );
  const codesOf = (facet, Codes) => Codes.from(rows, (row) => Number(row[facet].slice(1)));
  table = {
    words,
    names,
    kinds: codesOf('kind', Uint8Array),
    groups: codesOf('group', Uint8Array),
    codes: codesOf('code', Uint16Array),
    scores: Float64Array.from(rows, ({ score }) => score),
  };
}

export function interact({ prefix, kind }) {
  const isWanted = new Uint8Array(table.words.length);
  if (prefix) table.words.forEach((word, number) => (isWanted[number] = word.startsWith(prefix)));
  const counts = Object.values(FACETS).map((size) => new Uint32Array(size));
  const best = new Float64Array(PAGE).fill(-Infinity);
  const hits = scan(Number(kind.slice(1)), prefix !== '', isWanted, counts, best);

  const facets = Object.keys(FACETS).map((facet, index) => {
    const values = [...counts[index].keys()].filter((value) => counts[index][value] > 0);
    values.sort((a, b) => counts[index][b] - counts[index][a]);
    return values.slice(0, FACET_LIMIT).map((value) => [facet[0] + value, counts[index][value]]);
  });
  return { hits, scores: [...best.subarray(0, hits)], facets };
}

function scan(kind, hasText, isWanted, [byKind, byGroup, byCode], best) {
  const { names, kinds, groups, codes, scores } = table;
  let hits = 0;
  for (let row = 0; row < kinds.length; row++) {
    if (kinds[row] !== kind) continue;
    if (hasText && !(isWanted[names[3 * row]] | isWanted[names[3 * row + 1]] | isWanted[names[3 * row + 2]])) continue;
    hits++;
    byKind[kind]++;
    byGroup[groups[row]]++;
    byCode[codes[row]]++;
    if (scores[row] <= best[PAGE - 1]) continue;
    let place = PAGE - 1;
    for (; place > 0 && best[place - 1] < scores[row]; place--) best[place] = best[place - 1];
    best[place] = scores[row];
  }
  return hits;
}
