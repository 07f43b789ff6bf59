import type { Range } from '../protocol/responses.js';

// Throughout the map, NaN stands for a missing number.

export const FUNCTIONS = ['COUNT', 'AVG', 'SUM', 'MIN', 'MAX', 'STDDEV'] as const;
export type Aggregate = (typeof FUNCTIONS)[number];

/** Works out an aggregate as the API does: missing values play no part, and the deviation is the population's. */
export function aggregate(func: Aggregate, values: readonly number[]): number {
  if (func === 'COUNT') return values.length;
  const known = values.filter((value) => !Number.isNaN(value));
  const range = rangeOf(known);
  if (!range) return NaN;
  if (func === 'MIN') return range.min;
  if (func === 'MAX') return range.max;
  const sum = known.reduce((total, value) => total + value, 0);
  if (func === 'SUM') return sum;
  const mean = sum / known.length;
  if (func === 'AVG') return mean;
  return Math.sqrt(known.reduce((total, value) => total + (value - mean) ** 2, 0) / known.length);
}

export function rangeOf(values: Iterable<number>): Range | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max } : undefined;
}

/** Where a value lies in a range, from 0 to 1. The logarithm copes with zero and negatives. */
export function fractionOf(value: number, { min, max }: Range, scale: 'linear' | 'log'): number {
  if (min === max) return 0.5;
  const log = min > 0 ? Math.log : (number: number) => Math.sign(number) * Math.log1p(Math.abs(number));
  const stretch = scale === 'log' ? log : Number;
  const within = Math.min(Math.max(value, min), max);
  return (stretch(within) - stretch(min)) / (stretch(max) - stretch(min));
}
