import { clamp } from './clamp.js';

/** Where a key takes the focus in a vertical list, if it is one that moves it. The list does not wrap round. */
export function indexAfterKey(key: string, index: number, count: number, pageSize: number): number | undefined {
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -pageSize,
    PageDown: pageSize,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined ? undefined : clamp(index + step, 0, Math.max(count - 1, 0));
}
