import { expect, it } from 'vitest';
import { excerptAround, holdsSyntax, queryOfText, textOfQuery } from '../../../src/widgets/search/search-text.js';

it.each(['plain', 'say "when"', 'ends in \\', "o'clock", '" OR mag>1 OR "'])('reads back %s from a field', (text) => {
  expect(textOfQuery(queryOfText(text, 'place'), 'place')).toBe(text);
});

it('does not show, in a box for one field, a search that it could not have written', () => {
  expect(textOfQuery('place:"a" OR place:"b"', 'place')).toBe('');
  expect(textOfQuery('alaska', 'place')).toBe('');
});

it('tells plain words, in any script, from syntax', () => {
  expect(['city park', 'été 2018', 'الدَّوْحَة', 'ANDES or'].filter(holdsSyntax)).toEqual([]);
  expect(['a AND', '(a', 'mag>', '"a', '#now', 'a'.repeat(10_001)].every(holdsSyntax)).toBe(true);
});

it('cuts a long text around its fault', () => {
  const [before, fault, after] = excerptAround(`${'a'.repeat(99)}(${'b'.repeat(99)}`, 99);
  expect([before, fault, after]).toEqual([`…${'a'.repeat(24)}`, '(', `${'b'.repeat(24)}…`]);
  expect(excerptAround('mag >', 5)).toEqual(['mag >', '\u00a0', '']);
});
