import { beyond } from '../../query/conditions.js';
import { NOTHING, allOf, anyOf, not, type Filter } from '../../query/filter.js';
import { parseSpan } from '../../query/periods.js';
import { compile, compileAs, familyOf, type Expression, type Predicates, type Scope } from './expression.js';
import { about, literal, refuse, type Literal, type Operation, type Term } from './term.js';

/** Whether an operator holds, given how the two sides are ordered. */
const HOLDS: Readonly<Record<string, (order: number) => boolean>> = {
  '=': (order) => order === 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

const comparison = ({ name, operands }: Operation, scope: Scope) => compare(name, operands[0]!, operands[1]!, scope);
const filtersOf = ({ operands }: Operation, scope: Scope) => operands.map((term) => filterOf(term, scope));

const OPERATORS: Predicates = {
  ...Object.fromEntries(Object.keys(HOLDS).map((operator) => [operator, comparison])),
  and: (call, scope) => allOf(filtersOf(call, scope)),
  or: (call, scope) => anyOf(filtersOf(call, scope)),
  not: (call, scope) => not(allOf(filtersOf(call, scope))),
  'is null': ({ operands }, scope) => missing(operands[0]!, scope),
  '!=': ({ operands }, scope) =>
    allOf([...operands.map((term) => not(missing(term, scope))), not(compare('=', operands[0]!, operands[1]!, scope))]),
};

/** Turns a condition into the engine's filter tree. A missing value fails every comparison. */
export function filterOf(term: Term, scope: Scope): Filter {
  if (term.kind === 'operation') {
    const predicates = [scope.predicates, OPERATORS].find((table) => Object.hasOwn(table, term.name));
    if (predicates) return predicates[term.name]!(term, scope);
  }
  const subject = compile(term, scope);
  if (subject.type !== 'boolean') refuse(term, `${term.source.text} is not a condition: compare it with something.`);
  return compareWithLiteral('=', term, literal('boolean', 'true'), scope);
}

/** Keeps the rows whose value is present and passes a test, which is written for the expression's type. */
export function testing({ read }: Expression, passes: (value: never) => boolean): Filter {
  return {
    kind: 'test',
    test(row) {
      const value = read(row);
      return value !== undefined && passes(value as never);
    },
  };
}

function missing(term: Term, scope: Scope): Filter {
  const { field, read } = compile(term, scope);
  return field ? { kind: 'missing', field } : { kind: 'test', test: (row) => read(row) === undefined };
}

function compare(operator: string, left: Term, right: Term, scope: Scope): Filter {
  if (right.kind === 'literal') return compareWithLiteral(operator, left, right, scope);
  const mirrored = operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  if (left.kind === 'literal') return compareWithLiteral(mirrored, right, left, scope);

  const first = comparable(left, scope);
  const second = compileAs(right, scope, familyOf(first));
  const holds = holderOf(operator, scope);
  return {
    kind: 'test',
    test(row) {
      const [a, b] = [first.read(row), second.read(row)] as (string | number | undefined)[];
      return a !== undefined && b !== undefined && holds(a, b);
    },
  };
}

function compareWithLiteral(operator: string, term: Term, constant: Literal, scope: Scope): Filter {
  const subject = comparable(term, scope);
  const { field, type } = subject;
  const family = familyOf(subject);
  if (constant.type === 'null') return NOTHING;

  if (family === 'numbers' || family === 'dates') {
    const described = { name: term.source.text, label: '', type };
    const span = about(constant, () => parseSpan(constant.value, described, scope.zone));
    const { min, max } = operator === '=' ? span : beyond(span, operator);
    if (field) return { kind: 'range', field, min, max };
    return testing(subject, (value: number) => value >= min && value <= max);
  }

  const value = family === 'booleans' ? constant.value.toLowerCase() : constant.value;
  const isSuitable = family === 'booleans' ? /^(true|false)$/.test(value) : !/date|geometry/.test(constant.type);
  if (!isSuitable) refuse(constant, `${term.source.text} holds ${family}, and ${constant.source.text} is not such.`);
  if (operator === '=' && field) return { kind: 'exact', field, value };
  if (operator === '=' && subject.isRecordId) return { kind: 'record', id: value };
  const holds = holderOf(operator, scope);
  return testing(subject, (text: string) => holds(text, value));
}

function comparable(term: Term, scope: Scope): Expression {
  return compileAs(term, scope, 'text', 'numbers', 'dates', 'booleans');
}

/** Text is ordered as it sorts, but is equal only to itself. */
function holderOf(operator: string, { collator }: Scope): (a: string | number, b: string | number) => boolean {
  if (operator === '=') return (a, b) => a === b;
  const holds = HOLDS[operator]!;
  return (a, b) => holds(typeof a === 'string' ? collator.compare(a, b as string) : a - (b as number));
}
