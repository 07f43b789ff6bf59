import { distanceReader } from '../../../geo/distance.js';
import { placeColumns } from '../../../geo/places.js';
import { weekdayOf } from '../../../table/calendar.js';
import { finishHash, hashInteger } from '../../../table/hash.js';
import { compile, compileAs, familyOf, finite, requireFieldOf } from '../../expression/expression.js';
import type { Expression, Functions, Scope } from '../../expression/expression.js';
import * as common from '../../expression/functions.js';
import { about, requireNumber, requireOperands, requireText, type Operation } from '../../expression/term.js';
import { dateFormatter } from './date-format.js';
import { requirePoint } from './geometry-literal.js';

/** Marks a text that is to be sent as the JSON value that it spells. */
export const JSON_ANNOTATION = 'json_format';

const MAX_DATES_KEPT = 50_000;

export const FUNCTIONS: Functions = {
  '+': common.add,
  '-': common.subtract,
  '*': common.multiply,
  '/': common.divide,
  lower: common.lower,
  upper: common.upper,
  ...common.COMMON_FUNCTIONS,
  quarter: common.datePart((date) => Math.floor(date.getUTCMonth() / 3) + 1),
  dayofweek: common.datePart((date) => weekdayOf(date.getTime()) + 1),
  millisecond: common.datePart((date) => date.getUTCMilliseconds()),
  ifnull: ifNull,
  date_format: dateFormat,
  json_format: jsonFormat,
  distance,
  random,
};

function ifNull(call: Operation, scope: Scope): Expression {
  const [term, fallbackTerm] = requireOperands(call, 2);
  const value = compileAs(term!, scope, 'text', 'numbers', 'dates', 'booleans');
  const fallback = compileAs(fallbackTerm!, scope, familyOf(value));
  const type = ['double', 'datetime', 'text'].includes(fallback.type) ? fallback.type : value.type;
  return { type, read: (row) => value.read(row) ?? fallback.read(row) };
}

function dateFormat(call: Operation, scope: Scope): Expression {
  const [term, pattern] = requireOperands(call, 2);
  const dates = compileAs(term!, scope, 'dates');
  const readWallTime = common.wallTimeReader(dates, scope);
  const format = about(pattern!, () => dateFormatter(requireText(pattern!), scope.collator.resolvedOptions().locale));
  // Dates repeat, and a grouping formats every row's.
  const texts = new Map<number, string>();
  return {
    type: 'text',
    read(row) {
      const instant = dates.read(row) as number | undefined;
      if (instant === undefined) return undefined;
      const wallTime = readWallTime(row)!;
      const text = texts.get(instant) ?? format(wallTime, wallTime - instant);
      if (texts.size < MAX_DATES_KEPT) texts.set(instant, text);
      return text;
    },
  };
}

/** Text that is not JSON gives the fallback, or else stays text. */
function jsonFormat(call: Operation, scope: Scope): Expression {
  const [term, fallbackTerm] = requireOperands(call, 1, 2);
  const text = compileAs(term!, scope, 'text');
  const fallback = fallbackTerm ? compile(fallbackTerm, scope) : text;
  return {
    type: 'text',
    annotations: [{ name: JSON_ANNOTATION }],
    read(row) {
      const value = text.read(row) as string | undefined;
      if (value === undefined) return undefined;
      try {
        JSON.parse(value);
        return value;
      } catch {
        return JSON.stringify(fallback.read(row) ?? null);
      }
    },
  };
}

/** In metres. */
function distance(call: Operation, scope: Scope): Expression {
  const [place, centre] = requireOperands(call, 2);
  const columns = placeColumns(scope.table, [requireFieldOf(place!, scope, 'places')]);
  const measure = distanceReader(columns, requirePoint(centre!));
  return { type: 'double', read: (row) => finite(measure(row)) };
}

/** The same seed gives the same order, so that pages do not overlap. */
function random(call: Operation): Expression {
  const seed = finishHash(requireNumber(requireOperands(call, 1)[0]!));
  return { type: 'double', read: (row) => (finishHash(hashInteger(seed, row)) >>> 0) / 2 ** 32 };
}
