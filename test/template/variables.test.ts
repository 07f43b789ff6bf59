import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { evaluate } from '../../src/template/expression.js';
import { escapeCss, escapeQuoted, interpolator } from '../../src/template/interpolation.js';
import { Variables } from '../../src/template/variables.js';

const variablesOf = (values = {}, options = {}) => new Variables({ locale: () => 'en', ...options }, values);
const RUNS = { seed: 8, numRuns: 300 };

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

describe('expressions', () => {
  it.each([
    ['a + b * 2 | number:1', '7.0'],
    ["a > b ? 'x' : 'y' | uppercase", 'Y'],
    ["a < b ? 'x' : 'y' | uppercase", 'X'],
    ['(list | limitTo:2).length + 1', 3],
    ['list | limitTo:a ? 1 : 2 | join', '3'],
    ["list.indexOf(2 | math:'abs')", 2],
    ['missing || a', 1],
    ["'n°' + missing + a", 'n°1'],
    ['missing - a', -1],
    ['missing.deep[0].call()', undefined],
    ["'a-b'.replace('-', ' ').toUpperCase()", 'A B'],
    ["b.toString().padStart(2, '0') + '*'.repeat(b)", '03***'],
    ['[].constructor(b).length + [].constructor(missing).length', 3],
    ['(a / b).toFixed(2)', '0.33'],
    ["{k: 1}.hasOwnProperty('k')", true],
    ["x = 5; y = x + 1; ''", ''],
    ['x = y = 2; x + y', 4],
    ['a ? x = 1 : x = 2; x', 1],
    ['x = 1234 | number; x', 1234],
    ["form.user.name = 'Ada'; form", { user: { name: 'Ada' } }],
    ['list.push(9); list.splice(0, 1); list', [1, 2, 9]],
    ["{'q': 'a',<br />\n'sort': 'b'}", { q: 'a', sort: 'b' }],
  ])('works out %s', (text, value) => {
    expect(variablesOf({ a: 1, b: 3, list: [3, 1, 2] }).run(text)).toEqual(value);
    expect(console.warn).not.toHaveBeenCalled();
  });

  it('reads outwards, and assigns a bare name where it stands', () => {
    const outer = variablesOf({ name: 'outer', box: {} });
    const inner = outer.child();
    inner.run("box.seen = name; name = 'inner'; $parent.told = name + $parent.name");
    expect(outer.run('[name, box.seen, told]')).toEqual(['outer', 'outer', 'innerouter']);
  });

  it('keeps the first value of an expression led by two colons', () => {
    const variables = variablesOf();
    const read = variables.reader('::name');
    const seen = [undefined, 'first', 'second'].map((name) => (variables.set('name', name), read()));
    expect(seen).toEqual([undefined, 'first', 'first']);
  });

  it('warns once of an unknown filter, and passes the value on', () => {
    const variables = variablesOf();
    expect([variables.run('1 | sparkle'), variables.run('2 | sparkle:3')]).toEqual([1, 2]);
    expect(vi.mocked(console.warn).mock.calls).toEqual([[expect.stringContaining('“sparkle” is not supported')]]);
  });

  it('warns once of a method that it does not have', () => {
    const variables = variablesOf({ list: [1], box: {} });
    for (const text of ['list.shuffle()', 'box.shuffle()', 'box.indexOf(1)'])
      expect(variables.run(text)).toBeUndefined();
    expect(vi.mocked(console.warn).mock.calls).toEqual([[expect.stringContaining('“shuffle” is not supported')]]);
  });

  it('makes no value of any size for a template that may only read', () => {
    const variables = variablesOf({}, { readOnly: true });
    expect(variables.run("['a'.repeat(9), 'a'.padEnd(9), [].constructor(9)]")).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('what an expression can reach', () => {
  it.each([
    'constructor',
    'this',
    'globalThis',
    '$parent.constructor',
    'record.constructor',
    'record.__proto__',
    "record['__pro' + 'to__']",
    'offered.prototype',
    'offered.name',
    "offered.constructor('return 1')",
    'offered.call(1)',
    '[].concat.call',
    '[].constructor',
    "[].constructor.constructor('return 1')",
    "record.__lookupGetter__('__proto__')",
    "([record] | toObject:'constructor.name').Object",
  ])('is nothing through %s', (text) => {
    const variables = variablesOf({ record: {}, offered: function named() {} }).child();
    expect(variables.run(text)).toBeUndefined();
  });

  it.each(['record.__proto__.polluted = 1', 'record.constructor.prototype.polluted = 1', '__proto__.polluted = 1'])(
    'is no prototype through %s',
    (text) => {
      variablesOf({ record: {} }).run(text);
      expect({}).not.toHaveProperty('polluted');
    },
  );

  it('is only to be read where the variables say so', () => {
    const record = { tags: ['b', 'a'] };
    const variables = variablesOf({ record }, { readOnly: true });
    for (const text of ['record.x = 1', 'record.tags.push(1)', 'record.tags.sort()', 'record = 1']) variables.run(text);
    expect(variables.get('record')).toEqual({ tags: ['b', 'a'] });
  });

  it('never throws, whatever is written', () => {
    const token = fc.constantFrom(...`a b 1 'x' . , ; : ? | = ( ) [ ] { } + ! && number __proto__ push`.split(' '));
    const variables = variablesOf({ a: [1], b: {} });
    fc.assert(
      fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
        expect(() => variables.run(tokens.join(' '))).not.toThrow();
      }),
      RUNS,
    );
  });
});

describe('interpolation', () => {
  it.each([
    ['{{a}} and {{ missing }}{{ null }}.', '1 and .'],
    ["{{ '}}' + a }}", '}}1'],
    ['{{ {k: a}.k }}{{ {k: a}}}', '1{"k":1}'],
    ['{"k": {{a}}}', '{"k": 1}'],
    ["l'an {{ a }}, l'an {{ a + 1 }}", "l'an 1, l'an 2"],
    ['{{ a', '{{ a'],
    ['{{ data }}', '{{ a }}'],
  ])('fills in %s', (text, filled) => {
    expect(interpolator(text, variablesOf({ a: 1, data: '{{ a }}' }))()).toBe(filled);
  });

  it('keeps any text whole inside the quotes of a literal', () => {
    fc.assert(
      fc.property(fc.string(), (name) => {
        const filled = interpolator("{'q': '{{ name }}'}", variablesOf({ name }), { escape: escapeQuoted })();
        expect(evaluate(filled)).toEqual({ q: name });
      }),
      RUNS,
    );
  });

  it.each([
    ['color: {{ v }}', 'red; position: fixed', 'color: red'],
    ['background: {{ v }}', 'url(https://spy.test/)', 'background: '],
    ['background: url({{ v }})', 'a).png', 'background: url(a\\29 .png)'],
    ['{{ v }}', 'color: red; width: 2px', 'color: red; width: 2px'],
  ])('keeps a value in its place in %s', (text, v, filled) => {
    expect(interpolator(text, variablesOf({ v }), { escape: escapeCss })()).toBe(filled);
  });
});
