import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { Variables } from '../../src/template/variables.js';

const people = [
  { name: 'Zoé', age: 30, fields: { town: 'Lyon' } },
  { name: 'adam', fields: { town: 'Orléans' } },
  { name: 'Émile', age: 7, fields: { town: 'Lyon' } },
];

const run = (text, locale = 'en-US') => new Variables({ locale: () => locale }, { people }).run(text);
const names = (text) => run(text).map(({ name }) => name);

beforeAll(() => void vi.stubEnv('TZ', 'America/New_York'));
afterAll(() => vi.unstubAllEnvs());

describe('filters of numbers and texts', () => {
  it.each([
    ['1234567.89123 | number', '1,234,567.891'],
    ["'2.5' | number:2", '2.50'],
    ['-0.001 | number:1', '0.0'],
    ['missing | number', undefined],
    ["'' | number", ''],
    ["1234.5 | currency:'€':0", '€1,235'],
    ["2 | math:'pow':3", 8],
    ['[3, null, 1] | min', 1],
    ["'élan VITAL' | capitalize", 'Élan VITAL'],
    ["'a;b' | split", ['a', 'b']],
    ["'a b' | split:' ' | join:'+'", 'a+b'],
    ["'abcdef' | truncate:3", 'abc'],
    ["'abcdef' | limitTo:-2", 'ef'],
    ['12345 | limitTo:2:1', '23'],
    ["'L’Été indien !' | slugify", 'l-ete-indien'],
    ["'Été' | normalize", 'Ete'],
    ["'a&b' | uriComponentEncode", 'a%26b'],
    [`'{"a":1}' | fromjson`, { a: 1 }],
    ["'one two three' | shortTextSummary:8", 'one two…'],
  ])('gives %s', (text, value) => expect(run(text)).toEqual(value));

  it('writes numbers as the page’s language does', () => {
    expect(run('1234.5 | number:2', 'de')).toBe('1.234,50');
  });
});

describe('filters of lists', () => {
  it.each([
    ["people | orderBy:'name'", ['adam', 'Émile', 'Zoé']],
    ["people | orderBy:'age'", ['Émile', 'Zoé', 'adam']],
    ["people | orderBy:'-age'", ['Zoé', 'Émile', 'adam']],
    ["people | orderBy:'-age':true", ['Émile', 'Zoé', 'adam']],
    ["people | orderBy:['fields.town', 'age']", ['Émile', 'Zoé', 'adam']],
    ["people | orderBy:'':true", ['Émile', 'adam', 'Zoé']],
    ["people | filter:'orleans'", ['adam']],
    ["people | filter:{fields: {town: '!Lyon'}}", ['adam']],
    ['people | filter:{age: 3}:true', []],
    ['people | filter:{age: missing}', ['Zoé', 'adam', 'Émile']],
  ])('gives %s', (text, expected) => expect(names(text)).toEqual(expected));

  it('turns lists into objects and back', () => {
    expect(run("people | toObject:'name' | keys")).toEqual(['Zoé', 'adam', 'Émile']);
    expect(run("[({a: 1, b: 2} | values), ({a: 1} | numKeys), ({} | isEmpty), ('x' | firstValue)]")).toEqual([
      [1, 2],
      1,
      true,
      'x',
    ]);
  });
});

describe('filters of dates, for a reader west of Greenwich', () => {
  it.each([
    ["'2018-02-07' | date", 'Feb 7, 2018'],
    ["'2018-02-07T01:26:13+00:00' | date:'dd/MM/yyyy HH:mm'", '06/02/2018 20:26'],
    ["'2018-02-07T01:26:13+00:00' | date:'HH:mm':'+0100'", '02:26'],
    ["'2018-02-07' | date:'d':'UTC'", '7'],
    [`'2018-02-07 15:04' | date:"EEEE 'at' h 'o''clock' a"`, "Wednesday at 3 o'clock PM"],
    ["'soon' | date", 'soon'],
    ["'2018/02' | moment:'MMMM YYYY'", 'February 2018'],
    ["{year: 2018, month: 2, day: 22} | moment:'[the] Do, [Q]Q'", 'the 22nd, Q1'],
    ["'2021-01-03' | moment:'GGGG-WW'", '2020-53'],
    ["missing | moment:'YYYY'", undefined],
    ["'2024-01-31' | momentadd:'months':1 | moment:'YYYY-MM-DD'", '2024-02-29'],
    ["'2024-03-09' | momentadd:'d':2", '2024-03-11T00:00:00-04:00'],
    ["'2024-03-11' | momentdiff:'2024-03-09':'days'", 2],
    ["'2020-06-30' | momentdiff:'2024-06-29':'years'", -3],
    ["'2018' | isBefore:'2018-01-02'", true],
    ["'now' | momentadd:'hours':-50 | timesince", '2 days ago'],
  ])('gives %s', (text, value) => expect(run(text)).toEqual(value));

  it('names months in the page’s language', () => {
    expect(run("'2018-08-01' | moment:'Do MMMM'", 'fr')).toBe('1er août');
  });
});
