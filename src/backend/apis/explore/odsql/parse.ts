import { takeNow } from '../../../query/now.js';
import type { TimeZone } from '../../../table/time-zone.js';
import { readOrderings, type Ordering } from '../../expression/ordering.js';
import { NAME_CHARACTER, TermScanner, keyword } from '../../expression/term-scanner.js';
import { literal, named, operation, type Term } from '../../expression/term.js';

/** One item of `select` or `group_by`. */
export interface Item {
  readonly term: Term;
  /** Its alias, or else the way it was written. */
  readonly name: string;
}

const DIGITS = '-?(\\d+(\\.\\d+)?|\\.\\d+)(e[-+]?\\d+)?';
const NUMBER = keyword(DIGITS);
const UNIT = keyword('mi|yd|ft|[kcm]?m|ms|[shdwqy]|(millisecond|second|minute|hour|day|week|month|quarter|year)s?');
const AMOUNT = new RegExp(`${DIGITS}(?=\\s*${UNIT.source})`, 'iuy');
const NAME = new RegExp(`\`[^\`]+\`|${NAME_CHARACTER}+(\\.${NAME_CHARACTER}+)*`, 'uy');
const CONSTANT = keyword('true|false|null');
const [AS, IS, IN, NOT, LIKE, DISTINCT] = [
  keyword('as'),
  keyword('is'),
  keyword('in'),
  keyword('not'),
  keyword('like'),
  keyword('distinct'),
];
const COMPARISONS: Readonly<Partial<Record<string, string>>> = { '<>': '!=', '==': '=', ':': '=' };

/**
 * Parses one clause of ODSQL, or throws an `ApiError` that has the `position` of the fault.
 *
 *     condition = predicates joined by "not", "and" and "or"
 *     predicate = sum [comparison sum | "is" ["not"] constant | ["not"] "in" members | ["not"] "like" text]
 *     sum       = factors joined by + - * /
 *     factor    = "-" factor | "(" condition ")" | literal | "*" | field | name "(" [sum {"," sum}] ")"
 */
export class OdsqlParser {
  readonly #scanner: TermScanner;
  readonly #zone: TimeZone;

  constructor(clause: string, zone: TimeZone) {
    this.#scanner = new TermScanner(clause);
    this.#zone = zone;
  }

  where(): Term {
    return this.#scanner.whole(() => this.#condition());
  }

  items(): Item[] {
    return this.#scanner.whole(() => this.#scanner.list(() => this.#item()));
  }

  orderings(): Ordering[] {
    return readOrderings(this.#scanner, () => this.#sum());
  }

  #item(): Item {
    const scanner = this.#scanner;
    const { position } = scanner;
    const term = this.#patternCall() ?? this.#sum();
    const written = term.kind === 'name' ? term.name : scanner.since(position).text;
    return { term, name: scanner.take(AS) ? (scanner.takeQuoted()?.text ?? this.#name('a name')) : written };
  }

  /** `include(pop*)` and `exclude(pop*)`, whose argument is no expression. */
  #patternCall(): Term | undefined {
    const scanner = this.#scanner;
    const call = scanner.take(/(in|ex)clude(?=\s*\()/iy);
    if (!call) return undefined;
    scanner.take(/\(/y);
    const pattern = () => (scanner.takeQuoted() ?? scanner.expect(/[^\s,()]+/y, 'a field or a pattern')).text;
    const patterns = scanner.bracketed(() => literal('text', pattern().replaceAll('`', '')));
    return operation(call.text.toLowerCase(), patterns, scanner.since(call.position));
  }

  #condition(): Term {
    return this.#scanner.logic(() => this.#predicate());
  }

  #predicate(): Term {
    const scanner = this.#scanner;
    const { position } = scanner;
    const subject = this.#sum();
    const apply = (name: string, ...operands: Term[]) => operation(name, operands, scanner.since(position));

    const comparison = scanner.take(/<=|>=|<>|!=|==|[=<>:]/y)?.text;
    if (comparison) return apply(COMPARISONS[comparison] ?? comparison, subject, this.#sum());

    const is = scanner.take(IS);
    const not = scanner.take(NOT);
    let test: Term;
    if (is) {
      const value = scanner.expect(CONSTANT, 'null, true or false').text.toLowerCase();
      test = value === 'null' ? apply('is null', subject) : apply('=', subject, literal('boolean', value));
    } else if (scanner.take(LIKE)) test = apply('like', subject, this.#factor());
    else if (scanner.take(IN)) test = this.#membership(subject, apply);
    else if (not) return scanner.failExpecting('"in" or "like"');
    else return subject.kind === 'literal' && subject.type === 'text' ? apply('full text', subject) : subject;
    return not ? apply('not', test) : test;
  }

  #membership(subject: Term, apply: (name: string, ...operands: Term[]) => Term): Term {
    const scanner = this.#scanner;
    if (scanner.take(/\(/y)) return apply('or', ...scanner.bracketed(() => apply('=', subject, this.#sum())));
    const opening = scanner.take(/[[\]]/y);
    if (!opening) return apply('=', this.#factor(), subject);

    const low = this.#sum();
    scanner.expect(/\.\.|to\b/iy, '".."');
    const high = this.#sum();
    const closing = scanner.expect(/[[\]]/y, '"]" or "["');
    const [above, below] = [opening.text === '[' ? '>=' : '>', closing.text === ']' ? '<=' : '<'];
    return apply('and', apply(above, subject, low), apply(below, subject, high));
  }

  #sum(): Term {
    return this.#scanner.chain(/[-+]/y, () => this.#scanner.chain(/[*/]/y, () => this.#factor()));
  }

  #factor(): Term {
    const scanner = this.#scanner;
    const { position } = scanner;
    const constant = this.#literal();
    if (constant) return constant;
    if (scanner.take(/\(/y)) return scanner.enclosed(() => this.#condition());
    if (scanner.take(/\*/y)) return named('*', scanner.since(position));
    if (scanner.take(/-/y)) {
      return operation('-', [literal('number', '0'), scanner.nested(() => this.#factor())], scanner.since(position));
    }

    const name = this.#name('a field or a value');
    if (!scanner.take(/\(/y)) return named(name, scanner.since(position));
    const isDistinct = name.toLowerCase() === 'count' && scanner.take(DISTINCT);
    const operands = scanner.bracketed(() => this.#sum());
    return operation(isDistinct ? 'count distinct' : name.toLowerCase(), operands, scanner.since(position));
  }

  #literal(): Term | undefined {
    const scanner = this.#scanner;
    const { position } = scanner;
    const instant = takeNow(scanner, Date.now(), this.#zone, /now\s*\(/iy);
    if (instant !== undefined) return literal('date', new Date(instant).toISOString(), scanner.since(position));

    const prefix = scanner.take(/(date|geom)(?=\s*['"])/iy)?.text.toLowerCase();
    const quoted = scanner.takeQuoted();
    const type = prefix === 'date' ? 'date' : prefix ? 'geometry' : 'text';
    if (quoted) return literal(type, quoted.text, scanner.since(position));

    const amount = scanner.take(AMOUNT);
    if (amount) {
      const unit = scanner.expect(UNIT, 'a unit').text;
      return { kind: 'quantity', amount: Number(amount.text), unit, source: scanner.since(position) };
    }
    const number = scanner.take(NUMBER);
    if (number) return literal('number', number.text, scanner.since(position));
    const word = scanner.take(CONSTANT)?.text.toLowerCase();
    return word ? literal(word === 'null' ? word : 'boolean', word, scanner.since(position)) : undefined;
  }

  #name(wanted: string): string {
    return this.#scanner.expect(NAME, wanted).text.replaceAll('`', '');
  }
}
