import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flattenFacets, rounded, tableApi } from '../harness.js';

// Each generated condition carries its text and a naive test on a plain object, written without the engine.

const SCHEMA = {
  name: 'text',
  kind: 'text',
  tags: 'text multivalued=,',
  size: 'double',
  at: 'datetime',
  place: 'geo_point_2d',
};
const WORDS = ['art', 'Arts', 'artère', 'part', 'Été', 'ete', 'bay', 'b'];
const KINDS = ['a', 'B', 'é', 'a b'];
const TAGS = ['x', 'y', 'z'];
const START = Date.parse('2023-12-30');
const HOUR = 3_600_000;

const word = fc.constantFrom(...WORDS);
const size = fc.integer({ min: -4, max: 4 }).map((half) => half / 2);
const rows = fc.array(
  fc.record(
    {
      name: fc
        .tuple(fc.array(word, { minLength: 1, maxLength: 3 }), fc.constantFrom(' ', '-', '’'))
        .map(([words, gap]) => words.join(gap)),
      kind: fc.constantFrom(...KINDS),
      tags: fc.array(fc.constantFrom(...TAGS), { minLength: 1, maxLength: 3 }).map((tags) => tags.join()),
      size,
      at: fc.integer({ min: 0, max: 96 }).map((hours) => new Date(START + hours * HOUR).toISOString()),
      place: fc
        .tuple(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -17, max: 17 }))
        .map(([y, x]) => [y * 10, x * 10]),
    },
    { requiredKeys: [] },
  ),
  { maxLength: 80, size: 'max' },
);

const plain = (text = '') => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const wordsIn = (text) => plain(text).split(/[^a-z]+/);
const texts = (row) => [row.name, row.kind, row.tags];
const dayIn = (timeZone: string, at: string) =>
  new Date(at).toLocaleDateString('sv', { timeZone }).replaceAll('-', '/');
const COMPARE = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
};
const operator = fc.constantFrom(...Object.keys(COMPARE));

interface Condition {
  text: string;
  test: (row, zone: string) => boolean;
}

const leaf: fc.Arbitrary<Condition> = fc.oneof(
  word.map((w) => ({
    text: w,
    test: (row) =>
      texts(row)
        .flatMap(wordsIn)
        .some((own) => own.startsWith(plain(w))),
  })),
  fc.tuple(word, word).map(([a, b]) => ({
    text: `"${a} ${b}"`,
    test: (row) => wordsIn(row.name).some((own, at, all) => own === plain(a) && all[at + 1] === plain(b)),
  })),
  word.map((w) => ({ text: `name:${w}`, test: (row) => wordsIn(row.name).includes(plain(w)) })),
  word.map((w) => ({ text: `#exact(name,"${w}")`, test: (row) => row.name === w })),
  word.map((w) => ({ text: `#startswith(name,'${w}')`, test: (row) => row.name?.startsWith(w) ?? false })),
  fc.constantFrom(...Object.keys(SCHEMA)).map((name) => ({ text: `#null(${name})`, test: (row) => !(name in row) })),
  fc.tuple(operator, size).map(([op, n]) => ({ text: `size${op}${n}`, test: (row) => COMPARE[op](row.size, n) })),
  fc
    .tuple(size, size)
    .map(([a, b]) => ({ text: `size:[${a} TO ${b}]`, test: (row) => row.size >= a && row.size <= b })),
  fc.tuple(operator, fc.constantFrom('2023', '2024/01', '2023/12/31', '2024/01/02')).map(([op, period]) => ({
    text: `at ${op} ${period}`,
    test: (row, zone) => 'at' in row && COMPARE[op](dayIn(zone, row.at).slice(0, period.length), period),
  })),
);

const { condition } = fc.letrec<{ condition: Condition }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 3 },
    leaf,
    tie('condition').map((inner) => ({ text: `NOT ${inner.text}`, test: (row, zone) => !inner.test(row, zone) })),
    fc.tuple(tie('condition'), tie('condition'), tie('condition')).map(([a, b, c]) => ({
      text: `(${a.text} OR ${b.text} AND ${c.text})`,
      test: (row, zone) => a.test(row, zone) || (b.test(row, zone) && c.test(row, zone)),
    })),
  ),
}));

const longitude = fc.integer({ min: -18, max: 17 }).map((x) => x * 10 + 5);
const request = fc.record({
  condition,
  zone: fc.constantFrom('UTC', 'Pacific/Auckland', 'America/St_Johns'),
  tags: fc.subarray(TAGS, { maxLength: 2 }),
  disjunctive: fc.boolean(),
  excluded: fc.subarray(KINDS, { maxLength: 1 }),
  box: fc.option(fc.tuple(longitude, longitude), { freq: 2 }),
  sort: fc.constantFrom('size', '-size', 'name', '-kind,at'),
  start: fc.nat(3),
  count: fc.nat(12),
});

function parametersOf({ condition, zone, tags, disjunctive, excluded, box }) {
  return {
    q: condition.text,
    timezone: zone,
    'refine.tags': tags,
    'disjunctive.tags': disjunctive,
    'exclude.kind': excluded,
    'geofilter.bbox': box && `-50,${box[0]},60,${box[1]}`,
  };
}

function naiveMatches(table, { condition, zone, tags, disjunctive, excluded, box }) {
  const hasTags = (row) => tags.length === 0 || tags[disjunctive ? 'some' : 'every']((tag) => row.tags?.includes(tag));
  const inBox = ([y, x] = [NaN, NaN]) =>
    y >= -50 && y <= 60 && (box[0] <= box[1] ? x >= box[0] && x <= box[1] : x >= box[0] || x <= box[1]);
  return table
    .map((row, n) => ({ ...row, n }))
    .filter(
      (row) => condition.test(row, zone) && hasTags(row) && !excluded.includes(row.kind) && (!box || inBox(row.place)),
    );
}

function naiveOrder(sort: string) {
  const compareBy = (key: string) => (a, b) => {
    const name = key.replace('-', '');
    if (!(name in a && name in b)) return Number(name in b) - Number(name in a);
    const order =
      name === 'size'
        ? b.size - a.size
        : name === 'at'
          ? b.at.localeCompare(a.at)
          : a[name].localeCompare(b[name], 'en');
    return key === name ? order : -order;
  };
  return (a, b) => sort.split(',').reduce((order, key) => order || compareBy(key)(a, b), 0);
}

test('search agrees with a naive filter, sort and count', async () => {
  const property = fc.asyncProperty(rows, request, async (table, asked) => {
    const { sort, start, count } = asked;
    const parameters = { ...parametersOf(asked), sort, start, rows: count, facet: 'tags' };
    const result = await tableApi(SCHEMA, table).json('search', parameters);

    const matches = naiveMatches(table, asked);
    const page = matches.sort(naiveOrder(sort)).slice(start, start + count);
    expect(result.nhits).toBe(matches.length);
    expect(result.records.map(({ fields }) => fields.n)).toEqual(page.map(({ n }) => n));

    const counted = asked.disjunctive && matches.length > 0 ? naiveMatches(table, { ...asked, tags: [] }) : matches;
    const facets = TAGS.map((tag) => ({ tag, hits: counted.filter((row) => row.tags?.includes(tag)).length }))
      .filter(({ hits }) => hits > 0)
      .sort((a, b) => b.hits - a.hits)
      .map(({ tag, hits }) => `${tag} ${hits} ${asked.tags.includes(tag) ? 'refined' : 'displayed'}`);
    expect(flattenFacets(result, 'tags')).toEqual(facets);
  });
  await fc.assert(property, { seed: 3, numRuns: 400 });
});

test('analyze agrees with naive grouping', async () => {
  const property = fc.asyncProperty(rows, request, async (table, asked) => {
    const series = { 'y.n.func': 'COUNT', 'y.mean.func': 'AVG', 'y.mean.expr': 'size * 2 + 1' };
    const result = await tableApi(SCHEMA, table).json('analyze', {
      ...parametersOf(asked),
      x: ['at.year', 'kind'],
      ...series,
    });

    const matches = naiveMatches(table, asked).filter((row) => row.at);
    const kinds = KINDS.toSorted((a, b) => a.localeCompare(b, 'en'));
    const expected = [2023, 2024].flatMap((year) =>
      kinds.flatMap((kind) => {
        const group = matches.filter((row) => row.kind === kind && dayIn(asked.zone, row.at).startsWith(String(year)));
        const sizes = group.flatMap((row) => row.size ?? []);
        const mean = sizes.reduce((sum, value) => sum + value * 2 + 1, 0) / sizes.length;
        return group.length > 0 ? { x: { at: { year }, kind }, n: group.length, mean } : [];
      }),
    );
    expect(rounded(result)).toEqual(rounded(expected));
  });
  await fc.assert(property, { seed: 4, numRuns: 150 });
});
