import { Scanner } from '../../query/scanner.js';
import { operation, type Source, type Term } from './term.js';

export const NAME_CHARACTER = '[\\p{L}\\p{N}\\p{M}_]';

/** Matches any of the words, whole and in any case. */
export const keyword = (words: string): RegExp => new RegExp(`(${words})(?!${NAME_CHARACTER})`, 'iuy');

const AND = keyword('and');
const OR = keyword('or');
const NOT = keyword('not');

/** The pieces of grammar that ODSQL and OData have in common. */
export class TermScanner extends Scanner {
  readonly #query: string;

  constructor(query: string) {
    super(query);
    this.#query = query;
  }

  /** What has been read from a position on. */
  since(position: number): Source {
    return { text: this.#query.slice(position, this.position).trimEnd(), query: this.#query, position };
  }

  /** Reads the whole text, with nothing left over. */
  whole<Result>(read: () => Result): Result {
    const result = read();
    return this.isAtEnd ? result : this.failExpecting('an operator or the end');
  }

  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(/,/y)) items.push(read());
    return items;
  }

  /** Reads what follows an opening bracket: a list, perhaps empty, and the closing bracket. */
  bracketed<Item>(read: () => Item): Item[] {
    const items = this.sees(/\)/y) ? [] : this.nested(() => this.list(read));
    this.expect(/\)/y, 'a closing bracket');
    return items;
  }

  /** Reads what follows an opening bracket: one term, and the closing bracket. */
  enclosed(read: () => Term): Term {
    const term = this.nested(read);
    this.expect(/\)/y, 'a closing bracket');
    return term;
  }

  /** Reads operands joined by operators of one strength, which bind from the left. */
  chain(operators: RegExp, read: () => Term): Term {
    const { position } = this;
    let term = read();
    for (let operator = this.take(operators); operator; operator = this.take(operators)) {
      term = operation(operator.text.toLowerCase(), [term, read()], this.since(position));
    }
    return term;
  }

  /** Reads conditions joined by `not`, `and` and `or`, which bind in that order. */
  logic(read: () => Term): Term {
    return this.#joined('or', OR, () => this.#joined('and', AND, () => this.#negated(read)));
  }

  #joined(name: string, joiner: RegExp, read: () => Term): Term {
    const { position } = this;
    const terms = [read()];
    while (this.take(joiner)) terms.push(read());
    return terms.length > 1 ? operation(name, terms, this.since(position)) : terms[0]!;
  }

  #negated(read: () => Term): Term {
    const not = this.take(NOT);
    return not ? operation('not', [this.nested(() => this.#negated(read))], this.since(not.position)) : read();
  }
}
