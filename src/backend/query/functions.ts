import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isGeographic } from '../../protocol/fields.js';
import { parseCircle, parsePolygon, type Area } from '../geo/area.js';
import { placeFields } from '../geo/places.js';
import { isTextual, requireField } from '../table/schema.js';
import { wordsOf } from '../table/words.js';
import { readValue, textSearch, type QueryScope } from './conditions.js';
import { allOf, anyOf, onFirstPresent, type Filter } from './filter.js';
import { parseSpan } from './periods.js';
import type { Scanner, Token } from './scanner.js';

const GEOMETRY_TYPE = /^((multi)?(point|linestring|polygon)|geometrycollection)$/;

interface QueryFunction {
  readonly usage: string;
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  readonly build: (args: Arguments) => Filter;
}

const FUNCTIONS: Readonly<Record<string, QueryFunction>> = {
  null: { usage: '#null(field)', arity: [1, 1], build: (args) => ({ kind: 'missing', field: args.field(0) }) },
  exact: { usage: '#exact(field, "value")', arity: [2, 2], build: (args) => equalsAny(args, [args.text(1)]) },
  startswith: {
    usage: '#startswith(field, "text")',
    arity: [2, 2],
    build: (args) => ({ kind: 'starts-with', field: args.field(0, isTextual, 'text'), prefix: args.text(1) }),
  },
  search: { usage: '#search(field, "words")', arity: [1, Infinity], build: search },
  distance: {
    usage: '#distance(field, "latitude,longitude", metres)',
    arity: [1, 4],
    build: (args) => inArea(args, parseCircle),
  },
  polygon: {
    usage: '#polygon(field, "(lat,lon),(lat,lon),(lat,lon)")',
    arity: [1, 2],
    build: (args) => inArea(args, parsePolygon),
  },
  geometry: { usage: '#geometry(field, "polygon")', arity: [2, 2], build: geometry },
  attr: {
    usage: '#attr(field, attribute)',
    arity: [2, 2],
    build: (args) => equalsAny(args, args.scope.attributes?.(args.text(1)) ?? []),
  },
};

/** Reads a call such as `#null(field)`, if that is what comes next. */
export function takeFunction(scanner: Scanner, scope: QueryScope): Filter | undefined {
  const call = scanner.take(/#\w+(?=\()/y);
  if (!call) return undefined;
  const name = call.text.slice(1).toLowerCase();
  if (name === 'now') scanner.fail('#now is a value: compare a date with it, as in date >= #now().', call.position);
  if (!Object.hasOwn(FUNCTIONS, name)) {
    const names = Object.keys(FUNCTIONS).join(', #');
    scanner.fail(`There is no function ${call.text}. The functions are #${names} and #now.`, call.position);
  }

  const tokens: Token[] = [];
  scanner.take(/\(/y);
  if (!scanner.sees(/\)/y)) {
    do tokens.push(readValue(scanner, /[^\s(),"]+/y));
    while (scanner.take(/,/y));
  }
  scanner.expect(/\)/y, 'a comma or a closing bracket');

  const { usage, arity, build } = FUNCTIONS[name]!;
  if (tokens.length < arity[0] || tokens.length > arity[1]) scanner.fail(`Write ${usage}.`, call.position);
  return build(new Arguments(scanner, scope, tokens));
}

/** The arguments of a call. A refusal points at the one at fault. */
class Arguments {
  readonly scope: QueryScope;
  readonly texts: readonly string[];
  readonly #scanner: Scanner;
  readonly #tokens: readonly Token[];

  constructor(scanner: Scanner, scope: QueryScope, tokens: readonly Token[]) {
    this.scope = scope;
    this.texts = tokens.map(({ text }) => text);
    this.#scanner = scanner;
    this.#tokens = tokens;
  }

  text(index: number): string {
    return this.texts[index]!;
  }

  read<Result>(index: number, interpret: (text: string) => Result): Result {
    return this.#scanner.about(this.#tokens[index]!, () => interpret(this.text(index)));
  }

  field(index: number, isSuitable?: (field: Field) => boolean, content?: string): Field {
    return this.read(index, (name) => {
      const field = requireField(this.scope, name);
      if (isSuitable?.(field) ?? true) return field;
      throw new ApiError(
        'bad-request',
        `This needs a field of ${content ?? ''}, and "${name}" is of type ${field.type}.`,
      );
    });
  }
}

function equalsAny(args: Arguments, values: readonly string[]): Filter {
  const field = args.field(0, (candidate) => !isGeographic(candidate), 'text, numbers or dates');
  const equals = (value: string): Filter =>
    isTextual(field)
      ? { kind: 'exact', field, value: field.type === 'boolean' ? value.toLowerCase() : value }
      : { kind: 'range', field, ...args.read(1, () => parseSpan(value, field, args.scope.zone)) };
  return anyOf(values.map(equals));
}

function search(args: Arguments): Filter {
  const names = args.texts.slice(0, -1);
  const named = names.flatMap((name, index) => (name === '*' ? args.scope.searched : args.field(index)));
  const fields = names.length > 0 ? [...new Set(named)] : args.scope.searched;
  const words = wordsOf(args.text(names.length));
  return allOf(words.map((word, index) => textSearch(word, fields, index === words.length - 1)));
}

/** The field may be left out, and the numbers may stand in quotes or not. */
function inArea(args: Arguments, parse: (text: string) => Area): Filter {
  const namesField = args.texts.length > 1 && !/^\s*[-+.\d(][-+.\d\s,()]*$/.test(args.text(0));
  const fields = namesField ? [args.field(0, isGeographic, 'places')] : args.read(0, () => placeFields(args.scope));
  const first = namesField ? 1 : 0;
  const area = args.read(first, () => parse(args.texts.slice(first).join(',')));
  return onFirstPresent(fields, (field) => ({ kind: 'area', field, area }));
}

function geometry(args: Arguments): Filter {
  const field = args.field(0, isGeographic, 'places');
  return args.read(1, (text) => {
    const type = text.toLowerCase();
    if (GEOMETRY_TYPE.test(type)) return { kind: 'geometry-type', field, type };
    throw new ApiError('bad-request', `"${text}" is not a type of geometry, such as point, linestring or polygon.`);
  });
}
