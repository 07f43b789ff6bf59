import type jsep from 'jsep';
import { messageOf } from '../protocol/errors.js';
import { valueOf, type Scope } from './expression.js';
import { assign, withStatements, type Surroundings } from './statements.js';
import { parse } from './syntax.js';
import { noteChange, notePending } from './updates.js';
import { isObject, isSame } from './values.js';
import { warn } from './warn.js';

export type Locals = Readonly<Record<string, unknown>>;

interface VariablesOptions {
  readonly locale: () => string;
  /** For templates that come from a dataset, which may assign nothing. */
  readonly readOnly?: boolean;
}

/** The value of a variable whose first answer is on its way. Expressions read it as `undefined`. */
export const PENDING = Symbol('pending');

const trees = new Map<string, jsep.Expression>();

function treeOf(text: string): jsep.Expression {
  if (!trees.has(text)) trees.set(text, parse(text.replace(/^\s*::/, '')));
  return trees.get(text)!;
}

/** The variables of one part of a template. Reading looks outwards, whereas assigning a bare name stays here. */
export class Variables {
  readonly #own = new Map<string, unknown>();
  readonly #options: VariablesOptions;
  readonly #surroundings: Surroundings;
  #parent: Variables | undefined;

  constructor(options: VariablesOptions, values: Locals = {}) {
    this.#options = options;
    const writer = { noteChange, setVariable: (name: string, value: unknown) => this.set(name, value) };
    this.#surroundings = { locale: options.locale, writer: options.readOnly ? undefined : writer };
    this.define(values);
  }

  child(values: Locals = {}): Variables {
    const child = new Variables(this.#options, values);
    child.#parent = this;
    return child;
  }

  get(name: string): unknown {
    if (this.#own.has(name)) {
      const value = this.#own.get(name);
      if (value !== PENDING) return value;
      notePending();
      return undefined;
    }
    if (name === '$parent') return this.#parent && this.#parent.#asObject();
    if (name === '$root') return this.#parent ? this.#parent.get(name) : this.#asObject();
    if (name === '$eval' && !this.#options.readOnly) warn('$eval is not supported, as data is never run as code.');
    return this.#parent?.get(name);
  }

  set(name: string, value: unknown): void {
    if (!isSame(this.#own.get(name), value)) noteChange();
    this.#own.set(name, value);
  }

  /** Sets variables on behalf of a directive, which knows for itself whether they changed. */
  define(values: Locals): void {
    for (const [name, value] of Object.entries(values)) this.#own.set(name, value);
  }

  /** What an expression sees here. A local name hides a variable. */
  scope(locals: Locals = {}): Scope {
    return withStatements((name) => (Object.hasOwn(locals, name) ? locals[name] : this.get(name)), this.#surroundings);
  }

  /** Works out an expression. A faulty one is reported, and gives `undefined`. */
  run(text: string, locals?: Locals): unknown {
    return attempt(text, () => valueOf(treeOf(text), this.scope(locals)));
  }

  /** Stores a value where an expression such as `form.name` points. */
  assign(text: string, value: unknown): void {
    attempt(text, () => assign(treeOf(text), value, this.scope(), this.#surroundings));
  }

  /**
   * For an expression that is worked out on every update. A literal stays the same object, so that what is assigned
   * into it lasts, and an expression led by `::` keeps its first complete value.
   */
  reader(text: string): () => unknown {
    const isOneTime = /^\s*::/.test(text);
    const isLiteral = isConstant(text);
    let kept: { readonly value: unknown } | undefined;
    return () => {
      if (kept) return kept.value;
      const value = this.run(text);
      if (isLiteral || (isOneTime && isComplete(value, text))) kept = { value };
      return value;
    };
  }

  #asObject(): object {
    return new Proxy(
      {},
      {
        get: (_target, name) => (typeof name === 'string' ? this.get(name) : undefined),
        getOwnPropertyDescriptor: () => ({ configurable: true, writable: true }),
        set: (_target, name, value) => {
          this.set(String(name), value);
          return true;
        },
      },
    );
  }
}

/** Whether an expression is a literal, which needs no template to be worked out. A malformed one counts as such. */
export function isConstant(text: string): boolean {
  let isAsked = false;
  const ask = () => void (isAsked = true);
  try {
    valueOf(treeOf(text), Object.assign(ask, { extension: ask }));
  } catch {
    return true;
  }
  return !text.trim() || !(isAsked as boolean);
}

function isComplete(value: unknown, text: string): boolean {
  const isComposed = isObject(value) && /^\s*::\s*[[{]/.test(text);
  return isComposed ? !Object.values(value).includes(undefined) : value !== undefined;
}

function attempt(text: string, work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    warn(`cannot work out “${text.trim()}”: ${messageOf(error)}.`);
    return undefined;
  }
}
