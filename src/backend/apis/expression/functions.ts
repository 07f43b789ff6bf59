import type { FieldType } from '../../../protocol/dataset.js';
import { compileAs, finite, type Expression, type Family, type Functions, type Scope } from './expression.js';
import { requireOperands } from './term.js';

type Definition = Functions[string];
type Result = string | number | boolean;

/** Defines a function that has no value wherever one of its arguments has none. */
export function strict<Values extends (string | number)[]>(
  takes: { readonly [Index in keyof Values]: Family },
  gives: FieldType | ((operands: readonly Expression[]) => FieldType),
  apply: (...values: Values) => Result,
): Definition {
  return (call, scope) => {
    const operands = requireOperands(call, takes.length).map((term, index) => compileAs(term, scope, takes[index]!));
    return {
      type: typeof gives === 'string' ? gives : gives(operands),
      read(row) {
        const values = operands.map(({ read }) => read(row));
        if (values.includes(undefined)) return undefined;
        const result = apply(...(values as Values));
        return typeof result === 'number' ? finite(result) : String(result);
      },
    };
  };
}

/** Reads dates as a clock in the request's zone shows them. Plain dates never shift. */
export function wallTimeReader({ type, read }: Expression, { zone }: Scope): (row: number) => number | undefined {
  return (row) => {
    const instant = read(row) as number | undefined;
    return instant === undefined || type === 'date' ? instant : zone.wallTime(instant);
  };
}

/** Defines a function of one date, which is handed over with its wall time in the UTC fields. */
export function datePart(partOf: (date: Date) => number, type: FieldType = 'int'): Definition {
  return (call, scope) => {
    const readWallTime = wallTimeReader(compileAs(requireOperands(call, 1)[0]!, scope, 'dates'), scope);
    const date = new Date(0);
    return {
      type,
      read(row) {
        date.setTime(readWallTime(row) ?? NaN);
        return finite(partOf(date));
      },
    };
  };
}

export function arithmetic(apply: (a: number, b: number) => number): Definition {
  const gives = (operands: readonly Expression[]) => (operands.every(({ type }) => type === 'int') ? 'int' : 'double');
  return strict(['numbers', 'numbers'], gives, apply);
}

export const add = arithmetic((a, b) => a + b);
export const subtract = arithmetic((a, b) => a - b);
export const multiply = arithmetic((a, b) => a * b);
export const divide = strict(['numbers', 'numbers'], 'double', (a: number, b: number) => a / b);
export const lower = strict(['text'], 'text', (text: string) => text.toLowerCase());
export const upper = strict(['text'], 'text', (text: string) => text.toUpperCase());

/** Those that ODSQL and OData spell alike. */
export const COMMON_FUNCTIONS: Functions = {
  length: strict(['text'], 'int', (text: string) => Array.from(text).length),
  year: datePart((date) => date.getUTCFullYear()),
  month: datePart((date) => date.getUTCMonth() + 1),
  day: datePart((date) => date.getUTCDate()),
  hour: datePart((date) => date.getUTCHours()),
  minute: datePart((date) => date.getUTCMinutes()),
  second: datePart((date) => date.getUTCSeconds()),
};
