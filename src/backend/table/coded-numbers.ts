import type { Field } from '../../protocol/dataset.js';
import { allocateCodes } from './arrays.js';
import { DAY } from './calendar.js';
import { memo, memoVariants } from './memo.js';
import type { Codes, NumberColumn } from './table.js';
import { TimeZone } from './time-zone.js';

/** Numbers coded as text is, so that they can be counted and grouped in the same way. */
export interface CodedNumbers {
  /** Per row. 0 is a missing value. */
  readonly codes: Codes;
  /** By code. */
  readonly values: Float64Array;
}

export const codedNumbers = memo(({ values }: NumberColumn) => codeNumbers(values, (value) => value));

const daysByZone = memoVariants<CodedNumbers>();

/** Codes dates by their day in a time zone, counted from 1970. */
export function codedDays(column: NumberColumn, zone: TimeZone): CodedNumbers {
  const dayOf = (instant: number) => Math.floor(zone.wallTime(instant) / DAY);
  return daysByZone(column, zone.name, () => codeNumbers(column.values, dayOf));
}

/** The zone in which a field's values are read: plain dates never shift. */
export function zoneOf(field: Field, requested: TimeZone): TimeZone {
  return field.type === 'datetime' ? requested : TimeZone.utc;
}

function codeNumbers(numbers: Float64Array, keyOf: (value: number) => number): CodedNumbers {
  const codeOf = new Map<number, number>();
  const wideCodes = new Uint32Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    if (Number.isNaN(numbers[row])) continue;
    const key = keyOf(numbers[row]!);
    let code = codeOf.get(key);
    if (code === undefined) codeOf.set(key, (code = codeOf.size + 1));
    wideCodes[row] = code;
  }
  const codes = allocateCodes(numbers.length, codeOf.size);
  codes.set(wideCodes);
  return { codes, values: Float64Array.from([NaN, ...codeOf.keys()]) };
}
