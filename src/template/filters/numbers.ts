import { clamp } from '../../ui/clamp.js';
import { formatNumber } from '../../ui/format.js';
import { isMissing, listOf, textOf } from '../values.js';
import type { Filters } from './filter.js';

const MATH = /^(abs|cbrt|ceil|cos|exp|floor|log|log2|log10|pow|round|sign|sin|sqrt|tan|trunc)$/;

/** A blank is no number, and certainly not zero. */
export function numberOf(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(value) : NaN;
}

function decimals(stated: unknown): Intl.NumberFormatOptions {
  const count = clamp(Math.trunc(numberOf(stated)), 0, 20);
  return Number.isNaN(count) ? {} : { minimumFractionDigits: count, maximumFractionDigits: count };
}

/** Without a sign on a number that rounds to zero. */
function written(value: number, locale: string, options: Intl.NumberFormatOptions): string {
  return formatNumber(value, locale, { ...options, signDisplay: 'negative' });
}

function extreme(pick: (...values: number[]) => number) {
  return (...values: unknown[]) => {
    const numbers = values.flatMap(listOf).map(numberOf).filter(Number.isFinite);
    return numbers.length > 0 ? numbers.reduce((one, other) => pick(one, other)) : undefined;
  };
}

export const numberFilters: Filters = {
  number(value, count) {
    if (isMissing(value)) return value;
    return Number.isNaN(numberOf(value)) ? '' : written(numberOf(value), this.locale, decimals(count));
  },
  currency(value, symbol = '$', count = 2) {
    if (Number.isNaN(numberOf(value))) return isMissing(value) ? value : '';
    // The generic sign shows where the locale puts the symbol.
    const options = { style: 'currency', currency: 'XXX', currencyDisplay: 'code', ...decimals(count) } as const;
    return written(numberOf(value), this.locale, options).replace(/XXX\s?/, () => textOf(symbol));
  },
  math(value, stated, operand) {
    const name = stated === 'ln' ? 'log' : textOf(stated);
    if (name === 'PI' || name === 'E') return Math[name];
    const result = MATH.test(name) ? Math[name as 'pow'](numberOf(value), numberOf(operand)) : NaN;
    return Number.isNaN(result) ? undefined : result;
  },
  min: extreme(Math.min),
  max: extreme(Math.max),
};
