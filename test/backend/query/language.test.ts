import { describe, expect, test } from 'vitest';
import { apiOf, datasetOf, portalOf, tableApi } from '../harness.js';

const SCHEMA = { title: 'text', tags: 'text multivalued=;', score: 'double', day: 'date', open: 'boolean' };
const api = tableApi(SCHEMA, [
  { title: "L'Été à Saint-Étienne", tags: 'red; dark blue', score: 1.5, day: '2016-09-01', open: 'true' },
  { title: 'Straße der Lieder', tags: 'blue', score: 0, day: '2016-09-30', open: 'false' },
  { title: '東京都の公園🌳', score: -2, day: '2016-10-01' },
  { title: 'He said "no" #5', tags: '-', score: 75001 },
  { title: "'s-Hertogenbosch", day: '0014-08-19' },
  { title: 'إسْلام—آباد' },
]);

describe('words', () => {
  test.each([
    ["l'ete", [0]],
    ['saint-et', [0]],
    ['etienne-saint', []],
    ['tienne', []],
    ['STRASSE', [1]],
    ['京都', [2]],
    ['都京', []],
    ['اسلام اباد', [5]],
    ["'s-hert", [4]],
    ['“der lieder”', [1]],
    ["'der lied'", []],
    ['« der lieder »', [1]],
    ['« der lied »', []],
    ['„der lied“', []],
    ['”der lied”', []],
    [String.raw`"said \"no\""`, [3]],
    ['#5', [3]],
    ['🌳', [2]],
    ['75001', [3]],
    ['7500', []],
    ['true', []],
    ['blue or red', []],
    ['NOT(blue)', [2, 3, 4, 5]],
    ['NOT NOT blue', [0, 1]],
    ['ORANGE', []],
    ['blue - red', [0]],
    ['*', [0, 1, 2, 3, 4, 5]],
  ])('%s', async (q, rows) => expect(await api.matching({ q })).toEqual(rows));

  test('a web address needs no quotes', async () => {
    const sites = tableApi({ site: 'text' }, [
      { site: 'https://example.org/a?id=7' },
      { site: 'https://example.org/b' },
    ]);
    expect(await sites.matching({ q: '(https://example.org/a?id=7)' })).toEqual([0]);
  });

  test('q, rq and q.NAME all apply', async () => {
    expect(await api.matching({ q: 'blue', rq: 'NOT red' })).toEqual([1]);
    expect(await api.matching({ q: ['blue', 'score>=0'], 'q.more': 'red' })).toEqual([0]);
  });
});

describe('conditions', () => {
  test.each([
    ['title = lieder', [1]],
    ['Title:lieder', [1]],
    ['title:lied', []],
    ['title:lied*', [1]],
    ["title:'der lieder'", [1]],
    ['tags:"-"', [3]],
    ['tags:(red OR "-")', [0, 3]],
    ['tags:(blue AND NOT red)', [1]],
    ['tags:*', [0, 1, 3]],
    ['open:True', [0]],
    ['score!=0', [0, 2, 3]],
    ['score>0', [0, 3]],
    ['score<1.5', [1, 2]],
    ['score:[-2 TO 1.5]', [0, 1, 2]],
    ['score:[* to 0]', [1, 2]],
    ['score:7.5001e4', [3]],
    ['day:2016/09', [0, 1]],
    ['day>2016/09', [2]],
    ['day<2016-9-30', [0, 4]],
    ["day:['2016/09/30' TO 2016]", [1, 2]],
    ['day:0014', [4]],
    ['day>=2016-09-30T18:00:00', [1, 2]],
    ['#exact(tags, "dark blue")', [0]],
    ['#exact(tags,”dark blue”)', [0]],
    ['#exact(tags, blue)', [1]],
    ['#exact(tags, "Blue")', []],
    ['#exact(tags, "")', []],
    ['#exact(score, 0)', [1]],
    ['#startswith(title, "Stra")', [1]],
    ['#startswith(title, "stra")', []],
    ['#search(title, tags, "blue sai")', [0]],
    ['#search(title, "sai ete")', []],
    ['#search(*, "lieder bl")', [1]],
    ['#NULL(score)', [4, 5]],
    ['#attr(title, first_name)', []],
  ])('%s', async (q, rows) => expect(await api.matching({ q })).toEqual(rows));
});

test('a condition may name its field by its label', async () => {
  const { table, description } = datasetOf('t', { asm: 'text' }, [{ asm: 'الدوحة' }, { asm: 'الوكرة' }]);
  const labelled = { description, table: { ...table, fields: [{ ...table.fields[0]!, label: 'إسم المدينة' }] } };
  expect((await apiOf(portalOf(labelled)).json('search', { dataset: 't', q: 'اسم_المدينة:الوكرة' })).nhits).toBe(1);
});

describe('a malformed query is refused at the place marked ^', () => {
  test.each([
    ['(red OR^', /a word or a condition at the end/],
    ['red ^(blue', /never closed/],
    ['red^)', /never opened/],
    ['red AND ^OR blue', /on each side/],
    ['red ^"blue', /quote is never closed/],
    ['^colour:red', /no field "colour". The fields are title, tags/],
    ['^12:30', /double quotes/],
    ['score>^many', /holds numbers/],
    ['score:^0x10', /holds numbers/],
    ['title^>a', /Only numbers and dates/],
    ['day>^2023/02/29', /holds dates/],
    ['day>^2023-01-01T25:00', /holds dates/],
    ['day:[2016 ^2017]', /Expected TO/],
    ['title:^', /a value/],
    ['^#nosuch(title)', /no function #nosuch/],
    ['^#constructor(title)', /no function/],
    ['^#exact(title)', /Write #exact/],
    ['#null(^nosuch)', /no field/],
    ['#startswith(^score, "1")', /field of text/],
    ['#distance(^1,2,3)', /no points or shapes/],
    ['^#now()', /is a value/],
    ['score>^#now()', /holds numbers/],
    ['day>#now(^decades=1)', /no argument/],
    ['day>#now(month=^13)', /from 1 to 12/],
    ['day>#now(weekday=MO(^0))', /other than 0/],
    ['day>^#now(years=999999999)', /out of range/],
  ])('%s', async (marked, message) => {
    const q = marked.replace('^', '');
    const error = expect.stringMatching(message);
    expect(await api.refusal('search', { q })).toEqual({ error, query: q, position: marked.indexOf('^') });
  });

  test('the limits are named, and reached exactly', async () => {
    const nested = (depth) => `${'('.repeat(depth)}red${')'.repeat(depth)}`;
    expect(await api.matching({ q: nested(100) })).toEqual([0]);
    expect((await api.refusal('search', { q: nested(101) })).error).toMatch(/100 levels/);
    expect((await api.refusal('search', { q: `${'NOT '.repeat(101)}red` })).error).toMatch(/100 levels/);
    expect(await api.matching({ q: 'red '.repeat(2500) })).toEqual([0]);
    expect((await api.refusal('search', { q: 'a'.repeat(10_001) })).error).toMatch(/10,000 characters/);
  });
});

describe('datetimes', () => {
  const times = tableApi({ at: 'datetime', day: 'date' }, [
    { at: '2024-03-30T22:59:59.500Z', day: '2024-03-30' },
    { at: '2024-03-30T23:00:00Z', day: '2024-03-31' },
    { at: '2024-03-31T21:59:59Z' },
    { at: '2024-03-31T22:00:00Z' },
  ]);

  test.each([
    ['at:2024/03/31', 'Europe/Paris', [1, 2]],
    ['at:2024/03/31', 'UTC', [2, 3]],
    ['at<=2024-03-30T22:59:59', 'UTC', [0]],
    ['at>2024-03-30T22:59:59.499', 'UTC', [0, 1, 2, 3]],
    ['at:"2024-03-31 23"', 'Europe/Paris', [2]],
    ['at>=2024-04-01T01:00:00+03:00', 'Asia/Tokyo', [3]],
    ['at:[2024-03-30T23:00:00Z TO 2024-03-31T16:59-0500]', 'Asia/Tokyo', [1, 2]],
    ['day:2024/03/31', 'Pacific/Honolulu', [1]],
    ['day>=2024-03-30T23:00:00Z', 'Europe/Paris', [1]],
  ])('%s in %s', async (q, timezone, rows) => expect(await times.matching({ q, timezone })).toEqual(rows));
});
