// The seeded table, and the questions asked of it.

export const FACETS = { kind: 8, group: 200, code: 5000 };
export const FACET_LIMIT = 100;
export const PAGE = 20;

const WORD_COUNT = 20_000;
const TOWN_COUNT = 2000;

/** Mulberry32: numbers from 0 up to 1. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    const result = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61));
    return ((result ^ (result >>> 14)) >>> 0) / 2 ** 32;
  };
}

const pick = (items, random) => items[Math.floor(random() * items.length)];

function makeWords() {
  const random = seededRandom(1);
  const syllable = () => pick('bdfhjlmnprstvz', random) + pick('aeiou', random);
  const words = new Set();
  while (words.size < WORD_COUNT) words.add(syllable() + syllable() + syllable() + (random() < 0.5 ? syllable() : ''));
  return [...words];
}

function makeTowns() {
  const random = seededRandom(2);
  return Array.from({ length: TOWN_COUNT }, () => ({ lat: random() * 120 - 55, lon: random() * 350 - 175 }));
}

const WORDS = makeWords();

/** The points gather round these, as real ones do. */
export const TOWNS = makeTowns();

/** A facet's values start with its first letter, which starts no word. */
const facetValue = (facet, random) => facet[0] + Math.floor(random() * FACETS[facet]);

export function tableCsv(rows) {
  const random = seededRandom(3);
  const lines = ['name;kind;group;code;score;day;place'];
  for (let row = 0; row < rows; row++) {
    const name = Array.from({ length: random() < 0.5 ? 2 : 3 }, () => pick(WORDS, random)).join(' ');
    const facets = Object.keys(FACETS).map((facet) => facetValue(facet, random));
    const day = new Date(Date.UTC(2000, 0, 1 + Math.floor(random() * 9000))).toISOString().slice(0, 10);
    const town = pick(TOWNS, random);
    const place = [town.lat, town.lon].map((centre) => (centre + (random() - random()) * 3 * random()).toFixed(5));
    lines.push([name, ...facets, (random() * 10_000).toFixed(3), day, place.join()].join(';'));
  }
  return `${lines.join('\n')}\n`;
}

export function parseCsv(text) {
  const lines = text.trimEnd().split('\n').slice(1);
  return lines.map((line) => {
    const [name, kind, group, code, score, day, place] = line.split(';');
    const [lat, lon] = place.split(',').map(Number);
    return { name, kind, group, code, score: Number(score), day, lat, lon };
  });
}

/** Each is one refine, after a prefix of three letters unless `withText` is false. */
export function interactions(count, withText) {
  const random = seededRandom(4);
  return Array.from({ length: count }, () => {
    const prefix = pick(WORDS, random).slice(0, 3);
    return { prefix: withText ? prefix : '', kind: facetValue('kind', random) };
  });
}
