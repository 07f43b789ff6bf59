import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src/template/expression.js';

describe('evaluate', () => {
  it.each([
    [`{'refine.kind':['a','b'],\n sort: 'mag', 10: true}`, { 'refine.kind': ['a', 'b'], sort: 'mag', 10: true }],
    [String.raw`{'q': 'no man\'s "land"'}`, { q: `no man's "land"` }],
    [`{'q': 'mag>' + (2 * 2), 'start': -1}`, { q: 'mag>4', start: -1 }],
    [`{‘q’: “park”}`, { q: 'park' }],
    [`{'q': 'l’été'}`, { q: 'l’été' }],
    [String.raw`['\u00e9t\u00E9 \u0027', '\\u00e9']`, ["été '", String.raw`\u00e9`]],
    ['[refine.kind]', [undefined]],
    ['', undefined],
  ])('reads %s', (text, value) => expect(evaluate(text)).toEqual(value));

  it('reads names from its scope, and calls harmless methods', () => {
    const scope = (name) => ({ category: { name: 'Parks', count: 3 } })[name];
    expect(evaluate("category.count < 5 && category.name.toLowerCase().indexOf('park') == 0", scope)).toBe(true);
  });

  it.each(["''.constructor", '[].__proto__', "''.constructor.constructor('return 1')()", 'globalThis', '[1].push(2)'])(
    'reaches nothing through %s',
    (text) => expect(evaluate(text)).toBeUndefined(),
  );

  it('names a malformed text in its error', () => {
    expect(() => evaluate("{'q': 'open}")).toThrow(/Cannot read \{'q': 'open\}: Unclosed quote/);
  });
});
