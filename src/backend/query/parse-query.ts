import type { Field } from '../../protocol/dataset.js';
import { findField } from '../../protocol/fields.js';
import { unknownFieldMessage } from '../table/schema.js';
import { wordsOf } from '../table/words.js';
import { readCondition, readValue, textSearch, type QueryScope } from './conditions.js';
import { EVERYTHING, allOf, anyOf, not, type Filter } from './filter.js';
import { takeFunction } from './functions.js';
import { Scanner, type Token } from './scanner.js';

const keyword = (word: string) => new RegExp(`${word}(?![^\\s()"#])`, 'y');
const AND = keyword('AND');
const OR = keyword('OR');
const NOT = keyword('NOT');

const OPERATOR = /<=|>=|==|!=|[:=<>]/y;
const WORD = /(?:(?!!=)[^\s()"“:=<>])+/y;
const WEB_ADDRESS = /https?:\/\/[^\s()"]*/iy;
/** An apostrophe that starts a word, as in 's-Hertogenbosch, opens no quote. */
const OPENING_QUOTE = /["“]|”[^”]*”|„[^“]*“|«[^»]*»|'[^']*'(?![^\s)])/y;

/**
 * Parses the language of `q`, or throws an `ApiError` that has the `position` of the fault.
 *
 *     any  = all {"OR" all}
 *     all  = unit {["AND"] unit}
 *     unit = "NOT" unit | "(" any ")" | term
 *     term = function | phrase | word | field operator (value | "(" any ")")
 */
export function parseQuery(query: string, scope: QueryScope): Filter {
  const scanner = new Scanner(query);
  if (scanner.isAtEnd) return EVERYTHING;
  const filter = readAny(scanner, () => readTerm(scanner, scope));
  if (scanner.sees(/\)/y)) scanner.fail('This bracket was never opened.');
  return filter;
}

/** Terms are words and conditions, except within `field:( )`, where they are values. */
type TermReader = () => Filter;

function readAny(scanner: Scanner, readLeaf: TermReader): Filter {
  const filters = [readAll(scanner, readLeaf)];
  while (scanner.take(OR)) filters.push(readAll(scanner, readLeaf));
  return anyOf(filters);
}

function readAll(scanner: Scanner, readLeaf: TermReader): Filter {
  const filters = [readUnit(scanner, readLeaf)];
  while (!scanner.isAtEnd && !scanner.sees(/\)/y) && !scanner.sees(OR)) {
    scanner.take(AND);
    filters.push(readUnit(scanner, readLeaf));
  }
  return allOf(filters);
}

function readUnit(scanner: Scanner, readLeaf: TermReader): Filter {
  if (scanner.sees(AND) || scanner.sees(OR)) scanner.fail('AND and OR need a word or a condition on each side.');
  if (scanner.take(NOT)) return not(scanner.nested(() => readUnit(scanner, readLeaf)));
  const bracket = scanner.take(/\(/y);
  if (!bracket) return readLeaf();
  const filter = scanner.nested(() => readAny(scanner, readLeaf));
  return scanner.take(/\)/y) ? filter : scanner.fail('This bracket is never closed.', bracket.position);
}

function readTerm(scanner: Scanner, scope: QueryScope): Filter {
  const call = takeFunction(scanner, scope);
  if (call) return call;
  if (scanner.sees(OPENING_QUOTE)) return textSearch(readValue(scanner).text, scope.searched, false);

  const address = scanner.take(WEB_ADDRESS);
  if (address) return textSearch(address.text, scope.searched, true);
  const word = scanner.expect(WORD, 'a word or a condition');
  const operator = scanner.take(OPERATOR);
  if (!operator) return textSearch(word.text, scope.searched, true);
  const readLeaf = conditionReader(scanner, scope, word, operator);
  return scanner.sees(/\(/y) ? readUnit(scanner, readLeaf) : readLeaf();
}

function conditionReader(scanner: Scanner, scope: QueryScope, name: Token, operator: Token): TermReader {
  const field = findField(scope, name.text) ?? findLoosely(scope, name.text);
  if (field) return () => readCondition(scanner, scope, field, operator);
  if (name.text === 'recordid' && /^[:=]/.test(operator.text)) {
    return () => ({ kind: 'record', id: readValue(scanner).text });
  }
  const advice = `To search for text with "${operator.text}" in it, put it in double quotes.`;
  return scanner.fail(`${unknownFieldMessage(scope, name.text)} ${advice}`, name.position);
}

/** Readers see labels, and a label in another script is nothing like its field's name. `_` stands for a space. */
function findLoosely({ fields }: QueryScope, typed: string): Field | undefined {
  const spelling = wordsOf(typed).join();
  const isSpelled = (text: string) => spelling !== '' && wordsOf(text).join() === spelling;
  return fields.find(({ name }) => isSpelled(name)) ?? fields.find(({ label }) => isSpelled(label));
}
