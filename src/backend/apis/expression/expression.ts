import type { Annotation, Field, FieldType } from '../../../protocol/dataset.js';
import type { Filter } from '../../query/filter.js';
import { parseSpan } from '../../query/periods.js';
import type { Cell } from '../../table/build-table.js';
import { dictionaryValue } from '../../table/dictionary.js';
import { recordId } from '../../table/record-ids.js';
import { unknownFieldMessage } from '../../table/schema.js';
import type { Table } from '../../table/table.js';
import type { TimeZone } from '../../table/time-zone.js';
import { about, refuse, type Literal, type Name, type Operation, type Term } from './term.js';

/** A value for each row, in the form in which a column would keep it. */
export interface Expression {
  readonly type: FieldType;
  readonly read: (row: number) => Cell;
  /** Set when it is just a field, so that the engine's indexes apply. */
  readonly field?: Field;
  readonly isRecordId?: boolean;
  /** For the field that holds its results. */
  readonly label?: string;
  readonly annotations?: readonly Annotation[];
  /** What it sorts by, if not by its value. */
  readonly rank?: (row: number) => Cell;
}

export type Functions = Readonly<Record<string, (call: Operation, scope: Scope) => Expression>>;
export type Predicates = Readonly<Record<string, (call: Operation, scope: Scope) => Filter>>;

/** What a syntax's names mean for one table. */
export interface Scope {
  readonly table: Table;
  /** By the names that the API gives them. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly zone: TimeZone;
  readonly collator: Intl.Collator;
  readonly functions: Functions;
  readonly predicates: Predicates;
  /** Has the first say on each term: for aliases and aggregates. */
  readonly resolve?: (term: Term) => Expression | undefined;
}

/** Types whose values can be compared with each other. */
export type Family = 'text' | 'numbers' | 'dates' | 'booleans' | 'places';

const FAMILIES: Readonly<Record<FieldType, Family>> = {
  text: 'text',
  file: 'text',
  int: 'numbers',
  double: 'numbers',
  date: 'dates',
  datetime: 'dates',
  boolean: 'booleans',
  geo_point_2d: 'places',
  geo_shape: 'places',
};

export const RECORD_ID = 'recordid';

export const familyOf = ({ type }: Pick<Expression, 'type'>): Family => FAMILIES[type];

/** Checks a term's names and types, and turns it into plain functions: nothing is ever run as code. */
export function compile(term: Term, scope: Scope): Expression {
  const resolved = scope.resolve?.(term);
  if (resolved) return resolved;
  if (term.kind === 'name') return compileName(term, scope);
  if (term.kind === 'literal') return compileLiteral(term, scope);
  if (term.kind === 'quantity') return refuse(term, `${term.source.text} has a unit, which means nothing here.`);
  if (Object.hasOwn(scope.functions, term.name)) return scope.functions[term.name]!(term, scope);
  const names = Object.keys(scope.functions).filter((name) => /^\w/.test(name));
  return refuse(term, `"${term.name}" cannot give a value here. The functions are ${names.join(', ')}.`);
}

export function compileAs(term: Term, scope: Scope, ...families: Family[]): Expression {
  const expression = compile(term, scope);
  if (families.includes(familyOf(expression))) return expression;
  return refuse(term, `This needs ${families.join(' or ')}, and ${term.source.text} is of type ${expression.type}.`);
}

export function requireFieldOf(term: Term, scope: Scope, ...families: Family[]): Field {
  return compileAs(term, scope, ...families).field ?? refuse(term, `Expected a field, but found ${term.source.text}.`);
}

export function fieldExpression(table: Table, field: Field): Expression {
  return { type: field.type, field, read: cellReader(table, field) };
}

function cellReader({ columns }: Table, { name }: Field): Expression['read'] {
  const column = columns.get(name)!;
  switch (column.kind) {
    case 'text':
      return (row) => dictionaryValue(column.dictionary, column.codes[row]!) || undefined;
    case 'number':
      return (row) => finite(column.values[row]!);
    case 'point':
      return (row) =>
        Number.isNaN(column.latitudes[row]) ? undefined : [column.latitudes[row]!, column.longitudes[row]!];
    case 'shape':
      return (row) => column.geometries[row] ?? undefined;
  }
}

/** What cannot be worked out, such as a division by zero, is a missing value. */
export const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

function compileName(term: Name, { table, fields }: Scope): Expression {
  const field = fields.get(term.name) ?? fields.get(term.name.toLowerCase());
  if (field) return fieldExpression(table, field);
  if (term.name === RECORD_ID) return { type: 'text', isRecordId: true, read: (row) => recordId(table, row) };
  const known = [...fields].map(([name, other]) => ({ ...other, name }));
  return refuse(term, unknownFieldMessage({ fields: known }, term.name));
}

function compileLiteral(term: Literal, { zone }: Scope): Expression {
  const constant = (type: FieldType, cell: Cell): Expression => ({ type, read: () => cell });
  const { type, value, source } = term;
  switch (type) {
    case 'null':
      return constant('text', undefined);
    case 'number':
      return constant(/^[-+]?\d+$/.test(value) ? 'int' : 'double', finite(Number(value)));
    case 'date': {
      const field: Field = { name: source.text, label: '', type: /\d[T ]\d/i.test(value) ? 'datetime' : 'date' };
      return constant(field.type, about(term, () => parseSpan(value, field, zone)).min);
    }
    case 'geometry':
      return refuse(term, 'A geometry can only be the argument of a geographic function.');
    default:
      return constant(type, value);
  }
}
