import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packDictionary } from '../../../src/backend/table/dictionary.js';
import { PREFIX_MATCH, WHOLE_MATCH, matchWord } from '../../../src/backend/table/word-index.js';
import { wordsOf } from '../../../src/backend/table/words.js';

test('the index finds what reading every value would, in any script', () => {
  const unit = fc.constantFrom(...'aAbé1 -’ßΣ京😀أَ\u0301\u00a0½');
  const text = fc.oneof(fc.string({ unit, minLength: 1 }), fc.string({ unit: 'grapheme', minLength: 1 }));
  const property = fc.property(fc.uniqueArray(text, { maxLength: 30 }), (values) => {
    const dictionary = packDictionary(values);
    for (const word of values.flatMap(wordsOf)) {
      const quality = (own: string) => (own === word ? WHOLE_MATCH : own.startsWith(word) ? PREFIX_MATCH : 0);
      const expected = values.map((value) => Math.max(0, ...wordsOf(value).map(quality)));
      expect([...matchWord(dictionary, word, true)!]).toEqual([0, ...expected]);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test('it holds many more tokens than it starts with room for', () => {
  const dictionary = packDictionary(Array.from({ length: 20_000 }, (_, n) => `w${n} w${n + 1}`));
  const matches = matchWord(dictionary, 'w1234', false)!;
  expect([...matches.keys()].filter((code) => matches[code])).toEqual([1234, 1235]);
  expect(matchWord(dictionary, '1234', true)).toBeUndefined();
});
