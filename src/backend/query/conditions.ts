import type { Field } from '../../protocol/dataset.js';
import { isNumeric, isTemporal } from '../../protocol/fields.js';
import { isTextual } from '../table/schema.js';
import type { TimeZone } from '../table/time-zone.js';
import { wordsOf } from '../table/words.js';
import { EVERYTHING, allOf, anyOf, not, type Filter } from './filter.js';
import { takeNow } from './now.js';
import { justAbove } from './numbers.js';
import { parseSpan, spanOfInstant, type Span } from './periods.js';
import type { Scanner, Token } from './scanner.js';

/** Gives a user's values for an attribute. */
export type Attributes = (name: string) => readonly string[];

/** What a query's names and dates refer to. */
export interface QueryScope {
  readonly fields: readonly Field[];
  /** The fields in which a bare word is looked for. */
  readonly searched: readonly Field[];
  readonly zone: TimeZone;
  /** The instant of `#now()`. */
  readonly now: number;
  /** What `#attr` reads. An anonymous reader has none. */
  readonly attributes?: Attributes | undefined;
}

const VALUE = /[^\s()"]+/y;
const RANGE_END = /[^\s()"[\]]+/y;

/** Words in any of the fields. Text that is plainly a number also finds that number. */
export function textSearch(text: string, fields: readonly Field[], lastIsPrefix: boolean): Filter {
  const words = wordsOf(text);
  if (words.length === 0) return EVERYTHING;
  const number = Number(text);
  const numeric = Number.isFinite(number) && String(number) === text ? fields.filter(isNumeric) : [];
  return anyOf([
    { kind: 'words', fields: fields.filter(isTextual), words, lastIsPrefix },
    ...numeric.map((field): Filter => ({ kind: 'range', field, min: number, max: number })),
  ]);
}

export function readValue(scanner: Scanner, unquoted = VALUE): Token {
  return scanner.takeQuoted() ?? scanner.expect(unquoted, 'a value');
}

/** Reads what follows a field's name and an operator. */
export function readCondition(scanner: Scanner, scope: QueryScope, field: Field, operator: Token): Filter {
  const isPresent = not({ kind: 'missing', field });
  const isOrdered = isNumeric(field) || isTemporal(field);
  const requireOrder = (position: number) => {
    if (!isOrdered) {
      scanner.fail(`Only numbers and dates can be compared, and "${field.name}" holds neither.`, position);
    }
  };

  if (/^[<>]/.test(operator.text)) {
    requireOrder(operator.position);
    return { kind: 'range', field, ...beyond(readSpan(scanner, scope, field, VALUE), operator.text) };
  }
  if (operator.text === '!=') {
    return allOf([isPresent, not(readCondition(scanner, scope, field, { ...operator, text: '=' }))]);
  }
  if (scanner.take(/\*(?![^\s)])/y)) return isPresent;

  const bracket = scanner.take(/\[/y);
  if (bracket) {
    requireOrder(bracket.position);
    return { kind: 'range', field, ...readRange(scanner, scope, field) };
  }
  if (isOrdered) return { kind: 'range', field, ...readSpan(scanner, scope, field, VALUE) };
  if (isTextual(field)) return fieldWords(field, readValue(scanner));
  return scanner.fail(`"${field.name}" holds places: use #distance or #polygon.`, operator.position);
}

function fieldWords(field: Field, { text, quoted }: Token): Filter {
  const words = wordsOf(text);
  if (words.length === 0) return { kind: 'exact', field, value: text };
  return { kind: 'words', fields: [field], words, lastIsPrefix: !quoted && text.endsWith('*') };
}

/** What lies on the side of a span that `<`, `<=`, `>` or `>=` asks for. */
export function beyond({ min, max }: Span, operator: string): Span {
  if (operator === '>') return { min: justAbove(max), max: Infinity };
  if (operator === '<') return { min: -Infinity, max: -justAbove(-min) };
  return operator === '>=' ? { min, max: Infinity } : { min: -Infinity, max };
}

function readRange(scanner: Scanner, scope: QueryScope, field: Field): Span {
  const readEnd = () => (scanner.take(/\*/y) ? undefined : readSpan(scanner, scope, field, RANGE_END));
  const min = readEnd()?.min ?? -Infinity;
  scanner.expect(/TO\b/iy, 'TO');
  const max = readEnd()?.max ?? Infinity;
  scanner.expect(/]/y, '"]"');
  return { min, max };
}

function readSpan(scanner: Scanner, { now, zone }: QueryScope, field: Field, unquoted: RegExp): Span {
  const { position } = scanner;
  const instant = takeNow(scanner, now, zone);
  if (instant === undefined) {
    const value = readValue(scanner, unquoted);
    return scanner.about(value, () => parseSpan(value.text, field, zone));
  }
  if (!isTemporal(field)) scanner.fail(`#now is a date, and "${field.name}" holds numbers.`, position);
  return spanOfInstant(instant, field, zone);
}
