import { findField } from '../../protocol/fields.js';
import { Scanner, type Token } from '../query/scanner.js';
import { requireField } from '../table/schema.js';
import type { Table } from '../table/table.js';
import { mathFunction, mathFunctionNames } from './math.js';

/** A row's value. It is NaN if a field that it needs is missing. */
export type Formula = (row: number) => number;

const NUMBER = /(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(?![\p{L}\p{N}_])/iuy;
const NAME = /[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*/uy;
const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

const OPERATIONS: Readonly<Record<string, (left: Formula, right: Formula) => Formula>> = {
  '+': (left, right) => (row) => left(row) + right(row),
  '-': (left, right) => (row) => left(row) - right(row),
  '*': (left, right) => (row) => left(row) * right(row),
  '/': (left, right) => (row) => left(row) / right(row),
  '%': (left, right) => (row) => left(row) % right(row),
};

/**
 * Parses arithmetic over a table's fields into plain functions: nothing is ever run as code.
 *
 *     sum     = product {("+" | "-") product}
 *     product = factor {("*" | "/" | "%") factor}
 *     factor  = ("+" | "-") factor | "(" sum ")" | number | field | name "(" [sum {"," sum}] ")"
 */
export function parseFormula(text: string, table: Table): Formula {
  const scanner = new Scanner(text);
  // A field's whole name wins, even one such as `2016` that would read as a number.
  if (findField(table, text)) return readField(scanner, table, { text, position: 0, quoted: false });
  const formula = readSum(scanner, table);
  return scanner.isAtEnd ? formula : scanner.failExpecting('an operator');
}

function readSum(scanner: Scanner, table: Table): Formula {
  return readChain(scanner, /[-+]/y, () => readChain(scanner, /[*/%]/y, () => readFactor(scanner, table)));
}

function readChain(scanner: Scanner, operators: RegExp, readOperand: () => Formula): Formula {
  let formula = readOperand();
  for (let operator = scanner.take(operators); operator; operator = scanner.take(operators)) {
    formula = OPERATIONS[operator.text]!(formula, readOperand());
  }
  return formula;
}

function readFactor(scanner: Scanner, table: Table): Formula {
  const sign = scanner.take(/[-+]/y);
  if (sign) {
    const operand = scanner.nested(() => readFactor(scanner, table));
    return sign.text === '-' ? (row) => -operand(row) : operand;
  }
  if (scanner.take(/\(/y)) {
    const formula = scanner.nested(() => readSum(scanner, table));
    scanner.expect(/\)/y, 'a closing bracket');
    return formula;
  }
  const number = scanner.take(NUMBER);
  if (number) return constant(Number(number.text));

  const name = scanner.expect(NAME, 'a number or a field');
  if (scanner.take(/\(/y)) return scanner.nested(() => readCall(scanner, table, name));
  const known = findField(table, name.text) ? undefined : CONSTANTS.get(name.text.toLowerCase());
  return known === undefined ? readField(scanner, table, name) : constant(known);
}

function constant(value: number): Formula {
  return () => value;
}

function readField(scanner: Scanner, table: Table, name: Token): Formula {
  const field = scanner.about(name, () => requireField(table, name.text));
  const column = table.columns.get(field.name);
  if (column?.kind !== 'number') return scanner.fail(`"${field.name}" does not hold numbers.`, name.position);
  const { values } = column;
  return (row) => values[row]!;
}

function readCall(scanner: Scanner, table: Table, name: Token): Formula {
  const apply = mathFunction(name.text);
  if (!apply) {
    return scanner.fail(`There is no function "${name.text}". There are ${mathFunctionNames()}.`, name.position);
  }
  const operands: Formula[] = [];
  if (!scanner.sees(/\)/y)) {
    do operands.push(readSum(scanner, table));
    while (scanner.take(/,/y));
  }
  scanner.expect(/\)/y, 'a comma or a closing bracket');
  if (operands.length !== apply.length) {
    scanner.fail(`${name.text} takes ${apply.length} argument${apply.length === 1 ? '' : 's'}.`, name.position);
  }

  const [first = constant(0), second = constant(0)] = operands;
  return (row) => {
    const [a, b] = [first(row), second(row)];
    // Some functions, such as pow(x, 0), would give a missing value an answer.
    return Number.isNaN(a) || Number.isNaN(b) ? NaN : apply(a, b);
  };
}
