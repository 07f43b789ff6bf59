import objectPlugin, { type ObjectExpression } from '@jsep-plugin/object';
import jsep from 'jsep';
import { ApiError, messageOf } from '../protocol/errors.js';

/** Gives the value of a name, or `undefined`. An expression reaches nothing else. */
export type Scope = (name: string) => unknown;

type Node = jsep.CoreExpression | ObjectExpression;

jsep.plugins.register(objectPlugin);

// The operands are whatever the page wrote, and coerce as they do in JavaScript.
const OPERATORS: Readonly<Record<string, (left: number, right: number) => unknown>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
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

const QUOTED_OR_NOT = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^'"]+/gs;

/** The methods of texts and lists that take no function and change nothing. */
const METHODS = /^(indexOf|includes|startsWith|endsWith|toLowerCase|toUpperCase|trim|slice|substring|split|join)$/;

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

/** Page editors curl quotes and put in no-break spaces. Between straight quotes, those are meant as they are. */
function parse(text: string): jsep.Expression {
  const straighten = (part: string) => part.replace(/[‘’′]/g, "'").replace(/[“”″]/g, '"').replaceAll('\u00a0', ' ');
  try {
    return jsep(text.replace(QUOTED_OR_NOT, (part) => (/^['"]/.test(part) ? part : straighten(part))));
  } catch {
    return jsep(straighten(text));
  }
}

function valueOf(expression: jsep.Expression, scope: Scope): unknown {
  const node = expression as Node;
  const value = (inner: jsep.Expression | null | undefined) => (inner ? valueOf(inner, scope) : undefined);
  const key = (inner: jsep.Expression, computed: boolean) =>
    String(!computed && inner.type === 'Identifier' ? (inner as jsep.Identifier).name : value(inner));

  switch (node.type) {
    case 'Literal':
      return node.value;
    case 'Identifier':
      return scope(node.name);
    case 'ArrayExpression':
      return node.elements.map(value);
    case 'ObjectExpression':
      return Object.fromEntries(node.properties.map((entry) => [key(entry.key, entry.computed), value(entry.value)]));
    case 'MemberExpression':
      return ownProperty(value(node.object), key(node.property, node.computed));
    case 'ConditionalExpression':
      return value(value(node.test) ? node.consequent : node.alternate);
    case 'UnaryExpression':
      if (node.operator === '!') return !value(node.argument);
      return Number(value(node.argument)) * (node.operator === '-' ? -1 : 1);
    case 'BinaryExpression':
      return combine(node.operator, value(node.left), () => value(node.right));
    case 'CallExpression': {
      const callee = node.callee as Node;
      if (callee.type !== 'MemberExpression') return undefined;
      return callMethod(value(callee.object), key(callee.property, callee.computed), node.arguments.map(value));
    }
    default:
      if (node.type === 'Compound' && node.body.length === 0) return undefined;
      throw new Error('expected one value');
  }
}

function combine(operator: string, left: unknown, right: () => unknown): unknown {
  if (operator === '&&') return left && right();
  if (operator === '||') return left || right();
  const operate = OPERATORS[operator];
  if (!operate) throw new Error(`${operator} is not supported`);
  return operate(left as number, right() as number);
}

function ownProperty(owner: unknown, name: string): unknown {
  const readable = owner !== undefined && owner !== null && Object.hasOwn(owner, name);
  return readable ? (owner as Record<string, unknown>)[name] : undefined;
}

function callMethod(owner: unknown, name: string, values: unknown[]): unknown {
  if (!METHODS.test(name) || !(typeof owner === 'string' || Array.isArray(owner))) return undefined;
  const method = (owner as unknown as Record<string, ((...values: unknown[]) => unknown) | undefined>)[name];
  return method?.apply(owner, values);
}
