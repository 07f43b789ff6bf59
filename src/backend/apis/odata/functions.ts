import { allOf, anyOf, not, type Filter } from '../../query/filter.js';
import { startOfDay } from '../../table/calendar.js';
import { filterOf } from '../expression/condition.js';
import { compileAs, type Functions, type Predicates, type Scope } from '../expression/expression.js';
import * as common from '../expression/functions.js';
import { literal, operation, type Term } from '../expression/term.js';

const { strict } = common;

const textTest = (test: (text: string, part: string) => boolean) => strict(['text', 'text'], 'boolean', test);
const rounding = (round: (value: number) => number) => strict(['numbers'], 'int', round);
const slice = (text: string, start: number, length = Infinity) =>
  Array.from(text)
    .slice(Math.max(0, start), Math.max(0, start + length))
    .join('');

const wholeDivision = common.arithmetic((a, b) => Math.trunc(a / b));
const substringToEnd = strict(['text', 'numbers'], 'text', (text: string, start: number) => slice(text, start));
const substringOfLength = strict<[string, number, number]>(['text', 'numbers', 'numbers'], 'text', slice);

export const FUNCTIONS: Functions = {
  add: common.add,
  sub: common.subtract,
  mul: common.multiply,
  divby: common.divide,
  div(call, scope) {
    const operands = call.operands.map((term) => compileAs(term, scope, 'numbers'));
    // Each operand is compiled once: a chain of divisions would otherwise take exponential time.
    const resolve = (term: Term) => operands[call.operands.indexOf(term)];
    return (operands.every(({ type }) => type === 'int') ? wholeDivision : common.divide)(call, { ...scope, resolve });
  },
  mod: common.arithmetic((a, b) => a % b),
  contains: textTest((text, part) => text.includes(part)),
  startswith: textTest((text, part) => text.startsWith(part)),
  endswith: textTest((text, part) => text.endsWith(part)),
  tolower: common.lower,
  toupper: common.upper,
  trim: strict(['text'], 'text', (text: string) => text.trim()),
  concat: strict(['text', 'text'], 'text', (first: string, second: string) => first + second),
  indexof: strict(['text', 'text'], 'int', (text: string, part: string) => text.indexOf(part)),
  substring: (call, scope) => (call.operands.length === 2 ? substringToEnd : substringOfLength)(call, scope),
  round: rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
  floor: rounding(Math.floor),
  ceiling: rounding(Math.ceil),
  date: common.datePart((date) => startOfDay(date.getTime()), 'date'),
  ...common.COMMON_FUNCTIONS,
};

export const PREDICATES: Predicates = { not: ({ operands }, scope) => whereFalse(operands[0]!, scope) };

/** A comparison with null is false, but a function of null is null, which `not` leaves as it is. */
function whereFalse(term: Term, scope: Scope): Filter {
  if (term.kind !== 'operation' || Object.hasOwn(FUNCTIONS, term.name)) {
    return filterOf(operation('=', [term, literal('boolean', 'false', term.source)]), scope);
  }
  const { name, operands } = term;
  if (name === 'not') return filterOf(operands[0]!, scope);
  if (name !== 'and' && name !== 'or') return not(filterOf(term, scope));
  return (name === 'and' ? anyOf : allOf)(operands.map((operand) => whereFalse(operand, scope)));
}
