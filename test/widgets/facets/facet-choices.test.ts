import { describe, expect, it } from 'vitest';
import { Query } from '../../../src/protocol/query.js';
import { choose, facetChoices, matchingChoices } from '../../../src/widgets/facets/facet-choices.js';

const city = { name: 'city', label: 'City', type: 'text' };
const day = { name: 'day', label: 'Day', type: 'date' };
const area = { name: 'area', label: 'Area', type: 'text', annotations: [{ name: 'hierarchical', args: ['/'] }] };
const value = (path, count, facets?) => ({ name: path.split('/').at(-1), path, count, state: 'displayed', facets });
const outline = (choices) =>
  choices.flatMap(({ path, count, state, children }) => [`${path} ${count} ${state}`, ...outline(children)]);
const listed = (counted, field, query, options?) => outline(facetChoices(counted, field, Query.from(query), options));

describe('facetChoices', () => {
  it('keeps chosen values that the answer lacks, and does not split a plain value at its slash', () => {
    expect(listed([value('Doha', 2)], city, 'refine.city=A/B&exclude.city=Lyon')).toEqual([
      'Doha 2 displayed',
      'A/B 0 refined',
      'Lyon 0 excluded',
    ]);
  });

  it('puts a missing date under its ancestors', () => {
    expect(listed([], day, 'refine.day=2024/03/09')).toEqual([
      '2024 0 displayed',
      '2024/03 0 displayed',
      '2024/03/09 0 refined',
    ]);
  });

  it('knows a path under another spelling', () => {
    const counted = [value('2024', 5, [value('2024/03', 5)])];
    expect(listed(counted, day, 'refine.day=2024-3')).toEqual(['2024 5 displayed', '2024/03 5 refined']);
    expect(listed([value('5.0', 1)], { ...city, type: 'double' }, 'refine.city=5')).toEqual(['5.0 1 refined']);
  });

  it('follows a hierarchy whose paths start with the separator', () => {
    const counted = [value('/Asia', 3, [value('/Asia/Qatar', 2)])];
    expect(listed(counted, area, 'refine.area=/Asia/Qatar')).toEqual(['/Asia 3 displayed', '/Asia/Qatar 2 refined']);
  });

  it('takes an excluded value without a count', () => {
    expect(listed([value('Doha', undefined)], city, 'exclude.city=Doha')).toEqual(['Doha 0 excluded']);
  });

  it('puts listed values first, and hides others', () => {
    const counted = [value('a', 4), value('b', 3), value('c', 2), value('d', 1)];
    const options = { first: ['d', 'c', 'absent'], isHidden: ({ count }) => count === 3 };
    expect(listed(counted, city, '', options).map((line) => line[0])).toEqual(['d', 'c', 'a']);
  });
});

it('matches typed words without case or accents, and keeps what is chosen', () => {
  const counted = [value('Saint-Étienne', 1), value('Paris', 1), value('Lyon', 1)];
  const choices = facetChoices(counted, city, Query.from('refine.city=Lyon'));
  const found = matchingChoices(choices, 'ETIE saint', ({ name }) => name);
  expect(found.map(({ name }) => name)).toEqual(['Saint-Étienne', 'Lyon']);
});

it.each([
  ['refine.day=2024', '2024/03', 'refined', 'refine.day=2024/03'],
  ['refine.day=2024/03', '2024', 'refined', 'refine.day=2024'],
  ['refine.day=2024-3', '2024/03', 'displayed', ''],
  ['refine.day=2024', '2024/03', 'excluded', 'exclude.day=2024/03&refine.day=2024'],
  ['refine.day=2024/03', '2024', 'excluded', 'exclude.day=2024'],
  ['exclude.day=2024', '2024', 'refined', 'refine.day=2024'],
  ['refine.day=2024&start=20', '2023', 'refined', 'refine.day=2024&refine.day=2023'],
])('from %s, makes %s %s', (before, path, state, after) => {
  expect(decodeURIComponent(choose(Query.from(before), day, path, state).toString())).toBe(after);
});
