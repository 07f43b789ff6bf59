import objectPlugin, { type ObjectExpression } from '@jsep-plugin/object';
import jsep from 'jsep';

interface Assignment extends jsep.Expression {
  type: 'Assignment';
  target: jsep.Expression;
  value: jsep.Expression;
}

/** `a | name:b:c`, whose operands are `a`, `b` and `c`. */
interface FilterCall extends jsep.Expression {
  type: 'FilterCall';
  name: string;
  operands: jsep.Expression[];
}

export type SyntaxNode = jsep.CoreExpression | ObjectExpression | Assignment | FilterCall;

const QUOTED_OR_NOT = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^'"]+/gs;

// AngularJS's grammar is JavaScript's, with filters in place of the bitwise "or". They bind loosest of all.
jsep.plugins.register(objectPlugin);
jsep.removeBinaryOp('|');
jsep.hooks.add('gobble-expression', function (found) {
  found.node = readFilters(this);
});

/** Page editors curl quotes, and put in no-break spaces and line breaks. Between straight quotes, those are meant. */
export function parse(written: string): jsep.Expression {
  const text = written.replace(/\\u[\da-f]{4}|\\./gi, unescapeUnicode);
  const mend = (part: string) =>
    part
      .replace(/[‘’′]/g, "'")
      .replace(/[“”″]/g, '"')
      .replace(/\u00a0|<br ?\/?>/g, ' ');
  try {
    return jsep(text.replace(QUOTED_OR_NOT, (part) => (/^['"]/.test(part) ? part : mend(part))));
  } catch {
    return jsep(mend(text));
  }
}

/** The parser knows every escape but `\u00e9`, which programs that write markup are fond of. */
function unescapeUnicode(escape: string): string {
  return escape.length > 2 ? String.fromCharCode(parseInt(escape.slice(2), 16)).replace(/['"\\]/, '\\$&') : escape;
}

function skip(parser: jsep.HookScope, mark: string): boolean {
  parser.gobbleSpaces();
  if (parser.char !== mark) return false;
  parser.index++;
  parser.gobbleSpaces();
  return true;
}

function readFilters(parser: jsep.HookScope): jsep.Expression | undefined {
  let node = readAssignment(parser);
  while (node && skip(parser, '|')) {
    const { name } = parser.gobbleIdentifier() as jsep.Identifier;
    const operands = [node];
    while (skip(parser, ':')) operands.push(readOperand(parser));
    node = { type: 'FilterCall', name, operands };
  }
  return node;
}

function readAssignment(parser: jsep.HookScope): jsep.Expression | undefined {
  const node = parser.gobbleBinaryExpression();
  if (node && skip(parser, '=')) return { type: 'Assignment', target: node, value: readOperand(parser) };
  if (!node || !skip(parser, '?')) return node;
  const consequent = readOperand(parser);
  if (!skip(parser, ':')) parser.throwError('Expected :');
  return { type: 'ConditionalExpression', test: node, consequent, alternate: readOperand(parser) };
}

function readOperand(parser: jsep.HookScope): jsep.Expression {
  return readAssignment(parser) || parser.throwError('Expected expression');
}
