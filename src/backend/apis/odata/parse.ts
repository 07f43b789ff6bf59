import type { Field } from '../../../protocol/dataset.js';
import { RECORD_ID } from '../expression/expression.js';
import { readOrderings, type Ordering } from '../expression/ordering.js';
import { NAME_CHARACTER, TermScanner, keyword } from '../expression/term-scanner.js';
import { literal, named, operation, type Literal, type Term } from '../expression/term.js';

const OPERATORS: Readonly<Record<string, string>> = { eq: '=', ne: '=', lt: '<', le: '<=', gt: '>', ge: '>=' };
const COMPARISON = keyword(Object.keys(OPERATORS).join('|'));
const [IN, CONSTANT] = [keyword('in'), keyword('true|false|null')];
const [ADDITION, MULTIPLICATION] = [keyword('add|sub'), keyword('mul|divby|div|mod')];

const NAME = new RegExp(`${NAME_CHARACTER}+`, 'uy');
const TEXT = /'[^']*(''[^']*)*'/y;
// An unescaped `+` in an address arrives as a space.
const DATE = keyword('\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?(Z|[-+ ]\\d\\d:\\d\\d)?)?');
const NUMBER = keyword('[-+]?\\d+(\\.\\d+)?(e[-+]?\\d+)?[ldmf]?');

/**
 * Parses `$filter` or `$orderby`, or throws an `ApiError` that has the `position` of the fault.
 *
 *     condition  = comparisons joined by "not", "and" and "or"
 *     comparison = sum [("eq" | "ne" | "lt" | "le" | "gt" | "ge") sum | "in" "(" sum {"," sum} ")"]
 *     sum        = factors joined by "add", "sub", "mul", "div" and "mod"
 *     factor     = "-" factor | "(" condition ")" | literal | property | name "(" [sum {"," sum}] ")"
 */
export class ODataParser {
  readonly #scanner: TermScanner;
  readonly #properties: ReadonlyMap<string, Field>;

  constructor(text: string, properties: ReadonlyMap<string, Field>) {
    this.#scanner = new TermScanner(text);
    this.#properties = properties;
  }

  filter(): Term {
    return this.#scanner.whole(() => this.#condition());
  }

  orderings(): Ordering[] {
    return readOrderings(this.#scanner, () => this.#sum());
  }

  #condition(): Term {
    return this.#scanner.logic(() => this.#comparison());
  }

  #comparison(): Term {
    const scanner = this.#scanner;
    const { position } = scanner;
    const left = this.#sum();
    const apply = (name: string, ...operands: Term[]) => operation(name, operands, scanner.since(position));
    const isNull = (term: Term) => term.kind === 'literal' && term.type === 'null';
    const compare = (operator: string, right: Term) =>
      operator === '=' && (isNull(left) || isNull(right))
        ? apply('is null', isNull(left) ? right : left)
        : apply(operator, left, right);

    if (scanner.take(IN)) {
      scanner.expect(/\(/y, 'a list in brackets');
      return apply('or', ...scanner.bracketed(() => compare('=', this.#sum())));
    }
    const word = scanner.take(COMPARISON)?.text.toLowerCase();
    if (!word) return left;
    const test = compare(OPERATORS[word]!, this.#unquoted(left, this.#sum()));
    // In OData, null differs from every value.
    return word === 'ne' ? apply('not', test) : test;
  }

  /** Portals take `city eq Doha` for `city eq 'Doha'`. */
  #unquoted(left: Term, right: Term): Term {
    const isText = left.kind === 'name' && this.#properties.get(left.name)?.type === 'text';
    const isWord = right.kind === 'name' && !this.#properties.has(right.name) && right.name !== RECORD_ID;
    return isText && isWord ? literal('text', right.name, right.source) : right;
  }

  #sum(): Term {
    return this.#scanner.chain(ADDITION, () => this.#scanner.chain(MULTIPLICATION, () => this.#factor()));
  }

  #factor(): Term {
    const scanner = this.#scanner;
    const { position } = scanner;
    const constant = this.#literal();
    if (constant) return literal(...constant, scanner.since(position));
    if (scanner.take(/\(/y)) return scanner.enclosed(() => this.#condition());
    if (scanner.take(/-/y)) {
      return operation('sub', [literal('number', '0'), scanner.nested(() => this.#factor())], scanner.since(position));
    }
    if (scanner.sees(/'/y)) scanner.fail('This quote is never closed.');
    const name = scanner.expect(NAME, 'a property or a value').text;
    if (!scanner.take(/\(/y)) return named(name, scanner.since(position));
    const operands = scanner.bracketed(() => this.#sum());
    return operation(name.toLowerCase(), operands, scanner.since(position));
  }

  #literal(): [Literal['type'], string] | undefined {
    const scanner = this.#scanner;
    const text = scanner.take(TEXT)?.text;
    if (text) return ['text', text.slice(1, -1).replaceAll("''", "'")];
    const date = scanner.take(DATE)?.text;
    if (date) return ['date', toTheMillisecond(date)];
    if (scanner.take(/now\s*\(\s*\)/iy)) return ['date', new Date().toISOString()];
    const number = scanner.take(NUMBER)?.text;
    if (number) return ['number', number.replace(/[ldmf]$/i, '')];
    const word = scanner.take(CONSTANT)?.text.toLowerCase();
    return word ? [word === 'null' ? word : 'boolean', word] : undefined;
  }
}

/** To the engine a time is its whole minute or second, and to OData it is an instant. */
function toTheMillisecond(date: string): string {
  const complete = (_: string, clock: string, seconds = ':00', fraction = '.000') => clock + seconds + fraction;
  return date.replace(/(T\d\d:\d\d)(:\d\d)?(\.\d+)?/i, complete as (...pieces: string[]) => string);
}
