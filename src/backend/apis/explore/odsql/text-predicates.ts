import type { Field } from '../../../../protocol/dataset.js';
import { fold } from '../../../../protocol/fold.js';
import { textSearch } from '../../../query/conditions.js';
import { allOf, anyOf, type Filter } from '../../../query/filter.js';
import { columnOf, isTextual } from '../../../table/schema.js';
import { matchSimilar } from '../../../table/similar-words.js';
import type { Table } from '../../../table/table.js';
import { wordsOf } from '../../../table/words.js';
import { testing } from '../../expression/condition.js';
import { compileAs, requireFieldOf, type Predicates, type Scope } from '../../expression/expression.js';
import { isStar, requireOperands, requireText, type Operation } from '../../expression/term.js';
import { matchesPattern, patternOf } from '../../expression/wildcards.js';

/** `searched` is what `*`, or no field at all, stands for. */
export function textPredicates(searched: readonly Field[]): Predicates {
  /** Reads `(field, …, "text")`. */
  const inFields = (build: (text: string, fields: Field[], table: Table) => Filter) => {
    return (call: Operation, scope: Scope) => {
      const names = requireOperands(call, 1, Infinity).slice(0, -1);
      const fields = names.flatMap((name) =>
        isStar(name) ? searched : requireFieldOf(name, scope, 'text', 'numbers'),
      );
      return build(requireText(call.operands.at(-1)!), [...new Set(names.length > 0 ? fields : searched)], scope.table);
    };
  };

  const startsWith = inFields((prefix, fields) =>
    anyOf(fields.filter(isTextual).map((field) => ({ kind: 'starts-with', field, prefix }))),
  );

  return {
    'full text': inFields((text, fields) =>
      allOf(text.split(/\s+/).map((word) => textSearch(word, fields, word.endsWith('*')))),
    ),
    search: inFields((text, fields, table) =>
      eachWord(text, (word, isLast) =>
        anyOf([
          textSearch(word, fields, isLast),
          ...fields.filter(isTextual).map((field) => similar(table, field, word)),
        ]),
      ),
    ),
    suggest: inFields((text, fields) => eachWord(text, (word, isLast) => textSearch(word, fields, isLast))),
    startswith(call, scope) {
      for (const name of call.operands.slice(0, -1)) if (!isStar(name)) requireFieldOf(name, scope, 'text');
      return startsWith(call, scope);
    },
    like,
  };
}

function eachWord(text: string, find: (word: string, isLast: boolean) => Filter): Filter {
  return allOf(wordsOf(text).map((word, index, { length }) => find(word, index === length - 1)));
}

/** Allows one slip in a word of three letters or more, and two from six letters on. */
function similar(table: Table, field: Field, word: string): Filter {
  const { codes, dictionary } = columnOf(table, field, 'text');
  const slips = Math.min(2, Math.floor(word.length / 3));
  let matches: Uint8Array | undefined;
  return { kind: 'test', test: (row) => (matches ??= matchSimilar(dictionary, word, slips))[codes[row]!] === 1 };
}

/** Whole words in order, unless `*` or `%` stands for some characters. */
function like(call: Operation, scope: Scope): Filter {
  const [term, patternTerm] = requireOperands(call, 2);
  const text = requireText(patternTerm!);
  const subject = compileAs(term!, scope, 'text');
  const isPlain = !/[*%]./.test(text) && wordsOf(text).length > 0;
  if (subject.field && isPlain) return textSearch(text, [subject.field], /[*%]$/.test(text));
  const pattern = patternOf(fold(text), '*%');
  return testing(subject, (value: string) =>
    [fold(value), ...wordsOf(value)].some((candidate) => matchesPattern(candidate, pattern)),
  );
}
