import { ApiError } from '../../protocol/errors.js';
import { MAX_QUERY_DEPTH, MAX_QUERY_LENGTH } from '../../protocol/limits.js';

/** A piece of a query, with where it starts so that an error can point at it. */
export interface Token {
  readonly text: string;
  readonly position: number;
  readonly quoted: boolean;
}

const SPACES = /\s*/y;
/** Keyboards and word processors put their own language's marks in place of straight quotes. */
const CLOSING_QUOTES: Readonly<Partial<Record<string, string>>> = {
  '"': '"',
  "'": "'",
  '“': '”',
  '”': '”',
  '„': '“',
  '«': '»',
};

/** Walks through a query or a formula, skipping spaces. Patterns must be sticky. */
export class Scanner {
  readonly #text: string;
  #position = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
    if (text.length > MAX_QUERY_LENGTH) {
      this.fail(`A query may have at most ${MAX_QUERY_LENGTH.toLocaleString('en')} characters.`, MAX_QUERY_LENGTH);
    }
  }

  /** Where the next token starts. */
  get position(): number {
    SPACES.lastIndex = this.#position;
    SPACES.test(this.#text);
    return SPACES.lastIndex;
  }

  get isAtEnd(): boolean {
    return this.position === this.#text.length;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.#text);
  }

  take(pattern: RegExp): Token | undefined {
    const { position } = this;
    if (!this.sees(pattern)) return undefined;
    this.#position = pattern.lastIndex;
    return { text: this.#text.slice(position, this.#position), position, quoted: false };
  }

  /** `wanted` completes the sentence "Expected …". */
  expect(pattern: RegExp, wanted: string): Token {
    return this.take(pattern) ?? this.failExpecting(wanted);
  }

  /** Reads a text in quotes, in which a backslash protects a quote or another backslash. */
  takeQuoted(): Token | undefined {
    const { position } = this;
    const closing = CLOSING_QUOTES[this.#text.charAt(position)];
    if (!closing) return undefined;
    let text = '';
    for (let at = position + 1; at < this.#text.length; at++) {
      if (this.#text[at] === closing) {
        this.#position = at + 1;
        return { text, position, quoted: true };
      }
      if (this.#text[at] === '\\' && /["'”\\]/.test(this.#text.charAt(at + 1))) at++;
      text += this.#text.charAt(at);
    }
    return this.fail('This quote is never closed.', position);
  }

  /** Parses one level further in. The limit keeps the parser, and whatever walks its tree, within the stack. */
  nested<Result>(parse: () => Result): Result {
    if (++this.#depth > MAX_QUERY_DEPTH) this.fail(`A query may be nested at most ${MAX_QUERY_DEPTH} levels deep.`);
    const result = parse();
    this.#depth--;
    return result;
  }

  /** Gives a refusal from code that knows nothing of the query the place of the token that it was about. */
  about<Result>(token: Token, interpret: () => Result): Result {
    try {
      return interpret();
    } catch (error) {
      if (error instanceof ApiError && error.position === undefined) this.fail(error.message, token.position);
      throw error;
    }
  }

  failExpecting(wanted: string): never {
    const [found] = this.#text.slice(this.position);
    return this.fail(
      found === undefined ? `Expected ${wanted} at the end.` : `Expected ${wanted}, but found "${found}".`,
    );
  }

  fail(message: string, position = this.position): never {
    throw new ApiError('bad-request', message, { query: this.#text, position });
  }
}
