import type jsep from 'jsep';
import { callMethod, keyOf, METHODS, ownProperty, valueOf, type Scope } from './expression.js';
import { FILTERS } from './filters/index.js';
import type { SyntaxNode } from './syntax.js';
import { isMissing, isObject, isSame, textOf } from './values.js';
import { warn } from './warn.js';

/** What the statements of a template act on. */
export interface Surroundings {
  readonly locale: () => string;
  /** Absent where expressions may only read. */
  readonly writer?: {
    readonly setVariable: (name: string, value: unknown) => void;
    readonly noteChange: () => void;
  };
}

type Method = (...values: unknown[]) => unknown;

const READING_METHODS = /^(toString|toFixed|toPrecision|charAt|substr|concat|lastIndexOf|replace|replaceAll|at)$/;
const CHANGING_METHODS = /^(push|pop|shift|unshift|splice|reverse|sort)$/;
/** These make a value of any size, so a template that comes with a dataset does not get them. */
const GROWING_METHODS = /^(padStart|padEnd|repeat)$/;
const LONGEST_BLANK_LIST = 10_000;

/** Lets a scope work out filters, calls, assignments and lists of statements. */
export function withStatements(read: Scope, surroundings: Surroundings): Scope {
  return Object.assign((name: string) => read(name), {
    extension: (node: SyntaxNode, scope: Scope) => run(node, scope, surroundings),
  });
}

function run(node: SyntaxNode, scope: Scope, surroundings: Surroundings): unknown {
  const values = (nodes: readonly jsep.Expression[]) => nodes.map((inner) => valueOf(inner, scope));
  switch (node.type) {
    case 'Compound':
      return values(node.body).at(-1);
    case 'SequenceExpression':
      return values(node.expressions).at(-1);
    case 'Assignment':
      return assign(node.target, valueOf(node.value, scope), scope, surroundings);
    case 'CallExpression':
      return call(node.callee as SyntaxNode, values(node.arguments), scope, surroundings);
    case 'FilterCall': {
      const operands = values(node.operands);
      const filter = FILTERS.get(node.name);
      if (filter) return filter.apply({ locale: surroundings.locale() }, operands);
      warn(`the filter “${node.name}” is not supported, so values pass through it unchanged.`);
      return operands[0];
    }
    default:
      return undefined;
  }
}

/** Stores a value at a name or a member. Objects that are missing on the way are made, as in `a.b.c = 1`. */
export function assign(expression: jsep.Expression, value: unknown, scope: Scope, surroundings: Surroundings): unknown {
  const target = expression as SyntaxNode;
  const { writer } = surroundings;
  if (!writer) throw new Error('nothing may be assigned here');
  if (target.type === 'Identifier') {
    writer.setVariable(target.name, value);
    return value;
  }
  if (target.type !== 'MemberExpression') throw new Error('only a name or a member can be assigned');
  const owner = valueOf(target.object, scope) ?? assign(target.object, {}, scope, surroundings);
  const key = keyOf(target.property, target.computed, scope);
  if (!isObject(owner) || key === '__proto__') throw new Error(`${key} cannot be assigned`);
  if (!isSame(ownProperty(owner, key), value)) writer.noteChange();
  owner[key] = value;
  return value;
}

function call(callee: SyntaxNode, values: unknown[], scope: Scope, { writer }: Surroundings): unknown {
  // Data is JSON, so the only functions within reach are those that the library offers.
  const offered = (found: unknown) => (typeof found === 'function' ? (found as Method)(...values) : undefined);
  if (callee.type !== 'MemberExpression') {
    const found = valueOf(callee, scope);
    if (callee.type === 'Identifier' && !found) {
      warn(`there is no function “${callee.name}”: controllers are not supported.`);
    }
    return offered(found);
  }
  const owner = valueOf(callee.object, scope);
  const name = keyOf(callee.property, callee.computed, scope);
  if (isMissing(owner) || typeof owner === 'function') return undefined;
  if (name === 'hasOwnProperty') return Object.hasOwn(owner, textOf(values[0]));
  if (name === 'constructor' && Array.isArray(owner) && writer) return blankList(values[0]);
  const own = ownProperty(owner, name);
  if (!own && ![METHODS, READING_METHODS, CHANGING_METHODS, GROWING_METHODS].some((known) => known.test(name))) {
    warn(`the function “${name}” is not supported.`);
  }
  if (isObject(owner) && !Array.isArray(owner)) return offered(own);

  const isChanging = writer && CHANGING_METHODS.test(name);
  const isGrowing = writer && GROWING_METHODS.test(name);
  if (!isChanging && !isGrowing && !READING_METHODS.test(name)) return callMethod(owner, name, values);
  if (isChanging) writer.noteChange();
  const data = values.filter((value) => typeof value !== 'function');
  return (owner as Partial<Record<string, Method>>)[name]?.apply(owner, data);
}

/** Pages repeat markup so many times with `[].constructor(n)`. They get the list, and never the constructor. */
function blankList(length: unknown): undefined[] {
  return Array.from({ length: Math.min(Number(length), LONGEST_BLANK_LIST) });
}
