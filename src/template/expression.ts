import type jsep from 'jsep';
import { ApiError, messageOf } from '../protocol/errors.js';
import { parse, type SyntaxNode } from './syntax.js';

/** Gives the value of a name, or `undefined`. An expression reaches nothing else. */
export interface Scope {
  (name: string): unknown;
  /** Works out what only a template may hold: filters, assignments, statements and calls. */
  readonly extension?: (node: SyntaxNode, scope: Scope) => unknown;
}

// The operands are whatever the page wrote, and coerce as they do in JavaScript. A missing term counts for nothing.
const OPERATORS: Readonly<Record<string, (left: number, right: number) => unknown>> = {
  '+': (left?: number, right?: number) => (left === undefined ? right : right === undefined ? left : left + right),
  '-': (left?: number, right?: number) => (left ?? 0) - (right ?? 0),
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '==': (left, right) => left == right,
  '!=': (left, right) => left != right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
};

/** The methods of texts and lists that take no function and change nothing. */
export const METHODS =
  /^(indexOf|includes|startsWith|endsWith|toLowerCase|toUpperCase|trim|slice|substring|split|join)$/;

let widenScope = (_element: Element, scope: Scope) => scope;

/** How the template engine, if the page loads it, lends its variables and filters to `evaluateAt`. */
export function provideScopes(widen: typeof widenScope): void {
  widenScope = widen;
}

/**
 * Works out an attribute's expression, such as `{'refine.kind': ['a', 'b']}`, without running it as code. Reading
 * through a missing name gives `undefined`. Throws an `ApiError` of kind `settings` if the text is malformed.
 */
export function evaluate(text: string, scope: Scope = () => undefined): unknown {
  try {
    return valueOf(parse(text), scope);
  } catch (cause) {
    throw new ApiError('settings', `Cannot read ${text.trim()}: ${messageOf(cause)}.`, { cause });
  }
}

/** The same, for an expression that sees both a widget's own names and the template variables around the widget. */
export function evaluateAt(element: Element, text: string, scope: Scope): unknown {
  return evaluate(text, widenScope(element, scope));
}

export function valueOf(expression: jsep.Expression, scope: Scope): unknown {
  const node = expression as SyntaxNode;
  const value = (inner: jsep.Expression | null | undefined) => (inner ? valueOf(inner, scope) : undefined);

  switch (node.type) {
    case 'Literal':
      return node.value;
    case 'Identifier':
      return scope(node.name);
    case 'ArrayExpression':
      return node.elements.map(value);
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.map((entry) => [keyOf(entry.key, entry.computed, scope), value(entry.value)]),
      );
    case 'MemberExpression':
      return ownProperty(value(node.object), keyOf(node.property, node.computed, scope));
    case 'ConditionalExpression':
      return value(value(node.test) ? node.consequent : node.alternate);
    case 'UnaryExpression':
      if (node.operator === '!') return !value(node.argument);
      return Number(value(node.argument) ?? 0) * (node.operator === '-' ? -1 : 1);
    case 'BinaryExpression':
      return combine(node.operator, value(node.left), () => value(node.right));
    default: {
      if (scope.extension) return scope.extension(node, scope);
      if (node.type === 'Compound' && node.body.length === 0) return undefined;
      if (node.type !== 'CallExpression') throw new Error('expected one value');
      const callee = node.callee as SyntaxNode;
      if (callee.type !== 'MemberExpression') return undefined;
      return callMethod(
        value(callee.object),
        keyOf(callee.property, callee.computed, scope),
        node.arguments.map(value),
      );
    }
  }
}

export function keyOf(key: jsep.Expression, computed: boolean, scope: Scope): string {
  return String(!computed && key.type === 'Identifier' ? (key as jsep.Identifier).name : valueOf(key, scope));
}

/** Inherited members, and those of functions, are the ways out to constructors and prototypes. */
export function ownProperty(owner: unknown, name: string): unknown {
  const readable = typeof owner !== 'function' && Object.hasOwn(owner ?? {}, name);
  return readable ? (owner as Record<string, unknown>)[name] : undefined;
}

export function callMethod(owner: unknown, name: string, values: unknown[]): unknown {
  if (!METHODS.test(name) || !(typeof owner === 'string' || Array.isArray(owner))) return undefined;
  const method = (owner as unknown as Record<string, ((...values: unknown[]) => unknown) | undefined>)[name];
  return method?.apply(owner, values);
}

function combine(operator: string, left: unknown, right: () => unknown): unknown {
  if (operator === '&&') return left && right();
  if (operator === '||') return left || right();
  const operate = OPERATORS[operator];
  if (!operate) throw new Error(`${operator} is not supported`);
  return operate(left as number, right() as number);
}
