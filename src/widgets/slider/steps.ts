import { DAY } from '../../ui/durations.js';
import type { End } from '../timerange/moments.js';

export type Precision = 'year' | 'month' | 'day';

/** The number of the year, month or day that holds a date such as `2024-03-09`. Neighbours differ by one. */
export function stepOf(date: string, precision: Precision): number {
  const [year = 0, month = 1] = date.split('-').map(Number);
  return precision === 'year' ? year : precision === 'month' ? year * 12 + month - 1 : Date.parse(date) / DAY;
}

/** The first day of a step for the start of a range, and its last day for the end. */
export function dayOf(step: number, precision: Precision, end: End): string {
  const date = new Date(precision === 'day' ? step * DAY : 0);
  const months = (end === 'to' ? step + 1 : step) * (precision === 'year' ? 12 : 1);
  if (precision !== 'day') date.setUTCFullYear(0, months, end === 'to' ? 0 : 1);
  return date.toISOString().slice(0, 10);
}
